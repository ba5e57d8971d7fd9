package tui

import (
	"iter"

	"github.com/blocktui/blocktui/internal/frame/text"
)

// Ruler measures and cuts text as the screen does: by grapheme cluster, in cells.
// The zero value gives ambiguous characters one cell.
type Ruler struct{ metrics text.Metrics }

// Ruler returns the ruler of the component's app.
func (c *Context) Ruler() Ruler { return Ruler{c.app.Tree.Metrics()} }

// Cluster is one character as the user sees it.
type Cluster struct {
	Start, End int    // its bytes in the string
	Text       string // what shows for it: a picture for a control, spaces for a tab
	Column     int    // cells from the start of its line
	Width      int    // zero for a line end or an invisible character
}

// Range is the bytes of a string from Start up to End.
type Range struct{ Start, End int }

// Width returns the cells that the widest line of s takes.
func (r Ruler) Width(s string) int { return r.metrics.Width(s) }

// Truncate cuts s to a width, and ends it with tail if anything was cut.
func (r Ruler) Truncate(s string, width int, tail string) string {
	return r.metrics.Truncate(s, width, tail)
}

// Clusters yields the clusters of s.
func (r Ruler) Clusters(s string) iter.Seq[Cluster] {
	return func(yield func(Cluster) bool) {
		r.metrics.Clusters(s)(func(c text.Cluster) bool { return yield(Cluster{c.Start, c.End, c.Text, c.Column, c.Width}) })
	}
}

// Words yields the pieces of s between Unicode's word boundaries: words, and the
// spaces and punctuation between them.
func (Ruler) Words(s string) iter.Seq[Range] {
	return func(yield func(Range) bool) {
		text.Words(s)(func(word text.Range) bool { return yield(Range(word)) })
	}
}

// Wrap breaks s into lines as a text of that width does. A line holds the spaces
// that hang at its end, but no line end. There is always at least one.
func (r Ruler) Wrap(s string, width int) []Range {
	wrapped := r.metrics.Wrap(s, width)
	lines := make([]Range, len(wrapped))
	for i, line := range wrapped {
		lines[i] = Range(line)
	}
	return lines
}
