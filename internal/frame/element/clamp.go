package element

import "github.com/blocktui/blocktui/internal/frame/text"

// clampedText is an element's paragraph as layout sees it under line-clamp.
type clampedText Element

func (c *clampedText) Widths() (minContent, maxContent int) { return c.words.paragraph.Widths() }

func (c *clampedText) Height(width int) int {
	return min(c.words.paragraph.Height(width), int(c.look.LineClamp))
}

// commitClamp follows a change of line-clamp.
func (e *Element) commitClamp() {
	switch {
	case !e.is(holdsText):
	case e.look.LineClamp > 0:
		e.box.SetContent((*clampedText)(e))
	default:
		e.box.SetContent(&e.words.paragraph)
	}
}

// lineCount returns how many lines of e's text show, and whether line-clamp leaves out others.
func (e *Element) lineCount() (count int, clamped bool) {
	count = e.words.paragraph.Lines(int(e.wrap))
	if limit := int(e.look.LineClamp); limit > 0 && count > limit {
		return limit, true
	}
	return count, false
}

// endIfClamped cuts the last line that may show, if more follow. The ellipsis follows its end, or else takes the place of that.
func (e *Element) endIfClamped(l *Line) {
	if _, clamped := e.lineCount(); !clamped {
		return
	}
	l.Cut = true
	l.Room = min(l.Width+e.tree.Metrics().Width(text.Ellipsis), e.contentBox().Max.X-e.shownOffset().X-l.X)
}
