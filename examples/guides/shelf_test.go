package guides

import (
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestTheShelfFilters(t *testing.T) {
	app := tuitest.Start(t, &Shelf{Books: []string{"Emma", "Ivanhoe", "Middlemarch"}}, 20, 4)
	app.Type("ma")
	app.Press("enter")
	app.Expect(
		"│ ma",
		"Emma",
		"Middlemarch",
	)
}

func TestTheShelfLendsTheSelectedBook(t *testing.T) {
	var lent string
	shelf := &Shelf{Books: []string{"Emma", "Ivanhoe", "Middlemarch"}, OnLend: func(book string) { lent = book }}
	app := tuitest.Start(t, shelf, 20, 6)
	app.Press("enter", "down", "shift+f10", "enter")
	if lent != "Ivanhoe" {
		t.Errorf("lent %q, want Ivanhoe", lent)
	}
}
