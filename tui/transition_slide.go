package tui

import (
	"fmt"
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/layout"
)

// slider moves the rows of a [TransitionGroup] from their old places to their new ones. It notes where
// those in view are before a change, offsets them back there after its layout, and lets the offset go.
type slider struct {
	director *director
	rows     map[*element.Element]*slidingRow
	seen     map[*element.Element]bool // since the last layout
	due      []*slidingRow
}

type slidingRow struct {
	transit.Element
	step       slideStep
	from       image.Point
	wasVisible bool
	stopTimer  func()
}

type slideStep uint8

const (
	atRest slideStep = iota
	noted            // its old place is known
	offset           // it is shown there
	letLoose
	sliding
)

// The methods that a director calls do nothing for a nil slider, which is a Transition's.

func (s *slider) add(e transit.Element) {
	if s != nil && s.rows[hostOf(e)] == nil {
		s.rows[hostOf(e)] = &slidingRow{Element: e}
	}
}

func (s *slider) remove(e transit.Element) {
	if s == nil {
		return
	}
	if row := s.rows[hostOf(e)]; row != nil {
		row.step = atRest
		callIfSet(row.stopTimer)
		delete(s.rows, hostOf(e))
	}
}

func (s *slider) releaseAll() {
	if s == nil {
		return
	}
	for _, row := range s.rows {
		row.Release()
	}
}

// noteAround notes the places of e and of its neighbours, as far as they are in view.
func (s *slider) noteAround(e transit.Element) {
	if s == nil {
		return
	}
	centre := hostOf(e)
	s.note(centre)
	for _, next := range [...]func(*element.Element) *element.Element{(*element.Element).Prev, (*element.Element).Next} {
		for other := next(centre); other != nil && !s.seen[other]; other = next(other) {
			if other.Displayed() && !other.Bounds().Empty() && other.VisibleBounds().Empty() {
				break
			}
			s.note(other)
		}
	}
}

func (s *slider) note(e *element.Element) {
	if s.seen[e] {
		return
	}
	if s.seen == nil {
		s.seen = map[*element.Element]bool{}
	}
	s.seen[e] = true
	row := s.rows[e]
	if row == nil || !s.mayMove(row) {
		return
	}
	callIfSet(row.stopTimer)
	if row.step != atRest {
		row.Dress(transit.Looks{Style: "transition: none"}) // so that the layout finds it at its real place
	}
	if row.step == atRest || row.step == sliding {
		s.due = append(s.due, row)
	}
	row.step = noted
	row.from = placeInParent(e)
	row.wasVisible = !e.VisibleBounds().Empty()
}

// mayMove is false for a row that is on its way in, and for one whose top and left are its own.
func (s *slider) mayMove(row *slidingRow) bool {
	e := hostOf(row)
	return s.director.state.actors[row.Element] == nil && e.Displayed() && e.Computed().Layout.Position == layout.Relative
}

func placeInParent(e *element.Element) image.Point {
	return e.Bounds().Min.Sub(e.Parent().Bounds().Min).Add(e.Parent().ScrollOffset())
}

// advance runs after a layout.
func (s *slider) advance() {
	if s == nil {
		return
	}
	due := s.due
	s.due, s.seen = nil, nil
	for _, row := range due {
		if s.step(row) {
			s.due = append(s.due, row)
			row.Again()
		}
	}
}

// step reports whether the row needs another, after the next layout.
func (s *slider) step(row *slidingRow) bool {
	e, ctx := hostOf(row), s.director.state.ctx
	switch {
	case row.step == atRest:
		return false
	case !s.mayMove(row):
	case row.step == noted:
		back := row.from.Sub(placeInParent(e))
		if back != (image.Point{}) && (row.wasVisible || !e.VisibleBounds().Empty()) {
			row.step = offset
			row.Dress(transit.Looks{Style: fmt.Sprintf("transition: none; left: %d; top: %d", back.X, back.Y)})
			return true
		}
	case row.step == offset:
		row.step = letLoose
		row.Dress(transit.Looks{Class: s.director.name + "-move", Style: "left: 0; top: 0"})
		return true
	case e.TransitionLeft(ctx.Now()) > 0:
		row.step = sliding
		row.stopTimer = ctx.After(e.TransitionLeft(ctx.Now()), row.rest)
		return false
	}
	row.rest()
	return false
}

func (row *slidingRow) rest() {
	row.step = atRest
	row.Dress(transit.Looks{})
}
