package reader

import (
	"cmp"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// A Marker makes spans of the pieces of a text, in order, and marks the matches in them. A match may cross pieces.
type Marker struct {
	Matches []tui.Range
	Current int          // an index in Matches, or negative
	Element *tui.Element // if set, it gets the start of the current match
	Class   string       // of the matches, in place of those of a search

	show   func(text string) string
	offset int // of the next piece
	next   int // the first match that does not end before it
}

// Span returns the next piece.
func (m *Marker) Span(piece string) *tui.Tag {
	start, end := m.offset, m.offset+len(piece)
	text := func(to int) *tui.Tag {
		part := piece[m.offset-start : to-start]
		m.offset = to
		if m.show != nil {
			part = m.show(part)
		}
		return tui.Span(part)
	}
	var parts []tui.Node
	for ; m.next < len(m.Matches) && m.Matches[m.next].Start < end; m.next++ {
		match := m.Matches[m.next]
		parts = append(parts, text(max(match.Start, start)))
		marked := text(min(match.End, end)).Class(cmp.Or(m.Class, find.Class(m.next == m.Current)))
		if m.next == m.Current && match.Start >= start && m.Element != nil {
			marked.Ref(m.Element)
		}
		parts = append(parts, marked)
		if match.End > end {
			break
		}
	}
	if parts == nil {
		return text(end)
	}
	return tui.Span("", append(parts, text(end))...)
}
