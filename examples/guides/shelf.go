package guides

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Shelf is a filter above a list, which it holds for the list's methods.
type Shelf struct {
	Books  []string
	OnLend func(book string)

	filter tui.Ref[string]
	list   *widgets.List[string]
}

// Setup is called by the app.
func (s *Shelf) Setup(*tui.Context) { s.list = &widgets.List[string]{} }

// Render implements [tui.Node].
func (s *Shelf) Render() tui.Node {
	s.list.Items = s.Books
	s.list.Filter = s.filter.Get()
	search := &widgets.Input{
		Value:    s.filter.Get(),
		OnChange: s.filter.Set,
		OnSubmit: func(string) { s.list.Focus() },
	}
	menu := &widgets.Menu{Content: s.list, Items: []widgets.MenuItem{{Label: "Lend", Run: s.lend}}}
	return tui.Box(search, menu).Style("flex: 1; min-height: 0")
}

func (s *Shelf) lend() {
	if at := s.list.Position(); at >= 0 && s.OnLend != nil {
		s.OnLend(s.list.At(at))
	}
}
