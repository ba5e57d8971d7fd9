// Package stock lists the components that an interpreted template may use with
// no registration. The widgets with packages of their own, such as Markdown, are not
// among them, so that a program links those only if it asks to.
package stock

import (
	"reflect"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Reflection cannot instantiate a generic type, so each comes in the two forms
// that data without types of its own needs.
var components = []tui.Node{
	&tui.ErrorBoundary{}, &tui.KeepAlive{}, &tui.Suspense{}, &tui.Teleport{}, &tui.Transition{}, &tui.TransitionGroup{},
	&tui.Freeze{},

	&widgets.BarChart{}, &widgets.Button{}, &widgets.Checkbox{}, &widgets.Collapsible{}, &widgets.CommandPalette{},
	&widgets.Field{}, &widgets.FilePicker{}, &widgets.Form{}, &widgets.Gauge{}, &widgets.Input{}, &widgets.KeyHelp{},
	&widgets.LineChart{}, &widgets.Log{}, &widgets.Modal{}, &widgets.Progress{}, &widgets.Sparkline{}, &widgets.Spinner{},
	&widgets.Split{}, &widgets.Switch{}, &widgets.Tab{}, &widgets.Tabs{}, &widgets.TextArea{}, &widgets.Toast{},
	&widgets.Toasts{}, &widgets.Tooltip{},
	&widgets.Menu{}, &widgets.Popover{}, &widgets.Screens{},
	&widgets.Canvas{},

	&widgets.Feed[any]{}, &widgets.Feed[string]{},
	&widgets.List[any]{}, &widgets.List[string]{},
	&widgets.RadioGroup[any]{}, &widgets.RadioGroup[string]{},
	&widgets.Select[any]{}, &widgets.Select[string]{},
	&widgets.Table[any]{}, &widgets.Table[string]{},
	&widgets.Tree[any]{}, &widgets.Tree[string]{},

	&widgets.DatePicker{}, &widgets.Step{}, &widgets.Wizard{},
	&widgets.MultiSelect[any]{}, &widgets.MultiSelect[string]{},
	&widgets.NumberInput[float64]{}, &widgets.NumberInput[int]{},
	&widgets.Slider[float64]{}, &widgets.Slider[int]{},
}

// Components returns a new map from each tag to the struct types that it may
// stand for: the stock ones and the extra ones, which are pointers to structs.
func Components(extra ...tui.Node) map[string][]reflect.Type {
	byTag := map[string][]reflect.Type{}
	for _, list := range [][]tui.Node{extra, components} {
		for _, component := range list {
			t := reflect.TypeOf(component).Elem()
			tag, _, _ := strings.Cut(t.Name(), "[")
			byTag[tag] = append(byTag[tag], t)
		}
	}
	return byTag
}
