package code

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/reader"
)

// A match is on a line, after so many others there.
type match struct{ index, nth int }

var noMatch = match{-1, -1}

type wanted struct {
	find  string
	match int
}

// watchGoals follows the props that ask for something to be scrolled to.
func (r *rows) watchGoals() {
	c := r.props
	r.search.Set(c.Find, c.Match)
	tui.Watch(r.ctx, func() wanted { return wanted{c.Find, c.Match} }, func(now, _ wanted) {
		if r.search.Set(now.find, now.match) {
			r.port().Refresh()
		}
		r.reachGoals()
	})
	tui.Watch(r.ctx, func() bool { return r.port().Height() > 0 }, func(_, _ bool) { r.reachGoals() })
	r.ctx.OnMounted(r.reachGoals)
}

func (r *rows) stepMatch(by int) {
	if r.ctx != nil {
		r.search.Step(by)
		r.reachGoals()
	}
}

// reachGoals counts new matches, and scrolls to what is waiting for that, if there is a size.
func (r *rows) reachGoals() {
	s, height := &r.search, r.port().Height()
	s.Count = r.lines.Count(s.Query)
	if r.unseen && height > 0 {
		r.unseen = false
		r.revealLine(height)
	}
	if s.Seeking {
		s.Seek(r.lines.MatchesBefore(r.IndexAt(r.port().Top())))
	}
	r.markCurrent()
	if s.Revealing && height > 0 {
		s.Revealing = false
		r.revealMatch()
	}
	s.Report(r.props.OnFind)
}

// revealLine shows the marked line with some of what is around it.
func (r *rows) revealLine(height int) {
	if r.props.Line > 0 {
		index := min(r.props.Line-1, r.lines.Source.Len())
		r.port().Reveal(r.LineOf(index)-height/3, r.LineOf(index)+1+height/3)
	}
}

func (r *rows) markCurrent() {
	current := noMatch
	if r.search.Current() >= 0 {
		current.index, current.nth = r.lines.Locate(r.search.Current())
	}
	if current != r.current {
		r.port().RefreshRow(r.current.index)
		r.port().RefreshRow(current.index)
		r.current = current
	}
}

func (r *rows) revealMatch() {
	if r.current == noMatch {
		return
	}
	f, text := r.format, r.lines.Source.Text(r.current.index)
	found := r.search.Query.Matches(text)[r.current.nth]
	before, line := f.Show(text[:found.Start]), r.LineOf(r.current.index)
	if r.wraps() {
		wrapped := f.Ruler.Wrap(f.Show(text), f.Room)
		line += find.LineAt(wrapped, len(before))
	}
	r.port().Reveal(line, line+1)
	if !r.wraps() {
		r.port().RevealColumns(r.gutter()+f.Ruler.Width(before), r.gutter()+f.Ruler.Width(f.Show(text[:found.End])))
	}
}

func (r *rows) marker(index int) reader.Marker {
	if r.search.Query.Empty() {
		return reader.Marker{}
	}
	marker := reader.Marker{Matches: r.search.Query.Matches(r.lines.Source.Text(index)), Current: -1}
	if index == r.current.index {
		marker.Current = r.current.nth
	}
	return marker
}
