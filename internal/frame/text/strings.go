package text

import (
	"iter"

	"github.com/clipperhouse/uax29/v2/words"
)

// Ellipsis stands for text that was cut off.
const Ellipsis = "…"

// Range is the bytes of a string from Start up to End.
type Range struct{ Start, End int }

// Width returns the cells that the widest line of s takes.
func (m Metrics) Width(s string) int {
	if isPlain(s) {
		return len(s)
	}
	widest := 0
	for c := range m.Clusters(s) {
		widest = max(widest, c.Column+c.Width)
	}
	return widest
}

// Truncate returns s if it fits in width cells. Otherwise it cuts s between
// clusters, and ends it with tail if there is room for that.
func (m Metrics) Truncate(s string, width int, tail string) string {
	room := width - m.Width(tail)
	if room < 0 {
		room, tail = width, ""
	}
	cut := -1
	for c := range m.Clusters(s) {
		if cut < 0 && c.Column+c.Width > room {
			cut = c.Start
		}
		if c.Column+c.Width > width {
			return s[:cut] + tail
		}
	}
	return s
}

// Wrap breaks s into lines as a text element of that width does. A range holds
// the spaces that hang at its end, but no line end. An editor needs a place for
// its caret, so an empty string, or one that ends in a line end, has an empty last line.
func (m Metrics) Wrap(s string, width int) []Range {
	var w Wrapping
	w.Reset(s, m, width)
	ranges := make([]Range, w.Len())
	for n := range ranges {
		ranges[n] = w.Line(n)
	}
	return ranges
}

// Words yields the pieces of s between Unicode's word boundaries: words, and the
// spaces and punctuation between them.
func Words(s string) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		pieces := words.FromString(s)
		for pieces.Next() {
			if !yield(Range{pieces.Start(), pieces.End()}) {
				return
			}
		}
	}
}
