package widgets

import (
	"bytes"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// styleStride is how many lines lie between two styles that logStyles keeps.
const styleStride = 32

// logStyles finds the style that earlier lines leave to a line, and reads each of them once to do so.
type logStyles struct {
	first int             // the stride that kept[0] starts
	kept  []tui.ANSIStyle // at the start of each stride
}

func (s *logStyles) before(index int, view *logView) tui.ANSIStyle {
	// The stride of the first line is not whole, and starts from what the view says.
	firstWhole, stride := view.first/styleStride+1, index/styleStride
	if stride < firstWhole {
		return view.styleAfter(view.style, view.first, index)
	}
	s.kept = s.kept[min(max(firstWhole-s.first, 0), len(s.kept)):]
	s.first = firstWhole
	if len(s.kept) == 0 {
		s.kept = append(s.kept, view.styleAfter(view.style, view.first, firstWhole*styleStride))
	}
	for last := len(s.kept) - 1; s.first+last < stride; last++ {
		from := (s.first + last) * styleStride
		s.kept = append(s.kept, view.styleAfter(s.kept[last], from, from+styleStride))
	}
	return view.styleAfter(s.kept[stride-s.first], stride*styleStride, index)
}

func (v *logView) styleAfter(style tui.ANSIStyle, from, to int) tui.ANSIStyle {
	for index := from; index < to; index++ {
		style = style.After(v.line(index))
	}
	return style
}

// ansiSpans returns runs as spans, cut where matches start and end. Those count bytes through all the runs.
func ansiSpans(runs []tui.ANSIRun, matches []tui.Range, current int, keepLinks bool) (spans []tui.Node) {
	offset, next := 0, 0
	for _, run := range runs {
		for text := run.Text; text != ""; {
			var span *tui.Tag
			size := len(text)
			if next < len(matches) && matches[next].Start <= offset {
				size = min(size, matches[next].End-offset)
				span = tui.Span(tui.ANSIStyle{}.SGR() + text[:size]).Class(find.Class(next == current))
				if offset+size == matches[next].End {
					next++
				}
			} else {
				if next < len(matches) {
					size = min(size, matches[next].Start-offset)
				}
				span = tui.Span(run.Style.SGR() + text[:size])
			}
			if keepLinks && isSafeLink(run.Style.Link()) {
				span.Href(run.Style.Link())
			}
			spans = append(spans, span)
			text, offset = text[size:], offset+size
		}
	}
	return spans
}

// isSafeLink leaves out the schemes that would let a command's output start any program on a click.
func isSafeLink(link string) bool {
	scheme, _, found := strings.Cut(link, ":")
	return found && slices.Contains([]string{"http", "https", "mailto", "file"}, strings.ToLower(scheme))
}

// withoutOverwritten returns an unfinished line that shows the same on a terminal, with nothing
// before its last carriage return but what is still to be seen.
func withoutOverwritten(line []byte) []byte {
	cut := bytes.LastIndexByte(line, '\r')
	if cut <= 0 {
		return line
	}
	var short []byte
	var style tui.ANSIStyle
	switchTo := func(next tui.ANSIStyle) {
		if next != style {
			short = append(short, next.SGR()+"\x1b]8;;"+next.Link()+"\a"...)
			style = next
		}
	}
	past := string(line[:cut])
	for _, run := range (tui.Ruler{}).ANSIRuns(past, tui.ANSIStyle{}) {
		switchTo(run.Style)
		short = append(short, run.Text...)
	}
	switchTo(tui.ANSIStyle{}.After(past))
	return append(short, line[cut:]...)
}
