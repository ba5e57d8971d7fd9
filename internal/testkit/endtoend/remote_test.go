//go:build unix

package endtoend

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"sync"
	"testing"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
	"github.com/blocktui/blocktui/tui"
)

// remote is an app in this process, on a terminal that it knows only as a reader and a writer.
type remote struct {
	program
	terminal *tui.Terminal
	frames   chan tui.Stats
	wait     func() error
}

func newRemote(t *testing.T, width, height int, env ...string) *remote {
	tt := termtest.New(t, width, height)
	if _, err := term.MakeRaw(int(tt.File().Fd())); err != nil {
		t.Fatal(err)
	}
	terminal := tui.NewTerminal(tt.File(), tt.File(), width, height, append(tt.Env, env...)...)
	return &remote{program: program{Terminal: tt, t: t}, terminal: terminal, frames: make(chan tui.Stats, 100)}
}

func (r *remote) run(root tui.Node, options ...tui.Option) {
	ctx, cancel := context.WithCancel(context.Background())
	options = append(options, tui.WithTerminal(r.terminal), tui.WithContext(ctx),
		tui.WithStats(func(s tui.Stats) { r.frames <- s }))
	ended := make(chan error)
	go func() { ended <- tui.Run(root, options...) }()
	r.wait = sync.OnceValue(func() error { return <-ended })
	r.t.Cleanup(func() { cancel(); _ = r.wait() })
}

func TestRemoteTerminalHasItsOwnEnvironmentAndSize(t *testing.T) {
	t.Setenv("BLOCKTUI_SCREEN_READER", "1")
	r := newRemote(t, 8, 3, "LANG=C")
	r.run(tui.Text("hi").Style("border: single"))
	r.Expect("+------+", "|hi    |", "+------+")
	r.Resize(5, 3)
	r.terminal.Resize(5, 3)
	r.Expect("+---+", "|hi |", "+---+")
	r.Send("\x1a\x03") // Ctrl+Z must not stop this process
	equal(t, "the end", r.wait(), nil)
}

func TestRemoteTerminalIsNotLentOut(t *testing.T) {
	r := newRemote(t, 90, 3)
	r.run(&probe{})
	r.Send("e")
	r.AwaitText("the app is not on the process's terminal")
}

func TestEndOfInputEndsTheApp(t *testing.T) {
	var out strings.Builder
	p := &probe{}
	err := tui.Run(p, tui.WithTerminal(tui.NewTerminal(strings.NewReader("+++"), &out, 20, 2)))
	if !errors.Is(err, tui.ErrTerminalGone) || p.count.Get() != 3 || !strings.HasSuffix(out.String(), "\x1b[?25h") {
		t.Errorf("got %v, a count of %d, and %q", err, p.count.Get(), out.String())
	}
}

type slowExit struct {
	saving, saved chan struct{}
}

func (s *slowExit) Setup(ctx *tui.Context) {
	ctx.OnUnmounted(func() { close(s.saving); <-s.saved })
	ctx.Quit()
}

func (*slowExit) Render() tui.Node { return tui.Text("saving") }

func TestSlowUnmountHookIsAwaitedWithTheTerminalBack(t *testing.T) {
	t.Parallel()
	const altScreen = 1049
	r, app := newRemote(t, 20, 2), &slowExit{make(chan struct{}), make(chan struct{})}
	r.run(app)
	<-app.saving
	r.Sync()
	r.Await("the main screen", func(e *termtest.Emulator) bool { return !e.Mode(altScreen) })
	returned := make(chan error, 1)
	go func() { returned <- r.wait() }()
	runtime.Gosched()
	equal(t, "early returns", len(returned), 0)
	close(app.saved)
	equal(t, "the end", <-returned, nil)
}
