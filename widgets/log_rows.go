package widgets

import (
	"math"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// logRows is what a Log shows, and where.
type logRows struct {
	logLayout
	window    virtual.Window
	ruler     tui.Ruler
	view      logView
	wrapWidth int // 0 if lines do not wrap
	ansi      logANSI
	styles    logStyles
	search    logSearch
	marked    int // the index of Line, or -1
	goal      logGoal

	top       int // where the last sync left the window
	following bool
	empty     tui.Ref[bool]
}

// show takes over new lines.
func (r *logRows) show(view logView) {
	unchanged := view.end()
	if before := r.view; before.partial != "" && (view.finished() != before.finished() || view.partial != before.partial) {
		unchanged = min(unchanged, before.finished())
		r.window.RefreshRow(before.finished())
	}
	r.view = view
	r.keep(view.first, unchanged)
}

// place measures what is near the line top, and scrolls there or to the tail.
func (r *logRows) place(top int) {
	first, end, height := r.view.first, r.view.end(), r.window.Height()
	atStart := !r.following && top <= r.LineOf(first)
	if r.wrapWidth > 0 {
		top = r.measureAround(top, atStart)
	}
	start, last := r.LineOf(first), r.LineOf(end)-height
	switch {
	case r.following:
		top = last
	case atStart:
		top = start
	}
	top = max(min(top, last), start)
	// Dropped lines leave a gap above the rest, which so stay put and scroll as
	// cells. It is closed before it comes into view, or misleads the scrollbar.
	if start < 0 || start > 0 && (top == start || start > (end-first)/8) {
		r.shift(-start)
		r.window.Refresh()
		top -= start
	}
	width := 0
	if r.wrapWidth == 0 {
		width = r.window.PannedWidth()
	}
	r.window.SetExtent(width, r.LineOf(end))
	if top != r.top || top != r.window.Top() {
		r.window.ScrollTo(top)
	}
	r.top = top
}

// measureAround measures far enough from the view that the next page up or down
// lands on measured lines. It returns the line for the top of the view.
func (r *logRows) measureAround(top int, atStart bool) int {
	first, end := r.view.first, r.view.end()
	margin := r.window.Height() + 3
	if top >= r.bottom() {
		r.measureDown(r.bottom()+1, end, r.height) // top may be deep in an entry whose measure was dropped
	}
	switch {
	case r.following:
		top = r.LineOf(end)
	case atStart:
		top = r.LineOf(first)
	}
	top = min(top, r.LineOf(end))
	if top < r.tops[0] && (atStart || top < r.tops[0]-margin) || top > r.bottom()+margin {
		r.anchor(r.IndexAt(top), top)
		r.window.Refresh()
	}
	if r.following {
		r.measureDown(math.MaxInt, end, r.height)
		top = r.bottom()
	}
	r.measureDown(top+2*margin, end, r.height)
	// Measuring upwards moves every row, so it is done in big steps.
	if highest := min(top, r.LineOf(end)-margin); r.tops[0] > highest-margin {
		r.measureUp(highest-4*margin, first, r.height)
	}
	return top
}

func (r *logRows) text(index int) string { return virtual.OneLine(r.view.line(index)) }

// plainText returns what shows of a line.
func (r *logRows) plainText(index int) string {
	if r.ansi.on {
		return r.ruler.StripANSI(r.text(index))
	}
	return r.text(index)
}

func (r *logRows) height(index int) int {
	text := r.plainText(index)
	if r.ruler.Width(text) <= r.wrapWidth {
		return 1
	}
	return len(r.ruler.Wrap(text, r.wrapWidth))
}

// Row implements [virtual.Rows].
func (r *logRows) Row(index int) *tui.Tag {
	class := "log-line"
	if r.wrapWidth > 0 {
		class = "log-line wrapped"
	}
	return r.content(index).Class(class).ClassIf(index == r.marked, "marked")
}

// content is one element wherever it can be.
func (r *logRows) content(index int) *tui.Tag {
	text, current := r.text(index), r.search.tally.CurrentIn(index)
	var matches []tui.Range
	if !r.search.query.Empty() {
		matches = r.search.query.Matches(r.plainText(index))
	}
	var start tui.ANSIStyle
	if r.ansi.carry {
		start = r.styles.before(index, &r.view)
	}
	switch {
	case !r.ansi.on && matches == nil:
		return tui.Text(text)
	case !r.ansi.on:
		return tui.Text("", find.Spans(text, matches, current)...)
	case matches == nil && !r.ansi.links && start == tui.ANSIStyle{}:
		return tui.Text(text).ANSI()
	}
	return tui.Text("", ansiSpans(r.ruler.ANSIRuns(text, start), matches, current, r.ansi.links)...).ANSI()
}
