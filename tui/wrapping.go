package tui

import "github.com/blocktui/blocktui/internal/frame/text"

// Wrapping is a text broken into lines as by [Ruler.Wrap], for an editor: it follows
// edits without wrapping all of the text again. It must not be copied.
type Wrapping struct{ lines text.Wrapping }

// NewWrapping wraps s to a width.
func (r Ruler) NewWrapping(s string, width int) *Wrapping {
	w := new(Wrapping)
	w.lines.Reset(s, r.metrics, width)
	return w
}

// Edit makes the text s, which is the text so far with other bytes in place of a range. It
// looks for clusters and breaks only around those, and moves the ends of the lines after
// them until one falls where it was. It returns the bytes looked at and the lines moved.
func (w *Wrapping) Edit(s string, replaced Range) (bytes, lines int) {
	work := w.lines.Edit(s, text.Range(replaced))
	return work.Shaped, work.Filled
}

// SetWidth wraps the text to another width.
func (w *Wrapping) SetWidth(width int) { w.lines.SetWidth(width) }

// Len returns the number of lines, which is at least one.
func (w *Wrapping) Len() int { return w.lines.Len() }

// Line returns the bytes of a line, with the spaces that hang at its end but no line end.
func (w *Wrapping) Line(n int) Range { return Range(w.lines.Line(n)) }

// LineAt returns the line that holds a byte. Where the text wraps, that is the later line.
func (w *Wrapping) LineAt(offset int) int { return w.lines.Find(offset) }
