package display

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func TestBytesOfSmallChanges(t *testing.T) {
	r := start(t, 40, 20, false)
	r.show("count 1000", "some words that will go away, the end")
	for _, c := range []struct {
		rows  []string
		want  string
		cells int
	}{
		{[]string{"count 1000", "some words that will go away, the end"}, "", 0},
		{[]string{"count 1001", "some words that will go away, the end"}, "\x1b[1;10H1", 1},
		{[]string{"count 1002", "some words that will go away, the end"}, "\b2", 1},
		{[]string{"Count 2012", "some words that will go away, the end"}, "\rC\x1b[5C201", 3},
		{[]string{"Count 2012", "some                          the end"}, "\b\b\b\b\x1b[B\x1b[24X", 20},
		{[]string{"Count 2012", "some"}, "\x1b[25C\x1b[K", 6},
	} {
		got := r.show(c.rows...)
		if len(got) > len(c.want) || r.cells != c.cells {
			t.Errorf("%q took %d cells and %q, want %d and no more than %q", c.rows, r.cells, got, c.cells, c.want)
		}
		r.expect(c.rows...)
	}
}

func TestOnlyDamageIsCompared(t *testing.T) {
	r := start(t, 10, 2, false)
	r.show("one", "two")
	frame := frameOf(10, "ONE", "TWO")
	frame.Damage = []cell.Span{{Y: 1, Start: 1, End: 2}}
	r.draw(frame)
	r.expect("one", "tWo")
}

func TestPenIsKeptBetweenFrames(t *testing.T) {
	r := start(t, 10, 1, false)
	frame := frameOf(10, "1")
	digit := &frame.Grid.Row(0)[0]
	digit.Style.Fg = cell.Palette(2)
	r.draw(frame)
	digit.Text = "2"
	if got := r.draw(frame); got != "\r2" {
		t.Errorf("wrote %q", got)
	}
}

func logLines(first, count int) (lines []string) {
	for i := first; i < first+count; i++ {
		lines = append(lines, fmt.Sprintf("%04d %s", i, strings.Repeat(string(rune('a'+i%26)), 20+i%7)))
	}
	return lines
}

func TestScrolling(t *testing.T) {
	bordered := func(lines []string) (rows []string) {
		for _, line := range lines {
			rows = append(rows, fmt.Sprintf("│%-38s│", line))
		}
		return slices.Concat([]string{"head"}, rows, []string{"foot"})
	}
	beside := func(first int) (rows []string) {
		for y, line := range logLines(0, 20) {
			rows = append(rows, fmt.Sprintf("%c %s", 'a'+first+y, line))
		}
		return rows
	}
	for name, c := range map[string]struct {
		before, after []string
		shift         cell.Shift
		newRow, most  int
	}{
		"the screen, up":   {logLines(0, 20), logLines(1, 20), cell.Shift{Area: image.Rect(0, 0, 40, 20), Lines: 1}, 19, 35},
		"the screen, down": {logLines(1, 20), logLines(0, 20), cell.Shift{Area: image.Rect(0, 0, 40, 20), Lines: -1}, 0, 35},
		"inside a border": {
			bordered(logLines(0, 18)), bordered(logLines(1, 18)), cell.Shift{Area: image.Rect(1, 1, 39, 19), Lines: 1}, 18, 75,
		},
		"too thin to repay": {beside(0), beside(1), cell.Shift{Area: image.Rect(0, 0, 1, 20), Lines: 1}, 19, 65},
		"nothing but blank": {
			make([]string, 20), make([]string, 20), cell.Shift{Area: image.Rect(0, 0, 40, 20), Lines: 1}, 19, 0,
		},
	} {
		r := start(t, 40, 20, false)
		r.show(c.before...)
		frame := frameOf(40, c.after...)
		frame.Shifts = []cell.Shift{c.shift}
		frame.Damage = []cell.Span{{Y: c.newRow, Start: c.shift.Area.Min.X, End: c.shift.Area.Max.X}}
		if got := r.draw(frame); len(got) > c.most || !slices.Equal(r.screen.Lines(), c.after) {
			t.Errorf("%s: %d bytes, %q, show %q", name, len(got), got, r.screen.Lines())
		}
	}
}

