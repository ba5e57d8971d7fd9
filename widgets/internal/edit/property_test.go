package edit

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
)

// pieces join in every way that clusters can.
var pieces = []string{
	"a", "word", " ", "  ", "-", "\t", "\n", "\r", "\r\n", "\u2028", "\x1b", "\x00", "\u0085", "\xff", "\x80", "\xe6\x8e",
	"接", "é", "\u0301", "\u200d", "\u200b", "\ufe0f", "👩", "👨‍👩‍👧‍👦", "🏽", "🇩", "🇪", "1\u20e3", "ᄒ", "ᅡ", "ᆫ", "क्", "षि", "\u0600",
}

func randomText(random *rand.Rand, most int) string {
	var text strings.Builder
	for range random.IntN(most + 1) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func allActions() []string {
	return slices.DeleteFunc(strings.Split(Keys, "."), func(word string) bool { return !strings.HasPrefix(word, "edit:") })
}

func TestRandomEditing(t *testing.T) {
	actions := allActions()
	for seed := range seeds.Count(t, 300) {
		random := rand.New(rand.NewPCG(seed, 0))
		b, first := &Buffer{Multiline: seed%2 == 0}, "x"+randomText(random, 12)
		b.Reset(first)
		var rows Rows
		var window Window
		width := 2 + random.IntN(12)
		rows.Update(b, Splice{}, width)
		for range 80 {
			before := b.text
			switch n := random.IntN(10); {
			case n < 3:
				b.Type(pieces[random.IntN(len(pieces))])
			case n < 4:
				b.Insert(randomText(random, 5))
			case n < 5:
				b.Select(random.IntN(len(before)+1), random.IntN(len(before)+1))
			default:
				b.Do(actions[random.IntN(len(actions))])
			}
			change := adoptRandomly(t, b, random)
			if before[:change.At]+b.text[change.At:][:change.Inserted]+before[change.At+change.Removed:] != b.text {
				t.Errorf("%+v does not lead from %q", change, before)
			}
			checkBoundaries(t, b)
			if b.Multiline {
				rows.Update(b, change, width)
				checkRows(t, b, &rows)
			} else {
				checkWindow(t, b, &window, width)
			}
			if t.Failed() {
				t.Fatalf("seed %d: %q", seed, format(b))
			}
		}
		if checkHistory(t, b, first); t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

// adoptRandomly plays a parent that mostly accepts, but also refuses, rewrites and makes changes of its own.
func adoptRandomly(t *testing.T, b *Buffer, random *rand.Rand) Splice {
	text, proposed := b.Proposal()
	if !proposed {
		text = b.text
	}
	switch random.IntN(10) {
	case 0:
		was, done := format(b), b.history.done
		if text == b.text {
			break // there is nothing to refuse
		}
		if change := b.Adopt(b.text); change != (Splice{}) || format(b) != was || b.history.done != done {
			t.Errorf("a refused edit left a trace on %q", was)
		}
		return Splice{}
	case 1:
		from := random.IntN(len(text) + 1)
		text = text[:from] + randomText(random, 2) + text[min(from+random.IntN(6), len(text)):]
	}
	return b.Adopt(text)
}

// checkBoundaries compares the searches from the caret with a scan of the whole text.
func checkBoundaries(t *testing.T, b *Buffer) {
	boundaries := []int{0}
	for c := range b.Ruler.Clusters(b.text) {
		if boundaries = append(boundaries, c.End); b.Previous(c.End) != c.Start || b.snap(c.Start+1) != c.End {
			t.Errorf("the cluster from %d to %d is not found from its end, or from inside", c.Start, c.End)
		}
	}
	if !slices.Contains(boundaries, b.Caret()) || !slices.Contains(boundaries, b.selection.Anchor) {
		t.Error("the selection ends inside a cluster")
	}
}

func checkRows(t *testing.T, b *Buffer, rows *Rows) {
	edited := make([]tui.Range, rows.Len())
	for row := range edited {
		edited[row] = rows.Row(row)
	}
	if fresh := b.Ruler.Wrap(b.text, rows.width); !slices.Equal(edited, fresh) {
		t.Errorf("the rows at width %d are %v, but a fresh wrap gives %v", rows.width, edited, fresh)
		return
	}
	row := rows.Find(b.Caret())
	if r := rows.Row(row); b.Caret() < r.Start || b.Caret() > r.End {
		t.Errorf("the caret is outside its row, %v", r)
	}
	if shown := rows.Show(b, row).String(); strings.TrimRight(shown, " ") != strings.TrimRight(b.slice(rows.Row(row)), " ") {
		t.Errorf("row %d shows as %q", row, shown)
	}
}

func checkWindow(t *testing.T, b *Buffer, window *Window, width int) {
	shown, column := window.Show(b, width)
	if b.Ruler.Width(shown.String()) > width || column >= width {
		t.Errorf("%q with the caret at %d is wider than %d", shown, column, width)
	}
	if _, cells := b.glyph(b.Caret(), b.Next(b.Caret())); cells > 0 && window.Offset(b, column) != b.Caret() {
		t.Errorf("a click on the caret leads to %d", window.Offset(b, column))
	}
}

func checkHistory(t *testing.T, b *Buffer, first string) {
	last, steps := b.text, b.history.done
	press(t, b, strings.Repeat("ctrl+z ", steps))
	if b.text != first {
		t.Errorf("undoing everything gives %q, want %q", b.text, first)
	}
	press(t, b, strings.Repeat("alt+z ", steps))
	if b.text != last {
		t.Errorf("redoing everything gives %q, want %q", b.text, last)
	}
}
