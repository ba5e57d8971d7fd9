package display

import (
	"cmp"
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/backlog"
)

// narrowing is a frame of ten columns in a window that has become six wide.
type narrowing struct {
	caret bool
	// after is the screen from its second row, which the emulator cannot work out: it never wraps.
	// A row that starts with + is the rest of the one above, and @ comes before the cursor's cell.
	after       string
	before      int    // the screen row that the cursor was on
	backspace   string // into the row above: "never", "always" or "wrapped"
	known       Rewrapping
	drawnAt     int  // the window's real width when the frame was drawn, if it was not ten
	otherHeight bool // the height changed too, and back again
	want        string
}

const (
	cutRows     = "user|012345|short|ab@c|ABCDEF"
	wrappedRows = "user|012345|+6789|short|ab@c|ABCDEF|+GHIJ"
)

func TestNarrowingErasesOnlyOnEvidence(t *testing.T) {
	const clean, stale = "user|new", "user|012345|new"
	for name, c := range map[string]narrowing{
		"cut":                          {caret: true, after: cutRows, before: 4, want: clean},
		"cut, and backspace is free":   {caret: true, after: cutRows, before: 4, backspace: "always", want: clean},
		"cut, and moved by the height": {caret: true, after: cutRows, before: 3, otherHeight: true, want: clean},
		"cut, and moved too far up":    {caret: true, after: cutRows, before: 7, want: clean},
		"cut, under a wrapped line": {
			caret: true, after: "long|+" + cutRows, before: 5, backspace: "wrapped", want: "long|" + clean,
		},
		"cut while it was drawn": {caret: true, after: cutRows, before: 3, known: WrapsAll, drawnAt: 6, want: clean},

		"wrapped, and pushed down":  {caret: true, after: wrappedRows, before: 4, want: clean},
		"wrapped, and pushed up":    {caret: true, after: wrappedRows, before: 6, backspace: "always", want: clean},
		"wrapped, and says where":   {caret: true, after: wrappedRows, before: 5, backspace: "wrapped", want: clean},
		"wrapped, and known to":     {caret: true, after: wrappedRows, before: 5, known: WrapsInk, want: clean},
		"wrapped, with no sign":     {caret: true, after: wrappedRows, before: 5, want: stale},
		"wrapped, with no caret":    {after: "user|@012345|+6789|short|abc|ABCDEF|+GHIJ", backspace: "wrapped", want: clean},
		"wrapped in part, no caret": {after: "user|@012345|+6789|short|abc|ABCDEF", backspace: "wrapped", want: clean},

		"the cursor is moved": {
			after: "user|012345|+6789|@short|abc|ABCDEF|+GHIJ", backspace: "wrapped", known: MovesCursor, want: clean,
		},
		"the cursor is moved, and a row cut": {
			after: "user|012345|@short|abc|ABCDEF|+GHIJ", backspace: "wrapped", known: MovesCursor, want: clean,
		},
		"the cursor is not moved after all": {
			after: "user|@012345|short|abc|ABCDEF|+GHIJ", backspace: "wrapped", known: MovesCursor, want: clean,
		},
	} {
		t.Run(name, c.play)
	}
}

func (c narrowing) play(t *testing.T) {
	r := startUnderPrompt(t, 10, 12)
	frame := frameOf(10, "0123456789", "short", "abc", "ABCDEFGHIJ")
	frame.Cursor, frame.ShowCursor = image.Pt(2, 2), c.caret
	r.draw(frame)
	if r.PlaceInDoubt(false) {
		r.Placed(r.AskPlace(), []image.Point{{2, c.before}, {cmp.Or(c.drawnAt, 10) - 1, 11}})
	}
	r.resize(image.Pt(6, 12))
	if c.otherHeight {
		r.ForgetRow()
	}
	if !r.Hold() || r.Draw(frameOf(6, "new")) != 0 {
		t.Fatal("a frame is drawn before the old one has been found")
	}
	question := r.AskWraps(true)
	r.flush()
	r.Locate(question, c.show(r, question), c.known)
	r.Release()
	r.Repaint()
	r.flush()
	r.expect(strings.Split("$ app|"+c.want, "|")...)
}

// show puts the rows on the emulator's screen, and returns the answers that their terminal would give.
func (c narrowing) show(r *rig, question *Question) []image.Point {
	var cursor image.Point
	wraps := map[int]bool{}
	fmt.Fprint(r.screen, "\x1b[2H\x1b[J")
	for i, row := range strings.Split(c.after, "|") {
		row, wraps[i+1] = strings.CutPrefix(row, "+")
		if x := strings.Index(row, "@"); x >= 0 {
			cursor = image.Pt(x, i+1)
		}
		fmt.Fprintf(r.screen, "\x1b[%dH%s", i+2, strings.Replace(row, "@", "", 1))
	}
	fmt.Fprintf(r.screen, "\x1b[%d;%dH", cursor.Y+1, cursor.X+1)

	answers := []image.Point{cursor, r.size.Sub(image.Pt(1, 1))}
	for i := range question.Answers - 2 {
		y := min(max(cursor.Y+question.firstProbe+i, 0), r.size.Y-1)
		if y > 0 && (c.backspace == "always" || c.backspace == "wrapped" && wraps[y]) {
			y--
		}
		answers = append(answers, image.Pt(0, y))
	}
	return answers
}

func TestPlaceIsAskedOnlyWhenARowAboveTheCaretChangesItsLength(t *testing.T) {
	r := startUnderPrompt(t, 10, 4)
	for _, step := range []struct {
		above, typed string
		caret, asks  bool
	}{
		{"a", "", false, false}, {"a", "", true, true}, {"b", "x", true, false}, {"bb", "x", true, true}, {"bb", "", true, false},
	} {
		frame := frameOf(10, step.above, step.typed)
		frame.Cursor, frame.ShowCursor = image.Pt(len(step.typed), 1), step.caret
		r.draw(frame)
		asks := r.PlaceInDoubt(false)
		if asks != step.asks {
			t.Errorf("%+v: asks is %v", step, asks)
		}
		if asks {
			r.AskPlace()
		}
	}
}

func TestFewestRowsLeavesOutColouredSpaces(t *testing.T) {
	r := startUnderPrompt(t, 4, 4)
	line := frameOf(10, "abcde").Grid.Row(0)
	line[9].Style.Bg = cell.Palette(1)
	if fewest, most := r.fewestRows(line), r.wrappedRows(line); fewest != 2 || most != 3 {
		t.Errorf("from %d to %d rows", fewest, most)
	}
}

func TestRowsThatMoveToTheScrollbackStayInView(t *testing.T) {
	r := startUnderPrompt(t, 10, 10)
	r.show("1", "2", "3", "4", "5", "6", "live")
	r.Display.Print([]backlog.Lines{{Text: "1\n2\n3\n4\n5\n6\n"}}, frameOf(10, "live"))
	r.flush()
	r.expect("$ app", "1", "2", "3", "4", "5", "6", "live")
	if gone := r.screen.Scrollback(); len(gone) > 0 {
		t.Errorf("%q have scrolled away", gone)
	}
}
