package display

import (
	"image"
	"slices"
	"strings"
	"testing"
)

func startUnderPrompt(t *testing.T, width, height int, env ...string) *rig {
	r := newRig(t, image.Pt(width, height), true, env...)
	t.Cleanup(r.Close)
	_, _ = r.screen.Write([]byte("$ app\r\n"))
	r.enter()
	return r
}

func (r *rig) quit(keep bool) {
	r.Leave(keep)
	r.flush()
	_, _ = r.screen.Write([]byte("$"))
}

func TestInlineGrowsShrinksAndStays(t *testing.T) {
	r := startUnderPrompt(t, 10, 4)
	r.show("a", "b", "c")
	r.expect("$ app", "a", "b", "c")
	r.show("a", "B")
	r.expect("$ app", "a", "B")
	r.quit(true)
	r.expect("$ app", "a", "B", "$")
}

func TestInlineClears(t *testing.T) {
	r := startUnderPrompt(t, 10, 4)
	r.show("a", "b")
	r.quit(false)
	r.expect("$ app", "$")
}

func TestPrintedLinesStayWhole(t *testing.T) {
	r := startUnderPrompt(t, 10, 3)
	r.show("frame", "foot")
	r.Print("0123456789abcdefghijXYZ\r\n\n0123456789\na\tb\x1b\n")
	r.flush()
	r.expect("$ app", "0123456789", "abcdefghij", "XYZ", "", "0123456789", "a       b␛", "frame", "foot")
}

func TestTallInlineFramesReachTheScrollbackOnce(t *testing.T) {
	for _, height := range []int{5, 12} {
		r := startUnderPrompt(t, 40, 5)
		for first := range 3 {
			if got := r.show(logLines(first, height)...); strings.Contains(got, "J") {
				t.Errorf("a frame of %d rows erases the screen: %q", height, got)
			}
			r.expect(append([]string{"$ app"}, logLines(first+height-5, 5)...)...)
		}
		r.quit(true)
		r.expect(slices.Concat([]string{"$ app"}, logLines(2, height), []string{"$"})...)
	}
}

func TestTallAdoptedFrameIsNotRepeated(t *testing.T) {
	r := newRig(t, image.Pt(40, 5), true)
	defer r.Close()
	lines := logLines(0, 9)
	_, _ = r.screen.Write([]byte(strings.Join(lines, "\r\n") + "\r\n"))
	r.Enter(frameOf(40, lines...).Grid, "")
	r.show(lines...)
	r.quit(true)
	r.expect(append(lines, "$")...)
}

func TestNarrowingWhereLinesAreCut(t *testing.T) {
	r := startUnderPrompt(t, 10, 6)
	frame := frameOf(10, "0123456789", "name: ab")
	frame.Cursor, frame.ShowCursor = image.Pt(8, 1), true
	r.draw(frame)
	r.resize(image.Pt(6, 6))
	r.show("012345", "name:")
	r.expect("$ app", "012345", "name:")
}
