package everywidget

import (
	"testing"
	"testing/synctest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func TestRowsSayWhatIsCheckedAndWhichCellHasTheCursor(t *testing.T) {
	type step struct{ keys, heard string }
	columns := []widgets.Column[[]string]{{Title: "Name"}, {Title: "Size"}, {Title: "Note", Editable: true}}
	files := [][]string{{"a.go", "1", "new"}, {"b.go", "2", "old"}}
	children := func(item string) []string { return map[string][]string{"fruit": fruit}[item] }
	for name, c := range map[string]struct {
		widget tui.Node
		steps  []step
	}{
		"List": {&widgets.List[string]{Label: "Fruit", Items: fruit, Multiple: true}, []step{
			{tab, "Fruit, list, apple, not checked, 1 of 3, focused"},
			{" ", "checked, 1 of 3"},
			{down, "banana, not checked, 2 of 3"},
		}},
		"filtered List": {&widgets.List[string]{Label: "Fruit", Items: fruit, Filter: "an"}, []step{
			{tab, "Fruit, list, banana, 1 of 1, focused"},
		}},
		"Table": {&widgets.Table[[]string]{Label: "Files", Items: files, Columns: columns, Multiple: true}, []step{
			{tab, "Files, table, Name: a.go, not checked, column 1 of 3, 1 of 2, focused"},
			{right, "Name: a.go, Size: 1, not checked, column 2 of 3, 1 of 2"},
			{right, "Name: a.go, Note: new, not checked, editable, column 3 of 3, 1 of 2"},
			{" ", "checked, editable, column 3 of 3, 1 of 2"},
		}},
		"Tree": {&widgets.Tree[string]{Label: "Food", Items: []string{"fruit"}, Children: children, Multiple: true}, []step{
			{tab, "Food, tree, fruit, not checked, collapsed, level 1, 1 of 1, focused"},
			{right, "not checked, expanded, level 1, 1 of 4"},
			{down, "apple, not checked, level 2, 2 of 4"},
			{" ", "checked, level 2, 2 of 4"},
		}},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				term := show(t, c.widget, setting{}, tui.WithScreenReader())
				term.heard()
				for _, s := range c.steps {
					term.send(s.keys)
					if heard := term.heard(); heard != s.heard {
						t.Errorf("after %q heard %q, want %q", s.keys, heard, s.heard)
					}
				}
			})
		})
	}
}
