//go:build unix

package endtoend

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

func TestInlineLeavesOrClearsItsLastFrame(t *testing.T) {
	t.Parallel()
	p := start(t, "inline")
	p.Send("l")
	p.Expect("before", "log ␛[2J line", "level=INFO msg=hi", "count 1")
	p.Send("Q") // a write from another goroutine, just before it quits
	p.ends(0)
	p.hasHistory("before", "log ␛[2J line", "level=INFO msg=hi", "count 100")

	p = start(t, "inline clear farewell")
	p.Send("q")
	p.ends(0)
	p.hasHistory("before", "farewell")
}

func TestInlineTakesTheMouseOnlyIfAsked(t *testing.T) {
	t.Parallel()
	const anyMotion = 1003
	start(t, "inline").Inspect(func(e *termtest.Emulator) { equal(t, "mouse", e.Mode(anyMotion), false) })

	p := start(t, "inline mouse")
	p.Send("r")
	p.AwaitText("row 2")
	p.Sync()
	p.Send("\x1b[<0;3;4M")
	p.AwaitText("mouse (2,2)")
}

func TestTallInlineFrameNeitherErasesNorRepeatsScrollback(t *testing.T) {
	t.Parallel()
	p := start(t, "inline")
	want := []string{"before", "count 1"}
	for row := range 12 {
		if want = append(want, fmt.Sprintf("row %d of the frame", row)); row%3 == 2 {
			p.Send("r")
			p.AwaitText(want[len(want)-1])
		}
	}
	before := len(p.Output())
	p.Send("+")
	p.Send("q")
	p.ends(0)
	p.hasHistory(want...)
	for _, erase := range []string{"\x1b[2J", "\x1b[3J", "\x1b[H"} {
		equal(t, fmt.Sprintf("uses of %q", erase), strings.Count(p.Output(), erase), 0)
	}
	equal(t, "later writes of a row, which is written once on leaving", strings.Count(p.Output()[before:], "row 11"), 1)
}

func TestNarrowingLeavesNoStaleCopy(t *testing.T) {
	t.Parallel()
	p := start(t, "inline")
	p.Send("r")
	p.AwaitText("row 2")
	p.Resize(12, 8)
	p.Expect("before", "count 0", "row 0 of the", "frame", "row 1 of the", "frame", "row 2 of the", "frame")
	p.Resize(40, 8)
	p.Expect("before", "count 0", "row 0 of the frame", "row 1 of the frame", "row 2 of the frame")
	p.hasHistory("before", "count 0", "row 0 of the frame", "row 1 of the frame", "row 2 of the frame")
}

func TestWideLineStaysWholeInTheScrollback(t *testing.T) {
	t.Parallel()
	p := start(t, "inline")
	p.Send("wwwwwq")
	p.ends(0)
	equal(t, "history", strings.Join(p.History(), ""), "before"+strings.Repeat("0123456789", 35)+"count 0")
}

func TestScreenReaderGetsOnlyLines(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ flags, env string }{
		{"reader", "A=b"}, {"", "BLOCKTUI_SCREEN_READER=1"}, {"reader", "TERM=dumb"},
	} {
		p := start(t, c.flags, c.env)
		p.Send("+")
		p.AwaitText("count 1")
		p.Send("q")
		p.ends(0)
		output := strings.NewReplacer("\x1b[?2004h", "", "\x1b[?2004l", "").Replace(p.Output())
		equal(t, "output but for the paste mode", output, "before\r\ncount 0\r\ncount 1\r\n")
	}
}
