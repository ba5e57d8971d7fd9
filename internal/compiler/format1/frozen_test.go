package format1

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestGeneratedCodeAndTemplatesOfFormat1StillRun(t *testing.T) {
	stored, err := template.ParseFile("testdata/shelf.tui", template.WithComponent("Frame", &Frame{}))
	if err != nil {
		t.Fatal(err)
	}
	for name, view := range map[string]func(*Shelf) tui.Node{
		"generated": func(s *Shelf) tui.Node { return s },
		"template":  func(s *Shelf) tui.Node { return tui.Func(func() tui.Node { return stored.Render(s) }) },
	} {
		t.Run(name, func(t *testing.T) {
			shelf := &Shelf{Stock: map[string]int{"pens": 2, "ink": 0}}
			shelf.Books.Set([]Book{{1, "Emma"}, {2, "Ulysses"}})
			app := tuitest.Start(t, view(shelf), 24, 10)
			app.Press("down", "down", "u")
			app.Expect(
				"┌─ Shelf ──────────┐",
				"│Opened at 0       │",
				"│┃ u               │",
				"│Emma              │",
				"│Ulysses           │",
				"│  Query u         │",
				"│pens: 2           │",
				"│--                │",
				"│5 letters         │",
				"└──────────────────┘",
			)
			if style := app.StyleAt(app.Locate("Ulysses")); style != "bold" {
				t.Errorf("the picked book is %q", style)
			}
		})
	}
}
