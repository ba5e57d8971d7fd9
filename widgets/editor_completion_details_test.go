package widgets_test

import (
	"context"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestTheDetailsOfCompletionsLineUp(t *testing.T) {
	columnOf := func(items ...widgets.Completion) func(text string) int {
		complete := func(context.Context, string, int) (int, []widgets.Completion, error) { return 0, items, nil }
		app := tuitest.Start(t, &widgets.Input{Complete: complete}, 60, 8)
		app.Press("ctrl+space")
		app.Wait()
		return func(text string) int { return app.Locate(text).X - app.Locate("ab").X }
	}
	short := widgets.Completion{Text: "ab", Detail: "first"}

	column := columnOf(short, widgets.Completion{Text: "日本語", Detail: "second"}, widgets.Completion{Text: "long, with none"})
	if column("first") != 8 || column("second") != 8 {
		t.Errorf("the details are at %d and %d, want 8", column("first"), column("second"))
	}
	column = columnOf(short, widgets.Completion{Text: strings.Repeat("x", 40), Detail: "second"})
	if column("first") != 26 || column("second") != 42 {
		t.Errorf("beside a long label they are at %d and %d, want 26 and 42", column("first"), column("second"))
	}
}
