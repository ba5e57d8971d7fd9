//go:build unix

package endtoend

import (
	"strings"
	"testing"
)

func TestManyUpdatesAndALogLineMakeOneFrame(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("f")
	p.AwaitText("frames")
	p.Send("m")
	p.AwaitText("count 1000")
	p.Send("f")
	p.Expect("count 1000", "frames 1", "frames 1")
	p.Send("q")
	p.ends(0)
	p.hasHistory("before", "from a handler")
}

func TestUpdatesFromGoroutinesWhileQuitting(t *testing.T) {
	t.Parallel()
	for _, flags := range []string{"", "inline"} {
		p := start(t, flags)
		p.Send("s")
		p.ends(0)
	}
}

var panics = map[string]string{"1": "in a render", "2": "in a handler", "3": "in a task"}

func TestBoundaryShowsAPanic(t *testing.T) {
	t.Parallel()
	for key, where := range panics {
		p := start(t, "boundary")
		p.Send(key)
		p.Expect("caught panic: " + where)
		p.Send("\x03")
		p.ends(0)
	}
}

func TestPanicRestoresTheTerminalAndThenPrintsTheStack(t *testing.T) {
	t.Parallel()
	for key, where := range panics {
		p := start(t, "")
		p.Send(key)
		p.ends(failed)
		history := p.History()
		equal(t, "the line after the earlier one", history[1], "panic: "+where)
		if text := p.Output(); !strings.Contains(text, "program_test.go") {
			t.Errorf("the stack is missing from %q", text)
		}
	}
}

func TestGoexitEndsTheApp(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ flags, key string }{{"", "G"}, {"", "4"}, {"goexit", ""}} {
		p := launch(t, command(t, c.flags))
		if c.key != "" {
			p.AwaitText("count 0")
			p.Send(c.key)
		}
		p.ends(failed)
		p.AwaitText("error: runtime.Goexit")
	}
}

func TestLargePasteIsOneEvent(t *testing.T) {
	t.Parallel()
	p := start(t, "second")
	p.Send("\x1b[200~" + strings.Repeat("q\t+\x03ab2\r", 1<<17) + "\x1b[201~")
	p.Expect("count 0", "paste 1048576 131072", "second stop")
}

// The waits between the pieces are tested on a fake clock, in internal/term/screen.
func TestInputCutBetweenReads(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ first, rest, event string }{
		{"\x1b[<", "0;3;2M", "mouse (2,1)"},
		{"\x1b[<0;3;", "2M", "mouse (2,1)"},
		{"\xe4\xb8", "\x96", "key 世"},
	} {
		p := start(t, "")
		p.Send("+" + c.first) // the count shows that the first piece has been read
		p.Expect("count 1")
		p.Send(c.rest + "+")
		p.Expect("count 2", c.event)
	}
}

func TestEscapesAndAltKeys(t *testing.T) {
	t.Parallel()
	for input, keys := range map[string][]string{
		"\x1b\x1b": {"key esc", "key esc"},
		"\x1b]a":   {"key alt+]", "key a"},
		"\x1bXa":   {"key alt+shift+x", "key a"},
		"\x1béa":   {"key alt+é", "key a"},
	} {
		p := start(t, "")
		p.Send(input)
		p.Expect(append([]string{"count 0"}, keys...)...)
	}
}

func TestQuittingAtOnceLeavesNoReplyForTheShell(t *testing.T) {
	t.Parallel()
	tt := launchHeld(t, "quit")
	tt.ends(0)
	equal(t, "unread input", tt.Unread(), "")
}
