// Package chunk keeps the children of a large container in a B-tree, so that layout and painting can
// pass over a run of them, or move it, in one step.
//
// A member's position is what it holds itself, plus the Shift of its leaf and of each chunk above that.
// No edit changes a position.
package chunk

import (
	"image"
	"slices"
)

const (
	// LeafSize is the most members in a leaf. A container with no more children has no use for a tree.
	LeafSize = 16
	fanOut   = 8
)

// A Chunk is a run of members. A leaf has Members, and any other chunk has Parts. None is empty.
type Chunk[M, S any] struct {
	Parent  *Chunk[M, S]
	Parts   []*Chunk[M, S]
	Members []M
	// Shift is how far all the members have moved without being told.
	Shift image.Point
	// Summary is what the tree's user knows of the members, leaving out Shift. An edit zeroes it.
	Summary S
}

// Offset returns what must be added to the positions that a leaf's members hold. It is zero for nil.
func (c *Chunk[M, S]) Offset() (offset image.Point) {
	for ; c != nil; c = c.Parent {
		offset = offset.Add(c.Shift)
	}
	return offset
}

// First returns the chunk's first member.
func (c *Chunk[M, S]) First() M {
	for c.Parts != nil {
		c = c.Parts[0]
	}
	return c.Members[0]
}

// Last returns the chunk's last member.
func (c *Chunk[M, S]) Last() M {
	for c.Parts != nil {
		c = c.Parts[len(c.Parts)-1]
	}
	return c.Members[len(c.Members)-1]
}

func (c *Chunk[M, S]) index() int { return slices.Index(c.Parent.Parts, c) }

// A Member is something that a tree can hold. C is a pointer to the tree's type of chunk.
type Member[C any] interface {
	comparable
	// Leaf returns the field in which the tree notes the member's leaf, or nil.
	Leaf() *C
	// Move adds to the position that the member holds.
	Move(by image.Point)
}

// A Tree is a sequence of members. The zero Tree is empty.
type Tree[M Member[*Chunk[M, S]], S any] struct {
	Root *Chunk[M, S]
}

// PushShift hands c's Shift down to its parts or members, which outdates any positions in its Summary.
func (t *Tree[M, S]) PushShift(c *Chunk[M, S]) {
	if c.Shift == (image.Point{}) {
		return
	}
	for _, part := range c.Parts {
		part.Shift = part.Shift.Add(c.Shift)
	}
	for _, m := range c.Members {
		m.Move(c.Shift)
	}
	c.Shift = image.Point{}
}

// Open prepares c for an edit: neither it nor any chunk above it is left with a Shift or a Summary.
func (t *Tree[M, S]) Open(c *Chunk[M, S]) {
	if c == nil {
		return
	}
	t.Open(c.Parent)
	t.PushShift(c)
	var unknown S
	c.Summary = unknown
}

// Span opens the leaves of first and last. Then it covers the members from the one to the other, in no
// special order, with calls of single for a few of them and of whole for chunks that hold the rest.
func (t *Tree[M, S]) Span(first, last M, single func(M), whole func(*Chunk[M, S])) {
	left, right := *first.Leaf(), *last.Leaf()
	t.Open(left)
	t.Open(right)
	from, to := slices.Index(left.Members, first), slices.Index(right.Members, last)
	if left == right {
		each(left.Members[from:to+1], single)
		return
	}
	each(left.Members[from:], single)
	each(right.Members[:to+1], single)
	for left.Parent != right.Parent {
		each(left.Parent.Parts[left.index()+1:], whole)
		each(right.Parent.Parts[:right.index()], whole)
		left, right = left.Parent, right.Parent
	}
	each(left.Parent.Parts[left.index()+1:right.index()], whole)
}

func each[T any](all []T, visit func(T)) {
	for _, one := range all {
		visit(one)
	}
}
