package text

import (
	"iter"

	"github.com/rivo/uniseg"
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
	sh := shape{}
	sh.scan(s, m)
	ranges := make([]Range, 0, 1)
	lines := sh.wrap(max(width, 0), true)
	for i, l := range lines {
		end, next := int(l.end), len(s)
		if i+1 < len(lines) {
			next = int(lines[i+1].start)
		}
		for end < next && sh.marks[end]&lineEnd == 0 {
			end++
		}
		ranges = append(ranges, Range{int(l.start), end})
	}
	if sh.endsOpen() {
		ranges = append(ranges, Range{len(s), len(s)})
	}
	return ranges
}

// Words yields the pieces of s between Unicode's word boundaries: words, and the
// spaces and punctuation between them.
func Words(s string) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		for start, state := 0, -1; start < len(s); {
			var word string
			word, _, state = uniseg.FirstWordInString(s[start:], state)
			if !yield(Range{start, start + len(word)}) {
				return
			}
			start += len(word)
		}
	}
}
