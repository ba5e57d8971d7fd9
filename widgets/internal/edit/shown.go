package edit

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Style gives the bytes from Start up to End a class, inline declarations or both.
type Style struct {
	Start, End   int
	Class, Style string
}

// Part is a stretch of a row that has one look.
type Part struct {
	Text         string
	Class, Style string
	Selected     bool
}

// Shown is a row of text as it is drawn.
type Shown []Part

func (s Shown) String() string {
	var text strings.Builder
	for _, part := range s {
		text.WriteString(part.Text)
	}
	return text.String()
}

// cut splits a range wherever the selection or a style starts or ends. Show gives the text of each part.
func (b *Buffer) cut(whole tui.Range, show func(tui.Range) string) (shown Shown) {
	clip := func(offset int) int { return min(max(offset, whole.Start), whole.End) }
	selected := b.selection.Range()
	edges := []int{whole.Start, whole.End}
	if !b.selection.Empty() {
		edges = append(edges, clip(selected.Start), clip(selected.End))
	}
	var styles []Style
	for _, style := range b.styles {
		style.Start, style.End = clip(style.Start), clip(style.End)
		if style.Start < style.End {
			style.Start, style.End = b.snap(style.Start), b.snap(style.End)
			styles = append(styles, style)
			edges = append(edges, style.Start, style.End)
		}
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	for i, start := range edges[:len(edges)-1] {
		part := Part{Text: show(tui.Range{Start: start, End: edges[i+1]})}
		part.Selected = selected.Start <= start && start < selected.End
		for _, style := range styles {
			if style.Start <= start && start < style.End {
				part.Class = joined(part.Class, " ", style.Class)
				part.Style = joined(part.Style, "; ", style.Style)
			}
		}
		shown = append(shown, part)
	}
	return shown
}

func joined(a, separator, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + separator + b
}
