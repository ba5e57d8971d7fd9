package layout

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/chunk"
)

type (
	childTree  = chunk.Tree[*member, summary]
	childChunk = chunk.Chunk[*member, summary]
)

// A member is a box as its parent's chunks see it, which keeps their calls out of its API.
type member Box

func (m *member) Leaf() **childChunk { return &(*Box)(m).needMemory().leaf }

// leaf returns the parent's chunk that b is in, or nil.
func (b *Box) leaf() *childChunk {
	if b.memory == nil {
		return nil
	}
	return b.memory.leaf
}

func (m *member) Move(by image.Point) {
	if m.placing == withFlow {
		m.pos = pair{m.pos[horizontal] + float64(by.X), m.pos[vertical] + float64(by.Y)}
		m.rect = m.rect.moved(by)
	}
}

// A summary is what a box with many children knows of a run of them.
type summary struct {
	tallies []tally
	start   int  // where along the main axis a list placed them
	placed  bool // nothing that their places rest on has changed since

	coverage coverage
	finished bool // none of them is dirty, and coverage is true
}

// chunks returns the root of the chunks that b's children are in, or nil if it has few.
func (b *Box) chunks() *childChunk {
	if b.extra() == nil {
		return nil
	}
	return b.extra().children.Root
}

// enterChunks adds a new child to b's chunks, or makes those once there are enough children.
func (b *Box) enterChunks(child *Box) {
	if b.chunks() != nil {
		b.extra().children.InsertAfter((*member)(child), (*member)(child.prev))
		return
	}
	if b.countChildren() <= chunk.LeafSize {
		return
	}
	tree := &b.needExtra().children
	for sibling := b.first; sibling != nil; sibling = sibling.next {
		tree.InsertAfter((*member)(sibling), (*member)(sibling.prev))
	}
	if b.mayBeList() {
		b.mark(stale) // a list rests on other answers of its children
	}
}

// outdateChunks drops all that the parent's chunks have worked out from b's style and answers.
func (b *Box) outdateChunks() {
	for c := b.leaf(); c != nil; c = c.Parent {
		c.Summary.tallies = c.Summary.tallies[:0]
		c.Summary.placed = false
	}
}

// slid returns how far b has moved with its chunks, which neither its pos nor its rect includes.
func (b *Box) slid() image.Point {
	if b.placing != withFlow {
		return image.Point{}
	}
	return b.leaf().Offset()
}

// siblings is some of a box's children, from first up to end, which is nil behind the last child.
type siblings struct{ first, end *Box }

func (b *Box) allChildren() siblings { return siblings{first: b.first} }

func membersOf(c *childChunk) siblings { return siblings{(*Box)(c.First()), c.Last().next} }

func (b *Box) countChildren() (count int) {
	for child := b.first; child != nil; child = child.next {
		count++
	}
	return count
}
