//go:build unix

package endtoend

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

type prompt struct {
	ctx    *tui.Context
	Label  string
	answer tui.Ref[string]
}

func (p *prompt) Setup(ctx *tui.Context) { p.ctx = ctx }

func (p *prompt) Render() tui.Node {
	submit := func(string) { p.ctx.Quit() }
	return tui.Box(tui.Text(p.Label), &widgets.Input{Value: p.answer.Get(), OnChange: p.answer.Set, OnSubmit: submit})
}

// runPrompts asks three questions, each in an app of its own.
func runPrompts() (status int) {
	var answers []string
	for _, label := range []string{"first?", "second?", "third?"} {
		p := &prompt{Label: label}
		if err := tui.Run(p, tui.WithInline(), tui.WithClearOnExit()); err != nil {
			return failed
		}
		answers = append(answers, p.answer.Get())
	}
	fmt.Println("got", strings.Join(answers, ","))
	return 0
}

func TestAnswersTypedAtOnceReachTheirPrompts(t *testing.T) {
	t.Parallel()
	for _, input := range []string{
		"one\rtwo\rthree\r", "one\r\ntwo\r\nthree\r\n", "one\r\x1b[200~two\x1b[201~\x1b[13;2uthree\n",
	} {
		p := launch(t, command(t, "prompts"))
		p.AwaitText("first?")
		p.Send(input)
		p.ends(0)
		p.hasHistory("before", "got one,two,three")
	}
}

func TestAnswersTypedBeforeTheProgramStarts(t *testing.T) {
	t.Parallel()
	tt, cmd := termtest.New(t, 40, 8), command(t, "prompts")
	tt.Send("one\rtwo\rthr")
	tt.AwaitText("thr") // the terminal has echoed it, and made line feeds of the Enters
	tt.Start(cmd)
	tt.AwaitText("third?")
	tt.Send("ee\r")
	tt.AwaitText("got one,two,three")
}

func TestKeysTypedWhileAnAppGivesTheTerminalBack(t *testing.T) {
	t.Parallel()
	const pasteMode = 2004
	tt, cmd := termtest.New(t, 40, 8), command(t, "prompts")
	release := tt.HoldReplies()
	tt.Start(cmd)
	tt.AwaitText("first?")
	tt.Send("one\r")
	tt.Await("the first app to end", func(e *termtest.Emulator) bool { return !e.Mode(pasteMode) })
	tt.Send("two\rthree\r")
	release()
	tt.AwaitText("got one,two,three")
}

func TestCtrlCCanBeToldFromFinishing(t *testing.T) {
	t.Parallel()
	for key, status := range map[string]int{"q": 0, "\x03": interrupted, "\x1b[99;5u": interrupted} {
		p := start(t, "interrupt farewell")
		p.Send(key)
		p.ends(status)
		equal(t, "the unmount hook's line", p.History()[1], "farewell")
	}
}

func TestSecondCtrlCEndsAnAppThatHangs(t *testing.T) {
	t.Parallel()
	const ctrlC, kittyCtrlC, move = "\x03", "\x1b[99;5u", "\x1b[<35;2;2M"
	for name, c := range map[string]struct{ flags, hang, keys string }{
		"a handler that waits":  {"", "H", ctrlC + ctrlC},
		"a handler that spins":  {"", "S", kittyCtrlC + kittyCtrlC},
		"a posted function":     {"", "P", ctrlC + ctrlC},
		"a Setup":               {"hang", "", ctrlC + ctrlC},
		"behind a moving mouse": {"", "H", ctrlC + strings.Repeat(move, 1000) + ctrlC},
		"stock tcell":           {"stock", "H", ctrlC + ctrlC},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := launch(t, command(t, c.flags))
			if c.hang != "" {
				p.AwaitText("count 0")
				p.Send(c.hang)
			}
			p.awaitTitle("hanging")
			p.Send(c.keys)
			p.ends(interrupted)
			p.AwaitText("interrupted by Ctrl+C while")
		})
	}
}
