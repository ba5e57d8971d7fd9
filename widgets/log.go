package widgets

import (
	"cmp"
	"sync/atomic"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Log shows lines of text, and follows the last one until the user scrolls up. It
// mounts and measures only those near the view. It shows Buffer, or else Lines, or
// else what is written to the Log itself.
type Log struct {
	Buffer *LogBuffer
	Lines  []string // not copied
	// FromTop starts at the first line. The log follows once the user reaches its end.
	FromTop bool
	Wrap    bool
	// ANSI shows each line as a terminal would: in colour, and with what it overwrites gone.
	ANSI bool
	// With ANSI, CarryStyle lets a colour last past the end of its line, and Links keeps hyperlinks.
	CarryStyle, Links bool
	// Find is a text to mark and go to, whatever its case and accents.
	Find string
	// Line is a line to mark and scroll to, from 1.
	Line     int
	Label    string
	Disabled bool

	Empty    tui.Node // shown when there are no lines
	OnFollow func(following bool)
	OnFind   func(current, count int) // the current match, from 1, or the number of them has changed

	own    LogBuffer
	target atomic.Pointer[LogBuffer] // what Write adds to, since other goroutines cannot read a prop
	rows   logRows
}

// logSource is the props that every row depends on.
type logSource struct {
	buffer *LogBuffer
	lines  []string
	wrap   bool
	ansi   logANSI
}

// logANSI is the props that say what becomes of escape sequences.
type logANSI struct{ on, carry, links bool }

func (l *Log) ansi() logANSI { return logANSI{l.ANSI, l.ANSI && l.CarryStyle, l.ANSI && l.Links} }

// Write adds to Buffer or, without one, to the Log's own. See [LogBuffer.Write].
func (l *Log) Write(p []byte) (int, error) {
	target := l.target.Load()
	if target == nil {
		target = cmp.Or(l.Buffer, &l.own)
	}
	return target.Write(p)
}

// Setup is called by the app.
func (l *Log) Setup(ctx *tui.Context) {
	r := &l.rows
	r.window.Setup(r)
	r.ruler, r.following, r.top = ctx.Ruler(), !l.FromTop, 0
	l.target.Store(cmp.Or(l.Buffer, &l.own))
	r.search, r.marked, r.goal = logSearch{}, -1, noGoal
	l.restart()
	if l.Find != "" {
		l.startSearch()
	}
	l.goToLine()

	tui.Watch(ctx, func() logSource { return logSource{l.Buffer, l.Lines, l.Wrap, l.ansi()} }, func(now, before logSource) {
		l.target.Store(cmp.Or(l.Buffer, &l.own))
		if now.buffer != before.buffer {
			r.following = !l.FromTop
			l.restart()
			l.goToLine()
		} else {
			l.sync(true)
		}
	})
	tui.Watch(ctx, func() string { return l.Find }, func(_, _ string) { l.startSearch() })
	tui.Watch(ctx, func() int { return l.Line }, func(_, _ int) { l.goToLine() })
	writes := func() int { return cmp.Or(l.Buffer, &l.own).changes.Get() }
	seen := writes()
	tui.Watch(ctx, writes, func(now, _ int) {
		seen = now
		l.sync(false)
	})
	type moment struct{ top, left, width, height int }
	tui.Watch(ctx, func() moment {
		size := r.window.Element.Size()
		return moment{r.window.Top(), r.window.Left(), size.X, size.Y}
	}, func(_, _ moment) {
		// Newer lines wait for the watcher above. Following them here would move the view, and run this again without end.
		if writes() == seen {
			l.sync(false)
		}
	})
}

func (l *Log) view() logView {
	if l.Buffer == nil && l.Lines != nil {
		return logView{lines: l.Lines}
	}
	return cmp.Or(l.Buffer, &l.own).view()
}

func (l *Log) restart() {
	r := &l.rows
	r.view = l.view()
	r.anchor(r.view.first, 0)
	r.window.Rewind()
	r.top = 0
	l.sync(true)
}

// sync brings the rows up to date with the lines, the size and the user's
// scrolling. Changed says that any line may be different.
func (l *Log) sync(changed bool) {
	r := &l.rows
	top, width := r.window.Top(), 0
	if top != r.top {
		l.follow(top == r.window.MaxTop())
	}
	if l.Wrap {
		width = r.window.Element.Size().X
	}
	if changed || width != r.wrapWidth {
		index := r.IndexAt(top)
		r.anchor(index, r.LineOf(index))
		if width != r.wrapWidth {
			r.anchor(index, top)
		}
		r.wrapWidth, r.ansi = width, l.ansi()
		r.window.Refresh()
	}
	r.show(l.view())
	if changed {
		r.styles = logStyles{}
		r.recount()
		cmp.Or(l.Buffer, &l.own).showAsTerminal(l.ANSI)
	} else {
		r.countNewLines()
	}
	r.place(top)
	isEmpty := r.view.end() == r.view.first
	if r.goal != noGoal && r.window.Height() > 0 && !isEmpty {
		l.reachGoal()
	}
	r.search.tally.Report(l.OnFind)
	r.empty.Set(isEmpty)
}

func (l *Log) follow(on bool) {
	if l.rows.following != on {
		l.rows.following = on
		emit(l.OnFollow, on)
	}
}

// Render implements [tui.Node].
func (l *Log) Render() tui.Node {
	w := &l.rows.window
	root := w.Scroller(tui.Box(w.Content(), tui.If(l.rows.empty.Get() && l.Empty != nil, tui.Box(l.Empty).Class("log-empty")))).
		Class("log").Role("log").Label(l.Label).Focusable().Cursor().Disabled(l.Disabled).
		On(virtual.ScrollKeys, l.onKey).On("wheel", w.PanByWheel)
	if l.Find != "" {
		find.BindKeys(root, l.FindNext, l.FindPrevious)
	}
	return root
}

func (l *Log) onKey(e *tui.Event) {
	l.rows.window.ScrollByKey(e)
	if e.Binding == "scroll:last" {
		l.follow(true) // also where all lines fit, so that nothing scrolls
	}
}

// Styles returns the widget's stylesheet.
func (*Log) Styles() string {
	return `@layer widgets {` + virtual.Rules + find.Rules + `
	.log { flex: auto }
	.log:focus { scrollbar-color: var(--focus) var(--border) }
	.log:disabled { color: var(--muted) }
	.log-line.wrapped { white-space: pre-wrap; overflow-wrap: anywhere }
	.log-line.marked { background: var(--surface); font-weight: bold }
	.log-empty { color: var(--muted); margin: auto; flex: none }
}`
}
