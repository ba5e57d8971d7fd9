package chunk

import (
	"slices"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// InsertAfter puts m behind after, or first if that is the zero M.
func (t *Tree[M, S]) InsertAfter(m, after M) {
	var none M
	var leaf *Chunk[M, S]
	switch {
	case t.Root == nil:
		leaf = &Chunk[M, S]{Members: make([]M, 0, LeafSize)}
		t.Root = leaf
	case after == none:
		leaf = *t.Root.First().Leaf()
	default:
		leaf = *after.Leaf()
	}
	t.Open(leaf)
	at := slices.Index(leaf.Members, after) + 1
	if len(leaf.Members) == LeafSize {
		kept := LeafSize / 2
		if after == t.Root.Last() {
			kept = LeafSize // so a list that only grows at its end has full leaves
		}
		next := t.splitLeaf(leaf, kept)
		if at >= kept {
			leaf, at = next, at-kept
		}
	}
	leaf.Members = splice.Insert(leaf.Members, at, m)
	*m.Leaf() = leaf
}

// splitLeaf returns a new leaf, which follows an open one and takes all but its first members.
func (t *Tree[M, S]) splitLeaf(leaf *Chunk[M, S], kept int) *Chunk[M, S] {
	next := &Chunk[M, S]{Members: append(make([]M, 0, LeafSize), leaf.Members[kept:]...)}
	leaf.Members = slices.Delete(leaf.Members, kept, len(leaf.Members))
	for _, m := range next.Members {
		*m.Leaf() = next
	}
	t.attach(next, leaf)
	return next
}

// attach puts c behind an open chunk of the same depth.
func (t *Tree[M, S]) attach(c, after *Chunk[M, S]) {
	if after.Parent == nil {
		t.Root = newParent([]*Chunk[M, S]{after})
	}
	parent := after.Parent
	c.Parent = parent
	parent.Parts = splice.Insert(parent.Parts, after.index()+1, c)
	if len(parent.Parts) > fanOut {
		next := newParent(parent.Parts[fanOut/2:])
		parent.Parts = slices.Delete(parent.Parts, fanOut/2, len(parent.Parts))
		t.attach(next, parent)
	}
}

func newParent[M, S any](parts []*Chunk[M, S]) *Chunk[M, S] {
	parent := &Chunk[M, S]{Parts: append(make([]*Chunk[M, S], 0, fanOut+1), parts...)}
	for _, part := range parts {
		part.Parent = parent
	}
	return parent
}

// Remove takes m out. Chunks go when they are empty, and are never merged: removals cannot deepen a tree.
func (t *Tree[M, S]) Remove(m M) {
	c := *m.Leaf()
	t.Open(c)
	at := slices.Index(c.Members, m)
	c.Members = slices.Delete(c.Members, at, at+1)
	*m.Leaf() = nil
	for ; len(c.Members)+len(c.Parts) == 0; c = c.Parent {
		if c.Parent == nil {
			t.Root = nil
			return
		}
		at = c.index()
		c.Parent.Parts = slices.Delete(c.Parent.Parts, at, at+1)
	}
	for len(t.Root.Parts) == 1 {
		t.PushShift(t.Root)
		t.Root = t.Root.Parts[0]
		t.Root.Parent = nil
	}
}

// Clear takes all the members out.
func (t *Tree[M, S]) Clear() {
	if t.Root != nil {
		t.release(t.Root)
		t.Root = nil
	}
}

func (t *Tree[M, S]) release(c *Chunk[M, S]) {
	t.PushShift(c)
	for _, part := range c.Parts {
		t.release(part)
	}
	for _, m := range c.Members {
		*m.Leaf() = nil
	}
}
