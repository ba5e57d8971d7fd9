package edit

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Window shows a buffer on one row, scrolled sideways to the caret. Its work
// depends on its width, and not on the length of the text.
type Window struct {
	start int // of the first cluster in view
}

// glyph returns what stands for the cluster between two offsets, and its width.
func (b *Buffer) glyph(start, end int) (string, int) {
	glyph := b.text[start:end]
	switch {
	case b.Secret:
		glyph = "•"
	case glyph == "\t":
		glyph = " "
	case glyph == "\n" || glyph == "\r\n" || glyph == "\u2028" || glyph == "\u2029":
		glyph = "␤"
	}
	return glyph, b.Ruler.Width(glyph)
}

// fitBefore returns the earliest boundary from which the text up to end fits in a width.
func (b *Buffer) fitBefore(end, width int) int {
	for end > 0 {
		start := b.Previous(end)
		_, cells := b.glyph(start, end)
		width -= cells
		if width < 0 {
			break
		}
		end = start
	}
	return end
}

// Show scrolls as little as brings the caret into a row of the given width, and
// returns the row with the caret's column.
func (w *Window) Show(b *Buffer, width int) (shown Shown, column int) {
	caret := b.Caret()
	_, under := b.glyph(caret, b.Next(caret))
	w.start = min(b.snap(w.start), b.fitBefore(len(b.text), width-1), b.Previous(caret))
	w.start = max(w.start, b.fitBefore(caret, width-max(under, 1)))

	end := w.start
	for used := 0; end < len(b.text); {
		next := b.Next(end)
		_, cells := b.glyph(end, next)
		used += cells
		if used > width {
			break
		}
		if end < caret {
			column = used
		}
		end = next
	}
	return b.cut(tui.Range{Start: w.start, End: end}, b.glyphs), column
}

// glyphs returns what stands for some clusters.
func (b *Buffer) glyphs(r tui.Range) string {
	var shown strings.Builder
	for c := range b.Ruler.Clusters(b.slice(r)) {
		glyph, _ := b.glyph(r.Start+c.Start, r.Start+c.End)
		shown.WriteString(glyph)
	}
	return shown.String()
}

// Offset returns the start of the cluster at a column, which may be outside the window.
func (w *Window) Offset(b *Buffer, column int) int {
	at := b.snap(w.start)
	if column < 0 {
		return b.fitBefore(at, -column)
	}
	for at < len(b.text) {
		next := b.Next(at)
		_, cells := b.glyph(at, next)
		column -= cells
		if column < 0 {
			break
		}
		at = next
	}
	return at
}

func (b *Buffer) slice(r tui.Range) string { return b.text[r.Start:r.End] }
