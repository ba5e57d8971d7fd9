package guides

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Hosts is a list beside the details of its selected item.
type Hosts struct {
	Names    []string
	Selected tui.Ref[string]
}

// Render runs again when Selected changes: nothing calls SetText or Draw.
func (h *Hosts) Render() tui.Node {
	list := &widgets.List[string]{Items: h.Names, OnSelect: h.Selected.Set}
	return tui.Box(
		tui.Box(list).Title("Hosts").Style("width: 14; border: single"),
		tui.Text("ssh "+h.Selected.Get()).Style("flex: 1; border: single"),
	).Style("flex: 1; flex-direction: row")
}
