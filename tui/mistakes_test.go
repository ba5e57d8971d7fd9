package tui_test

import (
	"context"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

type wrongSetup struct{ total *tui.Computed[int] }

func (w *wrongSetup) Setup(context.Context) { w.total = tui.NewComputed(nil, func() int { return 1 }) }
func (w *wrongSetup) Render() tui.Node      { return tui.Textf("%d", w.total.Get()) }

func TestAWrongSetupIsExplained(t *testing.T) {
	var warned string
	_, err := tui.RenderString(&wrongSetup{}, 10, tui.WithWarnings(func(err error) { warned += err.Error() }))
	if want := "wrongSetup: its Setup was not called (write Setup(ctx *tui.Context), with no result)"; warned != want {
		t.Errorf("warned %q, want %q", warned, want)
	}
	if err == nil || !strings.Contains(err.Error(), "set it with tui.NewComputed in Setup") {
		t.Errorf("reading a computed value that was never made gave %v", err)
	}
}
