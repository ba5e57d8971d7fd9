package compatibility

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/compatibility/testdata/journal"
	"github.com/blocktui/blocktui/internal/compiler/compatibility/testdata/library"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestGeneratedCodeAndTemplatesOfFormat1StillRun(t *testing.T) {
	stored, err := template.ParseFile("testdata/library/shelf.tui", template.WithComponent("Frame", &library.Frame{}))
	if err != nil {
		t.Fatal(err)
	}
	for name, view := range map[string]func(*library.Shelf) tui.Node{
		"generated": func(s *library.Shelf) tui.Node { return s },
		"template":  func(s *library.Shelf) tui.Node { return tui.Func(func() tui.Node { return stored.Render(s) }) },
	} {
		t.Run(name, func(t *testing.T) {
			shelf := &library.Shelf{Stock: map[string]int{"pens": 2, "ink": 0}}
			shelf.Books.Set([]library.Book{{ID: 1, Title: "Emma"}, {ID: 2, Title: "Ulysses"}})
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

func TestGeneratedCodeInMethodsAndRowsStillRuns(t *testing.T) {
	stored, err := template.ParseFile("testdata/journal/journal.tui", template.WithComponent("Margin", &journal.Margin{}))
	if err != nil {
		t.Fatal(err)
	}
	for name, view := range map[string]func(*journal.Journal) tui.Node{
		"generated": func(j *journal.Journal) tui.Node { return j },
		"template":  func(j *journal.Journal) tui.Node { return tui.Func(func() tui.Node { return stored.Render(j) }) },
	} {
		t.Run(name, func(t *testing.T) {
			j := &journal.Journal{}
			j.Days.Set([]journal.Day{{Name: "mon", Hours: []int{1, 2}}, {Name: "tue"}})
			j.Tags.Append("home", "tue")
			app := tuitest.Start(t, view(j), 20, 9)
			app.Press("ctrl+e", "ctrl+u", "1")
			app.Expect("My journal", "┃ 1", "1 page", "mon 1h 2h", "tue", "0 home", "1 tue", "-")

			app.Click(app.Locate("tue"))
			app.Do(func() {
				j.Tags.Swap(0, 1)
				j.Pages.Set(2)
				j.Note.Set(new("so far"))
				j.Open.Set(true)
			})
			app.Expect("My journal", "┃ 2", "2 pages so far", "mon 1h 2h", "tue!", "0 tue!", "1 home", "open", "fading")
		})
	}
}
