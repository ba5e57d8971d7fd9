package reader

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// Search is a viewer's Find and Match props, and which match is current.
type Search struct {
	Query find.Query
	Count int
	// Seeking says that the current match is to be the first from the top of the view. See [Search.Seek].
	Seeking bool
	// Revealing says that the current match is to be scrolled to. The viewer clears it.
	Revealing bool

	typed    string
	given    int // the Match prop
	own      int // the current match, while none is given
	reported [2]int
}

// Set takes the props, and reports whether the query is new.
func (s *Search) Set(typed string, match int) (isNew bool) {
	isNew = typed != s.typed
	if !isNew && match == s.given {
		return false
	}
	if match == 0 {
		s.own = max(s.Current(), 0)
	}
	s.Query = find.New(typed)
	s.typed = typed
	s.given = match
	s.Seeking = isNew && match == 0 && !s.Query.Empty()
	s.Revealing = match > 0
	return isNew
}

// Current returns the current match, from 0, or -1 if there is none.
func (s *Search) Current() int {
	switch {
	case s.Seeking || s.given < 0 || s.given > s.Count:
		return -1
	case s.given > 0:
		return s.given - 1
	}
	return min(s.own, s.Count-1)
}

// Seek goes to the match that has so many before it. Past the last comes the first.
func (s *Search) Seek(before int) {
	s.own = 0
	if before < s.Count {
		s.own = before
	}
	s.Seeking = false
	s.Revealing = true
}

// Step goes one match on or back, around the ends, unless the current one is given.
func (s *Search) Step(by int) {
	if s.given == 0 && s.Count > 0 {
		s.Seek((max(s.Current(), 0) + by + s.Count) % s.Count)
	}
}

// Report tells a listener the current match, from 1, and the count, if either has changed.
func (s *Search) Report(onFind func(current, count int)) {
	now := [2]int{s.Current() + 1, s.Count}
	if now != s.reported && !s.Seeking && onFind != nil {
		s.reported = now
		onFind(now[0], now[1])
	}
}

// Steps reports whether there is a search that the viewer's own keys step through.
func (s *Search) Steps() bool { return !s.Query.Empty() && s.given == 0 }

// BindKeys gives a viewer those keys.
func (s *Search) BindKeys(root *tui.Tag, next, previous func()) {
	if s.Steps() {
		find.BindKeys(root, next, previous)
	}
}
