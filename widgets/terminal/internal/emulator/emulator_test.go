package emulator

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	uv "github.com/charmbracelet/ultraviolet"

	"github.com/blocktui/blocktui/tui"
)

func fed(width, height int, output string) *Emulator {
	e := New(image.Pt(width, height), 100, tui.Ruler{})
	feed(e, output)
	return e
}

func feed(e *Emulator, output string) {
	for rest := []byte(output); len(rest) > 0; {
		rest = e.Feed(rest)
	}
}

// shown joins the rows of the history and the screen with |, marks the screen's top with ^, and leaves out blank rows at the end.
func shown(e *Emulator) string {
	var rows []string
	for y := e.First(); y < e.Top()+e.size.Y; y++ {
		row := e.Text(image.Pt(0, y), image.Pt(e.size.X, y))
		if y == e.Top() && y > e.First() {
			row = "^" + row
		}
		rows = append(rows, row)
	}
	return strings.TrimRight(strings.Join(rows, "|"), "|")
}

func TestOutputShowsAsInXterm(t *testing.T) {
	for _, c := range []struct{ name, output, want string }{
		{"wrapping", "abcdefgh", "abcdef|gh"},
		{"a full row does not wrap by itself", "abcdef\r\ng", "abcdef|g"},
		{"no wrapping", "\x1b[?7labcdefgh", "abcdeh"},
		{"a wide character that does not fit", "abcde漢x", "abcde|漢x"},
		{"a wide character that just fits", "abcd漢x", "abcd漢|x"},
		{"half of a wide character overwritten", "漢字\x1b[2G語", " 語"},
		{"a mark after a change of colour", "e\x1b[31m\u0301x", "e\u0301x"},
		{"a mark in the last column", "abcdee\u0301x", "abcdee\u0301|x"},
		{"a mark with nothing before it", "ab\r\u0301", "ab"},
		{"an emoji of several characters", "👨‍👩‍👧abcde", "👨‍👩‍👧abcd|e"},
		{"broken UTF-8", "a\xe6b\xff\x9bc", "a�b��c"},
		{"a C1 control", "a\u009b2Jb", "a2Jb"},
		{"insert mode", "abc\r\x1b[4hX漢", "X漢abc"},
		{"deleting before wide characters", "a漢字\r\x1b[P", "漢字"},
		{"inserting", "abcdef\x1b[2G\x1b[2@", "a  bcd"},
		{"erasing above", "ab\r\ncdef\x1b[2G\x1b[1J", "|  ef"},
		{"erasing the line past its edge", "abcdef\x1b[Kg", "abcdef|g"},
		{"a count of zero is one", "ab\x1b[0Dc", "ac"},
		{"line drawing", "\x1b(0lq\x1b(Bq\x1b)0\x0ek\x0fk", "┌─q┐k"},
		{"repeating", "é\x1b[2b", "ééé"},
		{"next line", "a\x1bEb", "a|b"},
		{"saving the cursor", "a\x1b[s\r\nb\x1b[uc", "ac|b"},
		{"scrolling", "1\r\n2\r\n3\r\n4\r\n5", "1|2|^3|4|5"},
		{"scrolling between margins", "1\x1b[2;3r\x1b[2H2\r\n3\r\n4", "1|3|4"},
		{"a margin past the edge", "\x1b[2;99r1\r\n2\r\n3\r\n4", "1|3|4"},
		{"origin", "\x1b[2;3r\x1b[?6ha\x1b7\x1b[2;2fb\x1b8c", "|ac| b"},
		{"a deleted line is not history", "1\r\n2\x1b[H\x1b[M", "2"},
		{"clearing keeps the text above", "1\r\n2\x1b[H\x1b[2J3", "1|2|^3"},
		{"clearing the history leaves the screen", "1\r\n2\r\n3\r\n4\x1b[3J", "2|3|4"},
		{"the alternate screen", "1\r\n2\r\n3\r\n4\x1b[?1049h\x1b[Ha\n\n\n\nb", "|| b"},
		{"back from it", "ab\x1b[?1049h\x1b[3;3H\x1b7x\n\n\x1b[?1049lc", "abc"},
		{"its oldest form", "ab\x1b[?47hx\x1b[?47l", "ab"},
		{"strings show nothing", "a\x1b]52;c;eA==\a\x1bPq✳x\x1b\\\x1b_G✳y\x1b\\\x1b]0;✳ z\ab", "ab"},
		{"huge counts", "a\x1b[999999999b\x1b[999999999I\x1b[999999999X\x1b[999999999P\x1b[999999999Z", "aaaaa"},
		{"a reset", "\x1b[?1049h\x1b[2;3r\x1b(0\x1bcq", "q"},
	} {
		if got := shown(fed(6, 3, c.output)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestQueriesAreAnsweredWithoutBlocking(t *testing.T) {
	e := fed(6, 3, "ab\x1b[6n\x1b[5n\x1b[c\x1b[18t\x1b[?2004h\x1b[?2004$p\x1b[?69$p\x1b]2;rm\a\x1b[21t\x1b]52;c;?\a\x1b[?2048h")
	want := "\x1b[1;3R\x1b[0n\x1b[?62;22c\x1b[8;3;6t\x1b[?2004;1$y\x1b[?69;0$y"
	if got := e.TakeReplies(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestATitleIsWholeAndBounded(t *testing.T) {
	if got := fed(6, 3, "\x1b]0;✳ a;b\x1b\\").Title(); got != "✳ a;b" {
		t.Errorf("got %q", got)
	}
	if got := fed(6, 3, "\x1b]2;"+strings.Repeat("x", 1<<16)+"\a").Title(); got != strings.Repeat("x", longestString-2) {
		t.Errorf("%d bytes were kept", len(got))
	}
}

func TestResizingWrapsAgainAndLosesNothing(t *testing.T) {
	e := fed(6, 3, "one\r\nabcde漢gh\r\n$ ")
	for _, step := range []struct {
		size image.Point
		want string
	}{
		{image.Pt(4, 3), "one|abcd|^e漢g|h|$"},
		{image.Pt(4, 1), "one|abcd|e漢g|h|^$"},
		{image.Pt(12, 4), "one|abcde漢gh|$"},
	} {
		e.Resize(step.size)
		if got := shown(e); got != step.want {
			t.Errorf("at %v: got %q, want %q", step.size, got, step.want)
		}
	}
	feed(e, "\x1b[?1049hvim")
	e.Resize(image.Pt(6, 3))
	feed(e, "\x1b[?1049lls")
	if got, want := shown(e), "one|^abcde|漢gh|$ ls"; got != want {
		t.Errorf("after the alternate screen: got %q, want %q", got, want)
	}
}

func TestAFloodKeepsABoundedHistoryAndYields(t *testing.T) {
	e := fed(80, 24, strings.Repeat("y\r\n", 1000))
	flood := []byte(strings.Repeat("y\r\n", 1000))
	if rest := e.Feed(flood); len(rest) == 0 {
		t.Error("one call did all the work")
	}
	if kept := e.Top() - e.First(); kept != 100 {
		t.Errorf("%d lines are kept, want 100", kept)
	}
	allocations := testing.AllocsPerRun(3, func() {
		for rest := flood; len(rest) > 0; {
			rest = e.Feed(rest)
		}
	})
	if allocations > 100 {
		t.Errorf("1,000 lines took %v allocations", allocations)
	}
}

func TestOnlyTheRowsThatChangedAreReported(t *testing.T) {
	e := fed(80, 24, "a\r\nb\r\nc")
	e.TakeChanges(func(int) {})
	feed(e, "\x1b[2Hx")
	var rows []int
	e.TakeChanges(func(y int) { rows = append(rows, y) })
	if !slices.Equal(rows, []int{1}) {
		t.Errorf("got rows %v, want only 1", rows)
	}
}

func randomOutput(r *rand.Rand) string {
	pieces := []string{
		"a", "word ", "a longer run of text", "漢", "e\u0301", "👍🏽", "❤\ufe0f", "\xe6", "\r\n", "\r\n", "\n\n\n",
		"\r", "\b", "\t", "\x1bM", "\x1b7", "\x1b8", "\x1b[44m", "\x1b[m", "\x1b[4h", "\x1b[4l", "\x1b[!p", "\x1b]0;é\a", "\x1b[\n",
	}
	var output strings.Builder
	for range 30 {
		switch r.IntN(8) {
		case 0:
			finals := "@ABCDEFGHIJKLMPSTXZbdr"
			fmt.Fprintf(&output, "\x1b[%d;%d%c", r.IntN(5), r.IntN(12), finals[r.IntN(len(finals))])
		case 1:
			fmt.Fprintf(&output, "\x1b[?%d%c", []int{6, 7, 47, 1049}[r.IntN(4)], "hll"[r.IntN(3)])
		default:
			output.WriteString(pieces[r.IntN(len(pieces))])
		}
	}
	return output.String()
}

// describe returns all that is drawn for a line.
func describe(e *Emulator, line int) string {
	cells, _ := e.Line(line)
	for len(cells) < e.size.X {
		cells = append(cells, uv.EmptyCell)
	}
	var text strings.Builder
	for _, cell := range cells {
		fmt.Fprint(&text, cell.Content, cell.Width, cell.Style.Bg)
	}
	return text.String()
}

// One emulator gets its output whole, so it scrolls ahead. The other gets single bytes,
// and is copied only where it reports a change.
func TestCuttingTheOutputChangesNothingAndEveryChangeIsReported(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	whole, cut := fed(9, 5, ""), fed(9, 5, "")
	for round := range 400 {
		size := image.Pt(r.IntN(12), r.IntN(7))
		whole.Resize(size)
		cut.Resize(size)
		copied := make([]string, cut.size.Y)
		for y := range copied {
			copied[y] = describe(cut, cut.Top()+y)
		}
		output := randomOutput(r)
		feed(whole, output)
		for i := range len(output) {
			feed(cut, output[i:i+1])
			cut.TakeChanges(func(y int) { copied[y] = describe(cut, cut.Top()+y) })
		}
		if shown(whole) != shown(cut) || whole.grid.CursorPosition() != cut.grid.CursorPosition() {
			t.Fatalf("round %d, %q:\nwhole %q\n  cut %q", round, output, shown(whole), shown(cut))
		}
		for y, got := range copied {
			if want := describe(whole, whole.Top()+y); got != want {
				t.Fatalf("round %d, %q: row %d is %q, want %q", round, output, y, got, want)
			}
		}
	}
}

func FuzzFeed(f *testing.F) {
	f.Add(randomOutput(rand.New(rand.NewPCG(3, 4))), uint8(3), uint8(1))
	f.Add("\x1b[38;2;1;2;3;48:5:9m\x1b[2;9r漢\x1b[?1049h\x1b[3g\t\x1bH", uint8(20), uint8(9))
	e := fed(2, 1, "")
	f.Fuzz(func(t *testing.T, output string, width, height uint8) {
		feed(e, "\x18\x1bc\x1b[3J"+output)
		e.Resize(image.Pt(int(width%40), int(height%12)))
		feed(e, output)
		e.Conclude("end")
		if text := shown(e); strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r >= 0x7f && r < 0xa0 }) {
			t.Errorf("a control is in a cell: %q", text)
		}
	})
}

func BenchmarkFlood(b *testing.B) {
	e := New(image.Pt(100, 50), 10_000, tui.Ruler{})
	lines := strings.Repeat("a line of some ordinary length, as a build prints\r\n", 80)
	b.SetBytes(int64(len(lines)))
	for b.Loop() {
		feed(e, lines)
	}
}
