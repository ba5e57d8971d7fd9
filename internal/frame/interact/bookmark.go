package interact

import "github.com/blocktui/blocktui/internal/frame/element"

// A Bookmark is a line of an element, known by the text at its start or next below it.
type Bookmark struct {
	within, text *element.Element
	offset       int // of the first byte of that text's line
	above        int // lines with no text, from the marked one down to it
}

// Bookmark marks a line that is in view, counted from the element's top.
func (h *Handle) Bookmark(line int) (mark Bookmark) {
	if h.element == nil {
		return mark
	}
	// Enough to pass a gap, a border and padding.
	const reach = 4
	area := h.element.Bounds()
	area.Min.Y += line
	area.Max.Y = area.Min.Y + reach
	for _, item := range h.router.tree.Stack(area) {
		e := item.Element
		if !e.HasParagraph() || !contains(h.element, e) {
			continue
		}
		top := e.Bounds().Min.Y
		first, end := e.TextRows()
		first = max(first, area.Min.Y-top)
		above := top + first - area.Min.Y
		if first < end && (mark.text == nil || above < mark.above) {
			_, offset, _ := e.LineAt(first).Source()
			mark = Bookmark{h.element, e, offset, above}
		}
	}
	return mark
}

// Line returns where the last layout put the marked line, if its text is still there.
func (b Bookmark) Line() (line int, ok bool) {
	if b.text == nil || !b.text.Displayed() {
		return 0, false
	}
	found, ok := lineWith(b.text, b.offset)
	return b.text.Bounds().Min.Y + found.at.Y - b.above - b.within.Bounds().Min.Y, ok
}
