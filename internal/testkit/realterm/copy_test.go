//go:build terminals && linux

package realterm

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// copied is longer than GNU screen's control strings.
var copied = strings.Repeat("é line\tof text\n", 100)

// runWindow copies on c, and sets the title and so on, on t. With "bare" it finds none of the system's tools.
func runWindow(args []string) error {
	if slices.Contains(args, "bare") {
		must(0, os.Unsetenv("DISPLAY"))
	}
	return tui.Run(&windowUser{}, tui.WithInline())
}

type windowUser struct{ ctx *tui.Context }

func (u *windowUser) Setup(ctx *tui.Context) { u.ctx = ctx }

func (u *windowUser) Render() tui.Node {
	_, state := u.ctx.LastCopy()
	logf("abilities %+v", u.ctx.Abilities())
	if !u.ctx.WindowFocused() {
		logf("blurred")
	}
	text := tui.Textf("copy %d, focus %v.", state, u.ctx.WindowFocused())
	return tui.Box(text).
		Bind("c", "", func() { u.ctx.Copy(copied) }).
		Bind("t", "", func() { u.ctx.SetTitle("new é title") }).
		Bind("q", "", u.ctx.Quit)
}

func (w *window) copyAndExpect(state tui.CopyState) {
	w.t.Helper()
	w.awaitText("copy 0,")
	w.press("c")
	if text := w.awaitText(fmt.Sprintf("copy %d,", state)); strings.Count(strings.TrimSpace(text), "\n") > 0 {
		w.t.Errorf("copying has left text on the screen:\n%s", text)
	}
}

func TestCopyReachesTheSystemsClipboard(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "window")
		if kind.is("vte") { // reading its text would replace the clipboard
			w.awaitLog("abilities ")
			w.press("c")
		} else {
			w.copyAndExpect(tui.CopyDone)
		}
		w.press("q")
		w.expectRestored()
		w.await("the clipboard", func() bool { return w.clipboard() == copied })
	})
}

func TestCopyWithNoToolSaysWhatIsKnown(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "window", "bare")
		if kind.is("tmux") {
			w.copyAndExpect(tui.CopyBuffered)
			if got := tmux(w, "show-buffer"); got != copied {
				t.Errorf("tmux has %q", got)
			}
			return
		}
		w.copyAndExpect(tui.CopySent)
		if kind.is("kitty") { // the others refuse OSC 52 unless they are set up for it
			w.await("the clipboard", func() bool { return w.clipboard() == copied })
		}
	})
}

func (w *window) title() string {
	if w.kind.is("tmux") {
		return tmux(w, "display-message", "-p", "#{pane_title}")
	}
	return w.run("xdotool", "getwindowname", w.id)
}

func TestTitleIsPutBack(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		if kind.is("vim", "screen", "xtermjs") {
			t.Skip("it has no title of its own to read")
		}
		w := open(t, kind, "window")
		w.awaitText("copy 0,")
		before := w.title()
		w.press("t")
		w.await("the new title", func() bool { return strings.Contains(w.title(), " title") })
		w.press("q")
		if kind.is("urxvt", "st", "vte") { // they save none
			w.await("the title to go", func() bool { return !strings.Contains(w.title(), " title") })
		} else {
			w.await("the old title", func() bool { return w.title() == before })
		}
	})
}

func TestWindowFocusIsReported(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		if kind.is("vim", "screen", "tmux", "xtermjs") {
			t.Skip("it passes on no reports, as it is set up here")
		}
		w := open(t, kind, "window")
		w.awaitText("focus true.")
		root := strings.TrimSpace(w.run("xdotool", "search", "--maxdepth", "0", "--name", ""))
		w.run("xdotool", "windowfocus", root)
		w.awaitLog("blurred")
	})
}
