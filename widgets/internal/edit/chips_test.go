package edit

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
)

func TestRandomEditingWithChips(t *testing.T) {
	actions, seen := allActions(), 0
	count := seeds.Count(t, 200)
	for seed := range count {
		random := rand.New(rand.NewPCG(seed, 1))
		b := &Buffer{Multiline: true, ChipSize: 12}
		b.Reset("x")
		var face Face
		var rows Rows
		var recall Recall
		width := 2 + random.IntN(30)
		for range 40 {
			for range 1 + random.IntN(2) { // a face may miss a step
				switch n := random.IntN(10); {
				case n < 2:
					b.Type(pieces[random.IntN(len(pieces))])
				case n < 4:
					b.Paste(randomText(random, 10))
				case n < 5 && !recall.Newer(b, []string{"old"}):
					recall.Older(b, []string{"old"})
				case n >= 5:
					b.Do(actions[random.IntN(len(actions))])
				}
				adoptRandomly(t, b, random)
			}
			seen += len(b.chips)
			rows.Update(&face.Shown, face.Follow(b, nil, "chip"), width)
			checkRows(t, &face.Shown, &rows)
			checkChips(t, b, &face)
			if t.Failed() {
				t.Fatalf("seed %d: %q with chips %v", seed, format(b), b.chips)
			}
		}
		checkHistory(t, b, "x")
	}
	if seen < 5*int(count) {
		t.Errorf("only %d chips came up", seen)
	}
}

func checkChips(t *testing.T, b *Buffer, face *Face) {
	var fresh Face
	if fresh.foldChips(b) != face.Shown.text || !slices.Equal(fresh.folds, face.folds) {
		t.Errorf("the face shows %q", face.Shown.text)
	}
	for _, end := range []int{b.selection.Anchor, b.Caret()} {
		if _, inside := b.chips.around(end); inside || face.Unfold(face.fold(end, false), false) != end {
			t.Errorf("%d is inside a chip, or is lost in folding", end)
		}
	}
}

func TestAParentsChangeInsideAChipUnfoldsIt(t *testing.T) {
	b := &Buffer{ChipSize: 4}
	b.Paste("abcdef")
	accept(b)
	b.Adopt(">abcdef")
	if !slices.Equal(b.chips, chips{tui.Range{Start: 1, End: 7}}) {
		t.Errorf("a change before it left %v", b.chips)
	}
	b.Adopt(">abXef")
	if len(b.chips) > 0 {
		t.Errorf("a change inside it left %v", b.chips)
	}
}