func TestOnlyLargeFramesAreSynchronized(t *testing.T) {
	for _, supported := range []bool{false, true} {
		r := start(t, 40, 30, false)
		r.Synchronize = supported
		small, large := r.show("a"), r.show(logLines(0, 30)...)
		if strings.Contains(small, beginSync) ||
			supported != (strings.HasPrefix(large, beginSync) && strings.HasSuffix(large, endSync)) {
			t.Errorf("supported: %v, yet the frames are %q and %q", supported, small, large)
		}
	}
}

// The emulator measures by cluster, so other terminals are stood in for by
// giving it, in place of the cluster, text as wide as they would draw it.
func TestDisputedWidthsLeaveLaterCellsInPlace(t *testing.T) {
	for _, c := range []struct{ cluster, drawn, want string }{
		{"❤️", "h", "<h |0123456789"},
		{"😀", "?", "<? |0123456789"},
		{"👩‍👩‍👧", "WwWwGg", "<Ww|0123456789"},
	} {
		r := start(t, 20, 1, false)
		r.show("<xx|0123456789")
		frame := frameOf(20, "<"+c.cluster+"|0123456789")
		frame.Damage = []cell.Span{{Start: 1, End: 3}}
		r.Draw(frame)
		_, _ = r.screen.Write([]byte(strings.Replace(string(r.Flush()), c.cluster, c.drawn, 1)))
		r.expect(c.want)
	}
}

func TestControlsInCellsStayText(t *testing.T) {
	r := start(t, 10, 1, false)
	frame := frameOf(10, "abcd")
	row := frame.Grid.Row(0)
	row[0].Text, row[1].Text, row[2].Text = "\x1b", "\u009b", "\x9b"
	row[3].Style.Link = cell.NewLink("https://example.com/\x1b\\\a é")
	r.draw(frame)
	r.expect("???d")
	if got := r.screen.Cell(3, 0).Style.Link.URL(); got != `https://example.com/%1B\%07%20%C3%A9` {
		t.Errorf("the link is %q", got)
	}
}

func TestAdoptedFrameIsNotWrittenAgain(t *testing.T) {
	for _, inline := range []bool{false, true} {
		r := newRig(t, image.Pt(10, 4), inline)
		defer r.Close()
		_, _ = r.screen.Write([]byte("one\r\n接 two\r\n"))
		r.Enter(frameOf(10, "one", "接 two").Grid, "")
		r.flush()
		if got := r.show("one", "接 two"); got != "" {
			t.Errorf("inline %v: wrote %q", inline, got)
		}
		r.show("one", "接 too")
		r.expect("one", "接 too")
		if r.cells != 1 {
			t.Errorf("inline %v: %d cells differed", inline, r.cells)
		}
	}
}

func TestSteadyFramesDoNotAllocate(t *testing.T) {
	for _, inline := range []bool{false, true} {
		r := start(t, 40, 20, inline, "TERM=xterm")
		frames := [2]*cell.Frame{frameOf(40, logLines(0, 20)...), frameOf(40, append(logLines(1, 19), "接 ❤️ ─")...)}
		frames[1].Shifts = []cell.Shift{{Area: image.Rect(0, 0, 39, 20), Lines: 1}}
		frames[1].Grid.Row(3)[3].Style = cell.Style{Fg: cell.RGB(1, 2, 3), Link: cell.NewLink("https://example.com")}
		allocations := testing.AllocsPerRun(10, func() {
			for _, frame := range frames {
				r.Draw(frame)
				r.Flush()
			}
		})
		if allocations > 0 {
			t.Errorf("inline %v: %v allocations", inline, allocations)
		}
	}
}
