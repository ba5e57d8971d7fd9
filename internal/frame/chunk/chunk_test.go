package chunk

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"
)

// A bead is a member that also knows where it ought to be. A chunk's summary is its number of beads.
type bead struct {
	leaf       *Chunk[*bead, int]
	held, want image.Point
}

func (b *bead) Leaf() **Chunk[*bead, int] { return &b.leaf }
func (b *bead) Move(by image.Point)       { b.held = b.held.Add(by) }

// collect returns the beads under c and its height, and checks what the tree promises on the way.
func collect(t *testing.T, c *Chunk[*bead, int]) (beads []*bead, height int) {
	if c == nil {
		return nil, 0
	}
	for _, b := range c.Members {
		if b.leaf != c || b.held.Add(c.Offset()) != b.want {
			t.Fatalf("a bead is at %v, want %v, or has lost its leaf", b.held.Add(c.Offset()), b.want)
		}
	}
	beads = slices.Clone(c.Members)
	for _, part := range c.Parts {
		inside, below := collect(t, part)
		if part.Parent != c || height != 0 && below != height {
			t.Fatal("the tree is out of shape")
		}
		beads, height = append(beads, inside...), below
	}
	if len(beads) == 0 || c.Summary != 0 && c.Summary != len(beads) {
		t.Fatalf("a chunk of %d has the summary %d", len(beads), c.Summary)
	}
	c.Summary = len(beads)
	return beads, height + 1
}

func TestEditsKeepOrderAndPositions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var tree Tree[*bead, int]
	var model []*bead
	for step := range 4000 {
		growing := step%2000 < 800
		switch op := random.IntN(10); {
		case len(model) == 0 || op == 0 || growing && op < 7:
			at := min(random.IntN(len(model)*5/4+1), len(model))
			var after *bead
			if at > 0 {
				after = model[at-1]
			}
			b := &bead{held: image.Pt(step, 1), want: image.Pt(step, 1)}
			tree.InsertAfter(b, after)
			model = slices.Insert(model, at, b)
		case op < 8:
			at := random.IntN(len(model))
			tree.Remove(model[at])
			if b := model[at]; b.held != b.want {
				t.Fatalf("a bead left from %v, want %v", b.held, b.want)
			}
			model = slices.Delete(model, at, at+1)
		default:
			from, by := random.IntN(len(model)), image.Pt(random.IntN(9), -1)
			span := model[from : from+1+random.IntN(len(model)-from)]
			move := func(b *bead) { b.Move(by) }
			tree.Span(span[0], span[len(span)-1], move, func(c *Chunk[*bead, int]) { c.Shift = c.Shift.Add(by) })
			for _, b := range span {
				b.want = b.want.Add(by)
			}
		}
		if beads, _ := collect(t, tree.Root); !slices.Equal(beads, model) {
			t.Fatalf("step %d: the order is wrong", step)
		}
	}
}

func TestASpanTakesFewSteps(t *testing.T) {
	var tree Tree[*bead, int]
	var last *bead
	for range 100_000 {
		b := new(bead)
		tree.InsertAfter(b, last)
		last = b
	}
	steps := 0
	tree.Span(tree.Root.First(), last, func(*bead) { steps++ }, func(*Chunk[*bead, int]) { steps++ })
	if steps > 100 {
		t.Errorf("%d steps", steps)
	}
}
