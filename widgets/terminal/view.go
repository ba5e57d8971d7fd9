package terminal

import (
	"fmt"
	"image"

	uv "github.com/charmbracelet/ultraviolet"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

// mostSpoken is how many of the newest lines a screen reader is given.
const mostSpoken = 12

// view is the lines of the emulator that the surface shows.
type view struct {
	top          int  // the line in the first row
	scrolledBack bool // top stays where it is as output comes
	alternate    bool
	current      bool // each row that the emulator has not changed is drawn
	selection    selection
	reporting    bool // the button that is down was reported to the command
	unheard      int  // the first line that has come since the user last typed
}

// refresh draws what has changed, and tells the app of what the command asked for.
func (t *Terminal) refresh() {
	title, rang := t.title, false
	t.with(func(e *emulator.Emulator) {
		t.view.draw(&t.surface, e)
		t.caret.Set(t.view.caret(e))
		t.spoken.Set(t.view.newest(e))
		title, rang = e.Title(), e.TakeBell()
	})
	retitled := title != t.title
	t.title = title
	if retitled && t.OnTitle != nil {
		t.OnTitle(title)
	}
	if rang && t.OnBell != nil {
		t.OnBell()
	}
}

func (t *Terminal) resized(*tui.Event) {
	size := t.surface.Size()
	if size.X == 0 || size.Y == 0 {
		return // hidden: the command keeps its size
	}
	t.with(func(e *emulator.Emulator) {
		if size != e.Size() {
			e.Resize(size)
			t.session.child.Resize(e.Size())
			t.view.selection.clear()
		}
		t.view.current = false
	})
	t.refresh()
}

// scroll moves the view down by some lines, or up if they are negative, and reports whether it could move.
func (t *Terminal) scroll(lines int) (moved bool) {
	t.with(func(e *emulator.Emulator) {
		v := &t.view
		from := v.wantedTop(e)
		v.top = min(max(from+lines, e.First()), e.Top())
		v.scrolledBack = v.top < e.Top()
		moved = v.top != from
		v.current = v.current && !moved
	})
	t.refresh()
	return moved
}

func (v *view) wantedTop(e *emulator.Emulator) int {
	if v.scrolledBack {
		return min(max(v.top, e.First()), e.Top())
	}
	return e.Top()
}

func (v *view) draw(surface *tui.Surface, e *emulator.Emulator) {
	if v.alternate != e.Alternate() {
		v.alternate = e.Alternate()
		v.selection.clear()
		v.current = false
	}
	top := v.wantedTop(e)
	if v.current && top == v.top && !v.scrolledBack {
		e.TakeChanges(func(y int) { v.drawRow(surface, e, y) })
		return
	}
	v.top = top
	v.scrolledBack = top < e.Top()
	v.current = true
	e.TakeChanges(func(int) {})
	for y := range e.Size().Y {
		v.drawRow(surface, e, y)
	}
	if v.scrolledBack {
		place := fmt.Sprintf("[%d/%d]", e.Top()-top, e.Top()-e.First())
		surface.Text(e.Size().X-len(place), 0, place, tui.Pen{Reverse: true})
	}
}

func (v *view) drawRow(surface *tui.Surface, e *emulator.Emulator, y int) {
	cells, _ := e.Line(v.top + y)
	for x := 0; x < len(cells); {
		cell := &cells[x]
		width := max(cell.Width, 1)
		pen := penOf(&cell.Style)
		if v.selection.covers(x, width, v.top+y) {
			pen.Reverse = !pen.Reverse
		}
		if cell.Width == 0 || cell.Style.Attrs&uv.AttrConceal != 0 {
			surface.Fill(image.Rect(x, y, x+width, y+1), " ", pen)
		} else {
			surface.Set(x, y, cell.Content, pen)
		}
		x += width
	}
	surface.Fill(image.Rect(len(cells), y, e.Size().X, y+1), " ", tui.Pen{})
}

func (v *view) caret(e *emulator.Emulator) caret {
	at, shape, shown := e.Cursor()
	at.Y -= v.top
	if !shown || at.Y >= e.Size().Y {
		at = unseen
	}
	return caret{at, shape}
}

// newest returns what a screen reader should hear: the cursor's line, after the output that the last key brought.
func (v *view) newest(e *emulator.Emulator) string {
	at, _, _ := e.Cursor()
	first := min(max(v.unheard, at.Y-mostSpoken+1), at.Y)
	switch {
	case v.scrolledBack:
		return e.Text(image.Pt(0, v.top), image.Pt(0, v.top+e.Size().Y))
	case e.Alternate():
		first = at.Y
	}
	return e.Text(image.Pt(0, first), image.Pt(e.Size().X, at.Y))
}
