package everywidget

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/code"
	"github.com/blocktui/blocktui/widgets/diff"
	"github.com/blocktui/blocktui/widgets/markdown"
)

type focusable interface {
	tui.Node
	Focus()
}

func TestAWidgetWithMethodsIsFocusedFromCode(t *testing.T) {
	items, long := []string{"one", "two"}, strings.Repeat("a line\n\n", 30)
	for _, widget := range []focusable{
		&widgets.Input{},
		&widgets.TextArea{},
		&widgets.List[string]{Items: items},
		&widgets.Table[string]{Items: items},
		&widgets.Tree[string]{Items: items},
		&widgets.Feed[string]{Items: items},
		&widgets.Log{Lines: items},
		&code.Code{Source: long},
		&code.Code{Source: strings.Repeat("wide ", 30), FitHeight: true},
		&markdown.Markdown{Source: long},
		&diff.Diff{Old: "a\n", New: "b\n"},
	} {
		t.Run(fmt.Sprintf("%T", widget), func(t *testing.T) {
			widget.Focus() // before it is mounted, this does nothing
			page := tui.Box(tui.Use(&widgets.Button{Label: "Other"}).Autofocus(), tui.Box(widget).Class("holder").Style("height: 8"))
			app := tuitest.Start(t, page, 40, 12)
			if len(app.FindAll("Button:focus")) != 1 {
				t.Fatal("the button does not start with the focus")
			}
			app.Do(widget.Focus)
			if len(app.FindAll(".holder :focus")) != 1 {
				t.Error("the widget has not got the focus")
			}
		})
	}
}
