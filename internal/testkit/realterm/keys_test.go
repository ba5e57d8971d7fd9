//go:build terminals && linux

package realterm

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// runKeys logs each key as "name exact-name". The key e runs a child that leaves modes behind. The argument may be "inline".
func runKeys(args []string) error {
	var options []tui.Option
	if slices.Contains(args, "inline") {
		options = append(options, tui.WithInline())
	}
	return tui.Run(&keyLogger{}, options...)
}

type keyLogger struct{ ctx *tui.Context }

func (k *keyLogger) Setup(ctx *tui.Context) { k.ctx = ctx }

func (k *keyLogger) Render() tui.Node {
	return tui.Text("press keys").On("key", func(e *tui.Event) {
		e.Prevent()
		switch e.Key {
		case "q":
			k.ctx.Quit()
		case "e":
			const untidy = `\033[?1049h\033[2;4r\033[?1h\033=\033[?1002h\033[?25l\033(0`
			logf("child %v", k.ctx.Exec(exec.Command("printf", untidy)))
		default:
			logf("key %s %s", e.Key, e.ExactKey)
		}
	})
}

// hear presses keys, and returns what the app logged for each. A w after each shows where it ends.
func (w *window) hear(keys ...string) []string {
	w.t.Helper()
	const mark = "w w"
	before := len(w.logged("key "))
	var presses []string
	for _, key := range keys {
		presses = append(presses, key, "w")
	}
	w.press(presses...)
	var heard []string
	w.await("the keys", func() bool {
		heard = strings.Split(strings.Join(w.logged("key ")[before:], ""), mark)
		return len(heard) > len(keys)
	})
	return heard[:len(keys)]
}

// awaitModernKeys allows for the protocol being asked for only once the terminal has answered.
func (w *window) awaitModernKeys() {
	w.t.Helper()
	w.await("Shift+Enter", func() bool { return w.hear("shift+Return")[0] == "enter shift+enter" })
}

func openKeys(t *testing.T, kind kind, args ...string) *window {
	if kind.is("xtermjs") {
		t.Skip("it encodes no keys")
	}
	w := open(t, kind, "keys", args...)
	w.awaitText("press keys")
	if kind.is(modern...) {
		w.awaitModernKeys()
	}
	return w
}

var (
	modern = []string{"xterm", "kitty", "tmux"}
	// tmux 3.3 asks the terminal around it for only some of the modern keys.
	direct = []string{"xterm", "kitty"}
	// The others run in an xterm as it comes, where they let Alt be the eighth bit.
	withAlt = []string{"xterm", "kitty", "vte", "urxvt", "st"}
	every   []string
)

// keyChecks gives, for X's name of a key, its usual and its exact name, and the terminals that can send it.
var keyChecks = []struct {
	key, name, exact string
	in               []string
}{
	{"A", "A", "A", every},
	{"exclam", "!", "!", every},
	{"Return", "enter", "enter", every},
	{"BackSpace", "backspace", "backspace", every},
	{"Delete", "delete", "delete", every},
	{"shift+Tab", "shift+tab", "shift+tab", every},
	{"ctrl+c", "ctrl+c", "ctrl+c", every},
	{"ctrl+space", "ctrl+space", "ctrl+space", every},
	{"alt+b", "alt+b", "alt+b", withAlt},
	{"alt+greater", "alt+>", "alt+>", withAlt},
	{"F3", "f3", "f3", every},
	{"KP_1", "1", "1", every},
	{"KP_Enter", "enter", "enter", every},
	{"ctrl+Left", "ctrl+left", "ctrl+left", every},
	{"ctrl+Delete", "ctrl+delete", "ctrl+delete", every},
	{"ctrl+Next", "ctrl+pagedown", "ctrl+pagedown", every},
	{"shift+Home", "shift+home", "shift+home", every},
	{"ctrl+End", "ctrl+end", "ctrl+end", every},
	{"shift+Return", "enter", "shift+enter", modern},
	{"ctrl+Return", "enter", "ctrl+enter", modern},
	{"ctrl+shift+y", "ctrl+y", "ctrl+shift+y", direct},
	{"ctrl+BackSpace", "backspace", "ctrl+backspace", direct},
	{"ctrl+h", "backspace", "ctrl+h", direct},
	{"ctrl+i", "tab", "ctrl+i", direct},
	{"ctrl+j", "ctrl+j", "ctrl+j", direct},
}

// quitKeys checks that the shell gets its keys in the old forms again.
func (w *window) quitKeys() {
	w.t.Helper()
	w.press("q")
	w.expectRestored()
	w.press("ctrl+e", "shift+Return", "period")
	w.await("the shell's keys", func() bool { return len(w.logged("shell ")) > 1 })
	typed := w.logged("shell ")[1]
	if typed != `"\x05\r."` && typed != `"\x05."` { // tmux drops a key that it may not report
		w.t.Errorf("the shell got %s", typed)
	}
}

func TestKeysThatTmuxSends(t *testing.T) {
	t.Parallel()
	w := openKeys(t, kinds[slices.IndexFunc(kinds, func(k kind) bool { return k.is("tmux") })])
	before := len(w.logged("key "))
	tmux(w, "send-keys", "C-Enter", "C-BSpace", "C-S-z", "M-b")
	want := []string{"enter ctrl+enter", "backspace ctrl+backspace", "ctrl+z ctrl+shift+z", "alt+b alt+b"}
	w.await("the keys", func() bool { return len(w.logged("key ")) >= before+len(want) })
	if got := w.logged("key ")[before:]; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKeys(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := openKeys(t, kind)
		var keys, want []string
		for _, c := range keyChecks {
			if c.in == nil || kind.is(c.in...) {
				keys = append(keys, c.key)
				want = append(want, c.name+" "+c.exact)
			}
		}
		for i, heard := range w.hear(keys...) {
			if heard != want[i] {
				t.Errorf("%s is %q, want %q", keys[i], heard, want[i])
			}
		}
		w.quitKeys()
	})
}

func TestKeysAfterAnUntidyChild(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := openKeys(t, kind, "inline")
		w.press("e")
		if err := w.awaitLog("child "); err != "<nil>" {
			t.Fatal(err)
		}
		if kind.is(modern...) {
			w.awaitModernKeys()
		}
		w.awaitText("press keys")
		w.quitKeys()
	})
}
