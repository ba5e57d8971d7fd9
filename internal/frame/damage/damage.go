// Package damage keeps sets of screen cells, such as those that must be painted again.
package damage

import (
	"image"
	"math/bits"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

const wordBits = 64

// Set is a set of the cells of a screen, one bit for each. The zero value has no cells.
type Set struct {
	bounds      image.Rectangle
	words       []uint64
	stride      int // words in a row
	top, bottom int // no row outside these has a cell in the set
	full        bool
}

// Resize empties the set, and gives it a screen of the given size.
func (s *Set) Resize(size image.Point) {
	stride := (size.X + wordBits - 1) / wordBits
	words := slices.Grow(s.words[:0], stride*size.Y)[:stride*size.Y]
	clear(words)
	*s = Set{bounds: image.Rectangle{Max: size}, words: words, stride: stride}
}

// Full reports whether the whole screen was added at once, so that adding more is in vain.
func (s *Set) Full() bool { return s.full }

// Add puts the part of r that is on the screen in the set.
func (s *Set) Add(r image.Rectangle) {
	r = r.Intersect(s.bounds)
	if r.Empty() || s.full {
		return
	}
	s.full = r == s.bounds
	s.include(r)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := s.row(y)
		for w := r.Min.X / wordBits; w*wordBits < r.Max.X; w++ {
			row[w] |= mask(r, w)
		}
	}
}

// Remove takes r out of the set.
func (s *Set) Remove(r image.Rectangle) {
	r = r.Intersect(s.bounds)
	s.full = s.full && r.Empty()
	for y := max(r.Min.Y, s.top); y < min(r.Max.Y, s.bottom); y++ {
		row := s.row(y)
		for w := r.Min.X / wordBits; w*wordBits < r.Max.X; w++ {
			row[w] &^= mask(r, w)
		}
	}
}

// Subtract takes out the cells of another set of the same size.
func (s *Set) Subtract(other *Set) {
	s.full = s.full && other.top == other.bottom
	for i := max(s.top, other.top) * s.stride; i < min(s.bottom, other.bottom)*s.stride; i++ {
		s.words[i] &^= other.words[i]
	}
}

// Missing counts the cells of r, which must be on the screen, that are not in the set.
func (s *Set) Missing(r image.Rectangle) (count int) {
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := s.row(y)
		for w := r.Min.X / wordBits; w*wordBits < r.Max.X; w++ {
			count += bits.OnesCount64(mask(r, w) &^ row[w])
		}
	}
	return count
}

// AddDifference adds the cells that are in just one of two sets of the same size.
func (s *Set) AddDifference(a, b *Set) {
	for i := range s.words {
		if differing := a.words[i] ^ b.words[i]; differing != 0 {
			s.words[i] |= differing
			s.include(image.Rect(0, i/s.stride, 1, i/s.stride+1))
		}
	}
}

// Has reports whether the cell, which must be on the screen, is in the set.
func (s *Set) Has(x, y int) bool { return s.row(y)[x/wordBits]>>(x%wordBits)&1 != 0 }

// Clear empties the set.
func (s *Set) Clear() {
	clear(s.words[s.top*s.stride : s.bottom*s.stride])
	s.top, s.bottom, s.full = 0, 0, false
}

// Shift moves the set's cells as a grid would move them. The rows that it uncovers are empty.
func (s *Set) Shift(shift cell.Shift) {
	area := shift.Area.Intersect(s.bounds)
	if s.top == s.bottom || area.Empty() {
		return
	}
	s.full = false
	s.include(area)
	for w := area.Min.X / wordBits; w*wordBits < area.Max.X; w++ {
		s.shiftColumn(w, mask(area, w), area, shift.Lines)
	}
}

// shiftColumn moves some bits of one word in each of an area's rows.
func (s *Set) shiftColumn(w int, moving uint64, area image.Rectangle, lines int) {
	y, step := area.Min.Y, 1
	if lines < 0 {
		y, step = area.Max.Y-1, -1
	}
	for range area.Dy() {
		word := &s.words[y*s.stride+w]
		*word &^= moving
		if from := y + lines; from >= area.Min.Y && from < area.Max.Y {
			*word |= s.words[from*s.stride+w] & moving
		}
		y += step
	}
}

// AppendSpans appends the set as the fewest spans, in reading order.
func (s *Set) AppendSpans(spans []cell.Span) []cell.Span {
	for y := s.top; y < s.bottom; y++ {
		for w, word := range s.row(y) {
			for word != 0 {
				skipped := bits.TrailingZeros64(word)
				length := bits.TrailingZeros64(^(word >> skipped))
				word &^= 1<<(skipped+length) - 1
				start := w*wordBits + skipped
				if last := len(spans) - 1; last >= 0 && spans[last].Y == y && spans[last].End == start {
					spans[last].End += length
				} else {
					spans = append(spans, cell.Span{Y: y, Start: start, End: start + length})
				}
			}
		}
	}
	return spans
}

func (s *Set) row(y int) []uint64 { return s.words[y*s.stride:][:s.stride] }

func (s *Set) include(r image.Rectangle) {
	if s.top == s.bottom {
		s.top = r.Min.Y
	}
	s.top, s.bottom = min(s.top, r.Min.Y), max(s.bottom, r.Max.Y)
}

// mask returns the bits of word w that lie within r's columns.
func mask(r image.Rectangle, w int) uint64 {
	from, to := max(r.Min.X-w*wordBits, 0), min(r.Max.X-w*wordBits, wordBits)
	return (1<<to - 1) &^ (1<<from - 1)
}
