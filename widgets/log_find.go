package widgets

import (
	"math"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// logSearch is the matches among a Log's lines.
type logSearch struct {
	query   find.Query
	tally   find.Tally
	counted int // the lines before this one are counted for good
}

// logGoal is a place that a Log is to show once it has a size.
type logGoal uint8

const (
	noGoal logGoal = iota
	markedLine
	currentMatch
)

// FindNext goes to the next match of Find. After the last comes the first.
func (l *Log) FindNext() { l.stepMatch((*find.Tally).Next) }

// FindPrevious goes to the match before the current one.
func (l *Log) FindPrevious() { l.stepMatch((*find.Tally).Previous) }

func (l *Log) stepMatch(step func(*find.Tally)) {
	r := &l.rows
	if r.search.query.Empty() {
		return
	}
	r.refreshCurrentMatch()
	step(&r.search.tally)
	r.refreshCurrentMatch()
	r.goal = currentMatch
	l.sync(false)
}

// startSearch looks for a new Find, from the top of the view on.
func (l *Log) startSearch() {
	r := &l.rows
	r.search.query = find.New(l.Find)
	r.recount()
	r.search.tally.Seek(r.IndexAt(r.window.Top()), 0)
	r.window.Refresh()
	r.goal = currentMatch
	l.sync(false)
}

// goToLine marks a new Line and scrolls to it.
func (l *Log) goToLine() {
	r := &l.rows
	r.window.RefreshRow(r.marked)
	r.marked = -1
	if l.Line > 0 {
		r.marked, r.goal = r.view.first+min(l.Line-1, math.MaxInt-r.view.first), markedLine
		r.window.RefreshRow(r.marked)
	}
	l.sync(false)
}

func (r *logRows) refreshCurrentMatch() {
	row, _ := r.search.tally.Current()
	r.window.RefreshRow(row)
}

// recount counts the matches of all lines again, and keeps the current one where it can.
func (r *logRows) recount() {
	row, nth := r.search.tally.Current()
	r.search.tally.Reset()
	r.search.counted = 0
	r.countNewLines()
	r.search.tally.Seek(row, nth)
}

func (r *logRows) countNewLines() {
	s := &r.search
	if s.query.Empty() {
		return
	}
	before, _ := s.tally.Current()
	s.tally.Clear(0, r.view.first)
	s.tally.Clear(r.view.end(), math.MaxInt)
	for index := max(s.counted, r.view.first); index < r.view.end(); index++ {
		s.tally.Set(index, s.query.Count(r.plainText(index)))
	}
	s.counted = r.view.finished()
	if now, _ := s.tally.Current(); now != before {
		r.refreshCurrentMatch()
	}
}

// locateGoal returns the line of the log that the goal is in, and the bytes of it to show.
func (r *logRows) locateGoal() (index int, shown tui.Range, ok bool) {
	if r.goal == markedLine {
		return min(r.marked, r.view.end()-1), shown, r.marked >= 0
	}
	index, nth := r.search.tally.Current()
	if index < 0 {
		return 0, shown, false
	}
	return index, r.search.query.Matches(r.plainText(index))[nth], true
}

// reachGoal puts the goal at the top, unless it is a match that is in view.
func (l *Log) reachGoal() {
	r := &l.rows
	index, shown, ok := r.locateGoal()
	isMatch := r.goal == currentMatch
	r.goal = noGoal
	if !ok {
		return
	}
	l.follow(false)
	text, within := r.plainText(index), 0
	if r.wrapWidth > 0 {
		within = find.LineAt(r.ruler.Wrap(text, r.wrapWidth), shown.Start)
	}
	line := r.LineOf(index) + within
	if inView := line >= r.top && line < r.top+r.window.Height(); !inView || !isMatch {
		r.anchor(index, r.LineOf(index))
		r.window.Refresh()
		r.place(line)
	}
	if r.wrapWidth == 0 {
		r.window.RevealColumns(r.ruler.Width(text[:shown.Start]), r.ruler.Width(text[:shown.End]))
	}
}
