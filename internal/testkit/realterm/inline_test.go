//go:build terminals && linux

package realterm

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"
)

// expectUsersLines quits, and checks that each line from before the app is there once.
func (w *window) expectUsersLines(count int) (text string) {
	w.t.Helper()
	w.press("q")
	w.awaitLog("ended ")
	text = w.awaitText("the end")
	first := 0
	if w.kind.is("st", "vte", "screen") { // their scrollback is missing, out of reach, or cut by a resize
		first = count - 2
	}
	for line := first; line < count; line++ {
		if strings.Count(text, usersLine(line)) != 1 {
			w.t.Fatalf("%q is not there once:\n%s", usersLine(line), text)
		}
	}
	return text
}

func TestNarrowingErasesTheFrameAndNoMore(t *testing.T) {
	for _, c := range []struct {
		lines      int
		flags      string
		mayBeStale []string
	}{
		{12, "caret", nil},
		{40, "caret", []string{"kitty"}}, // at the foot of its screen, version 0.26 moves the cursor too far down
		{40, "none", []string{"kitty"}},
		{40, "caret last", []string{"urxvt"}}, // it gives no sign of having wrapped
	} {
		t.Run(fmt.Sprint(c.lines, " ", c.flags), func(t *testing.T) {
			inEach(t, func(t *testing.T, kind kind) {
				w := open(t, kind, "ruler", fmt.Sprint(c.lines), "inline", c.flags)
				w.awaitText("second of 60")
				for _, width := range []int{45, 20, 50} {
					w.resize(0, image.Pt(width, firstSize.Y))
					w.awaitText(fmt.Sprint("second of ", width))
				}
				text := w.expectUsersLines(c.lines)
				want := 3
				if strings.Contains(c.flags, "last") {
					want = 2
				}
				stale := strings.Count(text, " of ") != want || strings.Count(text, "|") != want
				if stale && !kind.is(c.mayBeStale...) {
					t.Errorf("stale rows are left:\n%s", text)
				}
			})
		})
	}
}

func TestDraggingErasesNoLineOfTheUsers(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		const lines = 40
		w := open(t, kind, "ruler", fmt.Sprint(lines), "inline", "caret")
		w.awaitText("second of 60")
		for i, pause := range []time.Duration{5 * time.Millisecond, 40 * time.Millisecond, 100 * time.Millisecond} {
			var sizes []image.Point
			for width := 58; width >= 20; width -= 3 {
				sizes = append(sizes, image.Pt(width, firstSize.Y-width%2*i))
			}
			w.resize(pause, append(sizes, image.Pt(50+i, firstSize.Y))...)
			w.awaitText(fmt.Sprint("second of ", 50+i))
		}
		w.expectUsersLines(lines)
	})
}

// The frame starts by wrapping from an unended line, and a wider window must not join the two again.
func TestWideningKeepsAnUnendedLine(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "ruler", "40", "inline", "unended")
		w.awaitText("second of 60")
		w.resize(0, image.Pt(80, firstSize.Y))
		w.awaitText("second of 80")
		if text := w.expectUsersLines(40); !strings.Contains(text, unendedLine) {
			t.Errorf("the unended line has gone:\n%s", text)
		}
	})
}
