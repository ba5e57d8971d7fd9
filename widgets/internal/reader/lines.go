// Package reader is what Code and Markdown share: highlighted lines that are measured
// and searched as they grow, and the state of a search.
package reader

import (
	"sort"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/virtual"
)

const maxTabWidth = 32

// Lines is some code, with the sizes and the matches of its lines.
type Lines struct {
	Source *highlight.Source

	format Format
	sizes  []lineSize

	query  find.Query
	counts []int32 // the matches up to the end of each line
}

// Format is what decides the cells of a line.
type Format struct {
	Ruler    tui.Ruler
	TabWidth int // 0 leaves tabs to the text element
	Room     int // where lines wrap
}

type lineSize struct{ bottom, widestSoFar int32 }

// SetFrom is that of the source, and drops what was known of the lines that it replaces.
func (l *Lines) SetFrom(line int, text string) (recoloured int) {
	l.sizes = l.sizes[:min(len(l.sizes), line)]
	l.counts = l.counts[:min(len(l.counts), line)]
	return l.Source.SetFrom(line, text)
}

// Measure returns the width of the widest of the first lines, and their height once wrapped.
func (l *Lines) Measure(count int, format Format) (width, height int) {
	if format != l.format {
		l.format = format
		l.sizes = l.sizes[:0]
	}
	l.sizes = l.sizes[:min(len(l.sizes), count)]
	var last lineSize
	if len(l.sizes) > 0 {
		last = l.sizes[len(l.sizes)-1]
	}
	for index := len(l.sizes); index < count; index++ {
		width, height = MeasureText(format.Ruler, format.Show(l.Source.Text(index)), format.Room)
		last = lineSize{last.bottom + int32(max(height, 1)), max(last.widestSoFar, int32(width))}
		l.sizes = append(l.sizes, last)
	}
	return int(last.widestSoFar), int(last.bottom)
}

// Top returns the first row of a measured line. For any line past those, it is their height.
func (l *Lines) Top(index int) int {
	index = min(index, len(l.sizes))
	if index <= 0 {
		return 0
	}
	return int(l.sizes[index-1].bottom)
}

// IndexAt returns the measured line that covers a row, or the last.
func (l *Lines) IndexAt(row int) int {
	return sort.Search(max(len(l.sizes)-1, 0), func(i int) bool { return int(l.sizes[i].bottom) > row })
}

// MeasureText returns the width of a text that does not wrap, and its height in the given room.
func MeasureText(ruler tui.Ruler, text string, room int) (width, height int) {
	if text == "" {
		return 0, 0
	}
	width = ruler.Width(text)
	if width <= room && !strings.ContainsAny(text, "\n\v\f\u0085\u2028\u2029") {
		return width, 1
	}
	lines := ruler.Wrap(text, max(room, 1))
	if lines[len(lines)-1].Start == len(text) { // only an editor has a line after the last line end
		lines = lines[:len(lines)-1]
	}
	return width, len(lines)
}

// Count returns how many matches the lines have.
func (l *Lines) Count(query find.Query) int {
	if query != l.query {
		l.query = query
		l.counts = l.counts[:0]
	}
	for index := len(l.counts); index < l.Source.Len() && !query.Empty(); index++ {
		l.counts = append(l.counts, int32(l.MatchesBefore(index)+query.Count(l.Source.Text(index))))
	}
	return l.MatchesBefore(l.Source.Len())
}

// MatchesBefore returns how many of the counted matches are above a line.
func (l *Lines) MatchesBefore(index int) int {
	index = min(index, len(l.counts))
	if index <= 0 {
		return 0
	}
	return int(l.counts[index-1])
}

// Locate returns the line that holds a counted match, and how many come before it there.
func (l *Lines) Locate(match int) (index, nth int) {
	index = sort.Search(len(l.counts), func(i int) bool { return int(l.counts[i]) > match })
	return index, match - l.MatchesBefore(index)
}

// Spans returns a line in its colours, with the marker's matches.
func (l *Lines) Spans(index int, format Format, marker Marker) []tui.Node {
	return format.Spans(l.Source.Line(index), marker)
}

// Spans returns the tokens of a line in their colours, with the marker's matches.
func (f Format) Spans(tokens []highlight.Token, marker Marker) []tui.Node {
	spans := make([]tui.Node, len(tokens))
	column := 0
	marker.show = func(text string) string { return f.showFrom(&column, text) }
	for i, token := range tokens {
		spans[i] = marker.Span(token.Text).Class(token.Class)
	}
	return spans
}

// Show returns the text that stands for a line, or for the start of one.
func (f Format) Show(line string) string {
	column := 0
	return f.showFrom(&column, line)
}

// showFrom counts tab stops from the start of the code, and not of what stands before it.
func (f Format) showFrom(column *int, text string) string {
	if f.TabWidth <= 0 {
		return text
	}
	text = virtual.OneLine(text)
	tabWidth := min(f.TabWidth, maxTabWidth)
	var expanded strings.Builder
	for {
		before, after, found := strings.Cut(text, "\t")
		*column += f.Ruler.Width(before)
		if !found {
			return expanded.String() + before
		}
		spaces := tabWidth - *column%tabWidth
		expanded.WriteString(before)
		expanded.WriteString(strings.Repeat(" ", spaces))
		text = after
		*column += spaces
	}
}
