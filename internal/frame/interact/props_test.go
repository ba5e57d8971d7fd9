package interact

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

func TestPropsTakeWhatTemplatesWrite(t *testing.T) {
	host := NewRouter(element.NewTree(3, 2, element.Options{}), nil, nil).Host()
	e := host.Create("box", nil)
	host.SetProp(e, "id", 7)
	host.SetProp(e, "disabled", "")
	host.SetProp(e, "checked", "false")
	if e.ID() != "7" || e.State() != style.Disabled {
		t.Errorf("id %q, state %v; want 7, and disabled alone", e.ID(), e.State())
	}
	host.SetProp(e, "id", nil)
	host.SetProp(e, "disabled", nil)
	if e.ID() != "" || e.State() != 0 {
		t.Errorf("id %q and state %v are left after nil", e.ID(), e.State())
	}
}
