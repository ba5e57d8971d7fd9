package widgets_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestOnSelectKeepsADetailPaneRight(t *testing.T) {
	same := func(s string) string { return s }
	for name, widget := range map[string]func(items []string, onSelect func(string)) tui.Node{
		"list": func(items []string, onSelect func(string)) tui.Node {
			return &widgets.List[string]{Items: items, OnSelect: onSelect}
		},
		"keyed list": func(items []string, onSelect func(string)) tui.Node {
			return &widgets.List[string]{Items: items, ItemKey: same, OnSelect: onSelect}
		},
		"table": func(items []string, onSelect func(string)) tui.Node {
			return &widgets.Table[string]{Items: items, Columns: []widgets.Column[string]{{Title: "Name", Text: same}}, OnSelect: onSelect}
		},
		"tree": func(items []string, onSelect func(string)) tui.Node {
			return &widgets.Tree[string]{Items: items, OnSelect: onSelect}
		},
	} {
		t.Run(name, func(t *testing.T) {
			words, detail := tui.NewRef("a b c"), tui.NewRef("")
			var heard []string
			app := tuitest.Start(t, tui.Func(func() tui.Node {
				return tui.Box(tui.Text("detail "+detail.Get()), widget(strings.Fields(words.Get()), func(word string) {
					heard = append(heard, word)
					detail.Set(word)
				}))
			}), 10, 6)
			app.Locate("detail a")
			app.Press("down")
			app.Locate("detail b")
			words.Set("a b c d")
			app.Locate("detail b")
			words.Set("x")
			app.Locate("detail x")
			app.Do(func() { words.Set("") })
			app.Do(func() { words.Set("x") })
			if want := []string{"a", "b", "x", "x"}; !slices.Equal(heard, want) {
				t.Errorf("heard of %q, want %q", heard, want)
			}
		})
	}
}
