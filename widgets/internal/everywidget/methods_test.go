package everywidget

import (
	"reflect"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/code"
	"github.com/blocktui/blocktui/widgets/diff"
	"github.com/blocktui/blocktui/widgets/markdown"
	pane "github.com/blocktui/blocktui/widgets/terminal"
)

// withMethods returns the zero value of each widget that has methods for an app to call.
func withMethods() []tui.Node {
	return []tui.Node{
		&widgets.Input{}, &widgets.TextArea{}, &widgets.Form{}, &widgets.Wizard{}, &widgets.Screens{},
		&widgets.List[string]{}, &widgets.Table[string]{}, &widgets.Tree[string]{}, &widgets.Feed[string]{}, &widgets.Log{},
		&code.Code{}, &markdown.Markdown{}, &diff.Diff{},
	}
}

// callEach calls each of a widget's methods with zero values, or with a text for a node, through do.
func callEach(t *testing.T, widget tui.Node, do func(func())) {
	t.Helper()
	for method, bound := range reflect.ValueOf(widget).Methods() {
		if slices.Contains([]string{"Setup", "Render", "Styles"}, method.Name) {
			continue
		}
		var arguments []reflect.Value
		for parameter := range bound.Type().Ins() {
			argument := reflect.Zero(parameter)
			if parameter == reflect.TypeFor[tui.Node]() {
				argument = reflect.ValueOf(tui.Text("screen"))
			}
			arguments = append(arguments, argument)
		}
		do(func() {
			defer func() {
				if failure := recover(); failure != nil {
					t.Errorf("%T.%s panics: %v", widget, method.Name, failure)
				}
			}()
			bound.Call(arguments)
		})
	}
}

func TestMethodsAreSafeBeforeAWidgetIsMounted(t *testing.T) {
	for _, widget := range append(withMethods(), &pane.Terminal{}) {
		callEach(t, widget, func(call func()) { call() })
	}
}

func TestMethodsAreSafeOnAnEmptyWidgetAndOnOneThatHasGone(t *testing.T) {
	for _, widget := range withMethods() {
		shown := tui.NewRef(true)
		app := tuitest.Start(t, tui.Func(func() tui.Node { return tui.Box(tui.If(shown.Get(), widget)) }), 20, 5)
		callEach(t, widget, app.Do)
		app.Do(func() { shown.Set(false) })
		callEach(t, widget, app.Do)
		app.Expect()
	}
}
