package terminal

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/widgets/terminal/internal/emulator"
)

// selection is text that the user has marked. Its points are a column and a line's number, so it scrolls with the text.
type selection struct {
	active bool
	span   span
	anchor span // what the press chose: a cell, a word or a line
	clicks int

	held         bool        // the button is still down
	pointer      image.Point // in the view
	stopCreeping func()
}

// span is the cells from one up to another.
type span struct{ from, to image.Point }

func before(a, b image.Point) bool { return a.Y < b.Y || a.Y == b.Y && a.X < b.X }

func (s *selection) clear() {
	s.rest()
	*s = selection{}
}

// rest stops the view from moving by itself.
func (s *selection) rest() {
	if s.stopCreeping != nil {
		s.stopCreeping()
		s.stopCreeping = nil
	}
}

func (s *selection) begin(e *emulator.Emulator, at image.Point, clicks int) {
	s.held = true
	s.clicks = clicks
	s.anchor = unitAt(e, at, clicks)
	s.span = s.anchor
	s.active = clicks > 1
}

func (s *selection) extend(e *emulator.Emulator, at image.Point) {
	reached := unitAt(e, at, s.clicks)
	s.active = true
	s.span = s.anchor
	if before(reached.from, s.span.from) {
		s.span.from = reached.from
	}
	if before(s.span.to, reached.to) {
		s.span.to = reached.to
	}
}

// covers reports whether any of a cluster's cells is selected.
func (s *selection) covers(x, width, line int) bool {
	return s.active && before(s.span.from, image.Pt(x+width, line)) && before(image.Pt(x, line), s.span.to)
}

func (s *selection) text(e *emulator.Emulator) string {
	if !s.active {
		return ""
	}
	return e.Text(s.span.from, s.span.to)
}

// unitAt returns the cell, the word or the whole wrapped line that so many clicks choose.
func unitAt(e *emulator.Emulator, at image.Point, clicks int) span {
	switch {
	case clicks == 2:
		return span{wordEdge(e, at, -1), wordEdge(e, at, 1).Add(image.Pt(1, 0))}
	case clicks > 2:
		first, last := at.Y, at.Y
		for wraps(e, first-1) {
			first--
		}
		for wraps(e, last) {
			last++
		}
		return span{image.Pt(0, first), image.Pt(e.Size().X, last)}
	}
	return span{at, at.Add(image.Pt(1, 0))}
}

func wraps(e *emulator.Emulator, line int) bool {
	_, wrapped := e.Line(line)
	return wrapped
}

// wordSeparators end a word. A path or an address is one word, as in most terminals.
const wordSeparators = " \"'`()[]{}<>,;|│"

// wordEdge returns the farthest cell of a word in one direction, which may be on another row.
func wordEdge(e *emulator.Emulator, at image.Point, step int) image.Point {
	edge := at
	for {
		cells, wrapped := e.Line(at.Y)
		for ; at.X >= 0 && at.X < len(cells); at.X += step {
			if cells[at.X].Width > 0 && strings.Contains(wordSeparators, cells[at.X].Content) {
				return edge
			}
			edge = at
		}
		if step > 0 && wrapped {
			at = image.Pt(0, at.Y+1)
			continue
		}
		above, continues := e.Line(at.Y - 1)
		if at.X >= 0 || !continues {
			return edge
		}
		at = image.Pt(len(above)-1, at.Y-1)
	}
}
