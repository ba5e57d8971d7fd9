//go:build terminals && linux

package realterm

import (
	"strings"
	"testing"
)

// expectRestored checks, once the app has ended, that a shell would find the terminal as it was.
func (w *window) expectRestored() {
	w.t.Helper()
	if err := w.awaitLog("ended "); err != "<nil>" {
		w.t.Errorf("Run returned %s", err)
	}
	if before, after := w.awaitLog("before "), w.awaitLog("after "); before != after {
		w.t.Errorf("the terminal was\n%s\nand is\n%s", before, after)
	}
	if w.headless == nil {
		w.press("z", "period")
	} else {
		w.press("z.")
	}
	if typed := w.awaitLog("shell "); typed != `"z."` {
		w.t.Errorf("the shell got %s", typed)
	}
}

func TestFullScreenLeavesNoTrace(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "ruler", "3")
		w.awaitText("third of 60")
		w.press("q")
		w.expectRestored()
		if text := w.awaitText("the end"); strings.Contains(text, " of 60") || !strings.Contains(text, usersLine(2)) {
			t.Errorf("the terminal shows:\n%s", text)
		}
	})
}

func TestQuittingAtOnceLeavesNoAnswerToTheShell(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		open(t, kind, "ruler", "0", "inline", "quit").expectRestored()
	})
}
