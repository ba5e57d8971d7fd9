package element

import "github.com/blocktui/blocktui/internal/frame/text"

// clampedWords is an element's words as layout sees them under line-clamp.
type clampedWords struct {
	*words
	limit int
}

func (c *clampedWords) Height(width int) int { return min(c.paragraph.Height(width), c.limit) }

// commitClamp follows a change of line-clamp.
func (e *Element) commitClamp() {
	switch limit := int(e.look().LineClamp); {
	case !e.is(holdsText):
	case limit > 0:
		e.box.SetContent(&clampedWords{e.words(), limit})
	default:
		e.box.SetContent(e.words())
	}
}

// lineCount returns how many lines of e's text show, and whether line-clamp leaves out others.
func (e *Element) lineCount() (count int, clamped bool) {
	count = e.words().paragraph.Lines(int(e.wrap))
	if limit := int(e.look().LineClamp); limit > 0 && count > limit {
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
