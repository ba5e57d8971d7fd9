package tuitest

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/interact"
)

// grid returns the screen, once the frames for any writes from outside are drawn.
func (a *App) grid() *cell.Grid {
	a.t.Helper()
	a.drawDue()
	return a.app.Shown()
}

// Rows returns the text of each row of the screen, without trailing spaces.
func (a *App) Rows() []string {
	a.t.Helper()
	return a.grid().Lines()
}

// String returns the rows as one text.
func (a *App) String() string { return strings.Join(a.Rows(), "\n") }

// Contains reports whether text is on the screen.
func (a *App) Contains(text string) bool { return strings.Contains(a.String(), text) }

// Expect fails the test unless the screen shows these rows, and nothing below them. Trailing spaces do not count.
func (a *App) Expect(rows ...string) {
	a.t.Helper()
	if got, want := trimmed(a.Rows()), trimmed(rows); !slices.Equal(got, want) {
		a.t.Errorf("the screen differs (- want, + got):\n%s", diff(want, got))
	}
}

func trimmed(rows []string) []string {
	var out []string
	for _, row := range rows {
		out = append(out, strings.TrimRight(row, " "))
	}
	for len(out) > 0 && out[len(out)-1] == "" {
		out = out[:len(out)-1]
	}
	return out
}

// diff lists two texts row by row, as rows of a screen stay in their places.
func diff(want, got []string) string {
	var out strings.Builder
	for y := range max(len(want), len(got)) {
		if y < len(want) && y < len(got) && want[y] == got[y] {
			fmt.Fprintf(&out, "  %3d│%s\n", y, want[y])
			continue
		}
		if y < len(want) {
			fmt.Fprintf(&out, "- %3d│%s\n", y, want[y])
		}
		if y < len(got) {
			fmt.Fprintf(&out, "+ %3d│%s\n", y, got[y])
		}
	}
	return out.String()
}

// StyleAt describes a cell's style as a snapshot does, such as "fg=#ff0000 bg=ansi(4) bold". The default style is "".
func (a *App) StyleAt(at image.Point) string {
	a.t.Helper()
	grid := a.grid()
	if !at.In(grid.Bounds()) {
		a.t.Fatalf("%v is outside the screen, %v", at, grid.Bounds())
	}
	return describeStyle(grid.Row(at.Y)[at.X].Style)
}

// Cursor returns where the terminal's cursor is, if it is shown.
func (a *App) Cursor() (at image.Point, shown bool) {
	a.t.Helper()
	a.drawDue()
	x, y, shown := a.screen.GetCursor()
	return image.Pt(x, y), shown
}

// Locate returns the first cell of the first place where text is on the screen. It fails the test if there is none.
func (a *App) Locate(text string) image.Point {
	a.t.Helper()
	grid := a.grid()
	for y, line := range grid.Lines() {
		offset := strings.Index(line, text)
		for x, c := range grid.Row(y) {
			offset -= len(c.Text)
			if offset < 0 && offset+len(c.Text) >= 0 {
				return image.Pt(x, y)
			}
		}
	}
	a.t.Fatalf("%q is not on the screen:\n%s", text, a)
	return image.Point{}
}

// Element is an element as it was when it was found.
type Element struct {
	Bounds  image.Rectangle // its border box on the screen
	Center  image.Point     // the middle of the part that is in view
	Text    string          // all that is inside it
	Focused bool
}

// FindAll returns the displayed elements that a selector matches, in document
// order. A component's name, such as "Button", matches its root.
func (a *App) FindAll(selector string) []Element {
	a.t.Helper()
	a.drawDue()
	var found []Element
	for e := range a.app.Router.Select(selector) {
		if visible := e.VisibleBounds(); e.Displayed() {
			center := visible.Min.Add(visible.Size().Sub(image.Pt(1, 1)).Div(2))
			found = append(found, Element{e.Bounds(), center, interact.TextOf(e), e == a.app.Router.Focused()})
		}
	}
	return found
}

// Find returns the first element of [App.FindAll]. It fails the test if there is none.
func (a *App) Find(selector string) Element {
	a.t.Helper()
	found := a.FindAll(selector)
	if len(found) == 0 {
		a.t.Fatalf("no element matches %q; the screen is\n%s", selector, a)
	}
	return found[0]
}
