package widgets_test

import (
	"strconv"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// fixedShapes makes each widget that is a template, with a label that shows.
var fixedShapes = map[string]func(label string) tui.Node{
	"button":      func(label string) tui.Node { return &widgets.Button{Label: label} },
	"checkbox":    func(label string) tui.Node { return &widgets.Checkbox{Label: label} },
	"switch":      func(label string) tui.Node { return &widgets.Switch{Label: label} },
	"field":       func(label string) tui.Node { return &widgets.Field{Label: label, Required: true} },
	"progress":    func(label string) tui.Node { return &widgets.Progress{Label: label, Value: 0.5} },
	"gauge":       func(label string) tui.Node { return &widgets.Gauge{Label: label, Value: 50} },
	"spinner":     func(label string) tui.Node { return &widgets.Spinner{Label: label, Done: true} },
	"collapsible": func(label string) tui.Node { return &widgets.Collapsible{Title: label} },
	"modal":       func(label string) tui.Node { return &widgets.Modal{Open: true, Title: label, Width: 20} },
}

func TestWidgetsOfAFixedShapeTakeTheBlockPath(t *testing.T) {
	for name, build := range fixedShapes {
		if _, compiled := build("").Render().(block.Template); !compiled {
			t.Errorf("%s is no template", name)
		}
		var count tui.Ref[int]
		app := tuitest.Start(t, tui.Func(func() tui.Node { return build("n" + strconv.Itoa(count.Get())) }), 40, 8)
		app.Do(func() { count.Set(1) })
		if s := app.Stats(); s.Mounted != 0 || s.Restyled != 0 || s.LaidOut != 0 || s.Flushed != 1 {
			t.Errorf("a new label of %s cost %+v", name, s)
		}
		if fresh := tuitest.Start(t, build("n1"), 40, 8); app.String() != fresh.String() {
			t.Errorf("%s shows\n%s\nbut a fresh one\n%s", name, app, fresh)
		}
	}
}

// styledOwner shows a widget under a stylesheet that is scoped to it.
type styledOwner struct{ Build func() tui.Node }

func (o *styledOwner) Render() tui.Node { return tui.Box(o.Build()).Class("owner") }

func (*styledOwner) Styles() string {
	return `.checkbox { margin-left: 2 } .checkbox-mark { display: none } .owner :deep(.checkbox-label) { padding-left: 3 }
	.mine { display: none }`
}

func TestAUsersSheetReachesAWidgetsRootItsOwnContentAndWhatIsDeep(t *testing.T) {
	app := tuitest.Start(t, &styledOwner{Build: func() tui.Node {
		return &widgets.Checkbox{Label: "shown", Content: tui.Span(" hidden").Class("mine")}
	}}, 30, 1)
	app.Expect("  [ ]    shown")
}
