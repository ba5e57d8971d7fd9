package toollayer

import (
	"iter"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// rowSet is a set of rows. It is empty only if its length is zero.
type rowSet []bool

func (s *rowSet) add(from, to int) {
	for y := max(from, 0); y < min(to, cell.MaxSide); y++ {
		for len(*s) <= y {
			*s = append(*s, false)
		}
		(*s)[y] = true
	}
}

func (s *rowSet) addFrame(frame *cell.Frame) {
	for _, shift := range frame.Shifts {
		s.add(shift.Area.Min.Y, shift.Area.Max.Y)
	}
	for _, span := range frame.Damage {
		s.add(span.Y, span.Y+1)
	}
}

func (s *rowSet) clear() { *s = (*s)[:0] }

func (s *rowSet) below(limit int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for y, in := range (*s)[:min(len(*s), limit)] {
			if in && !yield(y) {
				return
			}
		}
	}
}
