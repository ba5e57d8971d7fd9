package patch

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// sides returns the two texts that a document was made from, and how many lines it calls changed.
func sides(doc *Document) (oldText, newText string, changed int) {
	var before, after strings.Builder
	for _, line := range doc.Lines {
		if line.Kind != Added {
			before.WriteString(line.Text + "\n")
		}
		if line.Kind != Removed {
			after.WriteString(line.Text + "\n")
		}
		if line.Kind != Context {
			changed++
		}
	}
	return before.String(), after.String(), changed
}

func TestComparingFindsBothTextsAndFewChanges(t *testing.T) {
	for seed := range seeds.Count(t, 60) {
		r := rand.New(rand.NewPCG(seed, 0))
		variety := []int{8, 300, 1 << 30}[seed%3]
		line := func() string { return fmt.Sprintln(r.IntN(variety)) }
		lines := make([]string, 3000)
		for i := range lines {
			lines[i] = line()
		}
		oldText, edits := strings.Join(lines, ""), 1+r.IntN(400)
		for range edits {
			at := r.IntN(len(lines))
			if r.IntN(2) == 0 {
				lines = slices.Delete(lines, at, at+1)
			} else {
				lines = slices.Insert(lines, at, line())
			}
		}
		newText := strings.Join(lines, "")
		gotOld, gotNew, changed := sides(Compare(oldText, newText, ""))
		if gotOld != oldText || gotNew != newText || changed > edits*3/2 {
			t.Fatalf("seed %d: %d lines changed for %d edits; the texts match: %v, %v", seed, changed, edits, gotOld == oldText, gotNew == newText)
		}
	}
}

func TestAMovedBlockIsAllThatChanges(t *testing.T) {
	var lines []string
	for i := range 2000 {
		lines = append(lines, fmt.Sprintln(i))
	}
	moved := slices.Concat(lines[300:], lines[:300])
	if _, _, changed := sides(Compare(strings.Join(lines, ""), strings.Join(moved, ""), "")); changed != 600 {
		t.Errorf("%d lines changed", changed)
	}
}

func TestComparingTheEdges(t *testing.T) {
	for _, c := range [][3]string{
		{"a\n", "a\n", "note No changes"},
		{"", "a\n", "title f  +1 -0\n0 1 +a"},
		{"a\n", "", "title f  +0 -1\n1 0 -a"},
		{"a\nb", "a\nb\n", "title f  +1 -1\n1 1  a\n2 0 -b$\n0 2 +b"},
		{"a\x00b", "c", "note Binary files differ"},
	} {
		if got := show(Compare(c[0], c[1], "f")); got != c[2] {
			t.Errorf("from %q to %q:\n%s", c[0], c[1], got)
		}
	}
}

func TestChangedWords(t *testing.T) {
	for _, c := range [][3]string{
		{"the quick brown fox", "the slow red fox", "the [quick brown] fox/the [slow red] fox"},
		{"x := a.old(1,2)", "x := a.new(1,3)", "x := a.[old](1,[2])/x := a.[new](1,[3])"},
		{"end", "end  ", "end/end[  ]"},
		{"a 👩‍👩‍👧 cafe", "a 👩‍👩‍👦 cafe", "a [👩‍👩‍👧] cafe/a [👩‍👩‍👦] cafe"},
		{"nothing alike", "whatever else", "nothing alike/whatever else"},
		{"call(a)", "// why\ncall(b)", "call([a])/// why/call([b])"},
	} {
		doc := Compare(c[0]+"\n", c[1]+"\n", "")
		var marked []string
		for i, line := range doc.Lines {
			text := line.Text
			for _, r := range slices.Backward(doc.ChangedWords(i)) {
				text = text[:r.Start] + "[" + text[r.Start:r.End] + "]" + text[r.End:]
			}
			marked = append(marked, text)
		}
		if got := strings.Join(marked, "/"); got != c[2] {
			t.Errorf("got %s, want %s", got, c[2])
		}
	}
}
