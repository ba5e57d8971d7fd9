//go:build linux

package screen

import (
	"fmt"
	"image/color"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/tty"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// onPty returns a Screen on a terminal, ready for Init.
func onPty(t *testing.T, tt *termtest.Terminal, options Options) *Screen {
	t.Helper()
	device, err := tty.OpenDevice(tt.Path())
	must(t, err)
	options.Tty, options.Getenv = device, tt.Getenv
	s := New(options)
	t.Cleanup(s.Fini)
	return s
}

func startOnPty(t *testing.T, width, height int, options Options) (*termtest.Terminal, *Screen) {
	t.Helper()
	tt := termtest.New(t, width, height)
	s := onPty(t, tt, options)
	must(t, s.Init())
	return tt, s
}

func enableEverything(s *Screen) {
	s.EnableMouse()
	s.EnablePaste()
}

func TestFiniRestoresTheTerminal(t *testing.T) {
	for _, term := range []string{"xterm-256color", "tmux-256color", "linux", "vt100", "never-heard-of-it"} {
		tt := termtest.New(t, 10, 3)
		tt.Env = append(tt.Env, "TERM="+term)
		s := onPty(t, tt, Options{})
		must(t, s.Init())
		enableEverything(s)
		frame := rows(10, "top", "", "        接")
		for x := 8; x < 10; x++ {
			frame.Grid.Row(2)[x].Style = cell.Style{Attr: cell.Bold, Link: cell.NewLink("https://example.com")}
		}
		s.Draw(frame)
		tt.Expect("top", "", "        接")

		var finis sync.WaitGroup
		for range 4 {
			finis.Go(s.Fini)
		}
		finis.Wait()
		tt.CheckRestored()
		tt.Expect()
		if unread := tt.Unread(); unread != "" || s.Draw(rows(10, "late")).Bytes != 0 {
			t.Errorf("%s: the screen is still at work, or left %q unread", term, unread)
		}
	}
}

func TestNoLateReplyReachesTheShell(t *testing.T) {
	tt := termtest.New(t, 10, 3)
	release := tt.HoldReplies()
	s := onPty(t, tt, Options{})
	clock := newClock(s)
	must(t, s.Init())
	s.Draw(rows(10, "first", "", ""))
	tt.Expect("first") // it did not wait for the answers

	finished := inBackground(s.Fini)
	clock.await(t, finiGrace)
	clock.await(t, answerTime)
	release()
	await(t, finished)
	tt.CheckRestored()
	if unread := tt.Unread(); unread != "" {
		t.Errorf("the shell would get %q", unread)
	}
}

func TestSilentTerminalIsNotWaitedForForever(t *testing.T) {
	tt := termtest.New(t, 10, 3)
	tt.HoldReplies()
	s := onPty(t, tt, Options{})
	clock := newClock(s)
	must(t, s.Init())
	finished := inBackground(s.Fini)
	clock.await(t, finiGrace)
	clock.await(t, answerTime)()
	await(t, finished)
	tt.CheckRestored()
}

func TestBackgroundArrivesAsAnEvent(t *testing.T) {
	tt := termtest.New(t, 10, 3)
	tt.Env = append(tt.Env, "COLORFGBG=15;0")
	tt.Inspect(func(e *termtest.Emulator) { e.SetBackground(color.White) })
	s := onPty(t, tt, Options{})
	must(t, s.Init())
	events := listen(s)
	if guess, answer := next[*Background](t, events), next[*Background](t, events); !guess.Dark || answer.Dark {
		t.Errorf("dark: %v from COLORFGBG, then %v from the terminal", guess.Dark, answer.Dark)
	}
}

func TestHandlerLendsTheTerminalToAChild(t *testing.T) {
	tt, s := startOnPty(t, 20, 4, Options{})
	enableEverything(s)
	s.Draw(rows(20, "app", "", "", ""))
	suspended, keys := make(chan struct{}), make(chan rune)
	s.Deliver(func(events []tcell.Event) {
		for _, event := range events {
			if key, ok := event.(*tcell.EventKey); ok && key.Rune() == 'e' {
				child := exec.Command("sh", "-c", `read line; echo "child got $line"`)
				child.Stdin, child.Stdout = tt.File(), tt.File()
				err := s.Suspend()
				s.Draw(rows(20, "app", "meanwhile", "", ""))
				close(suspended)
				if err != nil || child.Run() != nil || s.Resume() != nil {
					t.Error("lending the terminal failed")
				}
			} else if ok {
				keys <- key.Rune()
			}
		}
	})
	tt.Send("e")
	await(t, suspended)
	tt.CheckRestored()
	tt.Send("abc\r")
	tt.Expect("app", "meanwhile")
	tt.Await("the modes", func(e *termtest.Emulator) bool { return e.Mode(1003) && e.Mode(2004) })
	tt.Send("z")
	if key := await(t, keys); key != 'z' {
		t.Errorf("the app got %q", key)
	}
	s.Fini()
	tt.Expect("abc", "child got abc")
}

func TestHandlerMayCallFini(t *testing.T) {
	tt, s := startOnPty(t, 10, 3, Options{})
	enableEverything(s)
	finished := make(chan struct{})
	s.Deliver(func(events []tcell.Event) {
		if _, ok := events[len(events)-1].(*tcell.EventKey); ok {
			s.Fini()
			close(finished)
		}
	})
	tt.Sync()
	tt.Send("q")
	await(t, finished)
	tt.CheckRestored()
}

func TestFiniDoesNotWaitForTheHandler(t *testing.T) {
	tt, s := startOnPty(t, 10, 3, Options{})
	stuck := make(chan struct{})
	s.Deliver(func([]tcell.Event) {
		close(stuck)
		<-t.Context().Done()
	})
	await(t, stuck)
	await(t, inBackground(s.Fini))
	tt.CheckRestored()
}

func TestResize(t *testing.T) {
	tt, s := startOnPty(t, 10, 2, Options{})
	events := listen(s)
	next[*tcell.EventResize](t, events)
	frame := rows(10, "0123456789", "接接接接接")
	s.Draw(frame)
	for _, c := range []struct {
		width, height int
		want          []string
	}{{5, 2, []string{"01234", "接接"}}, {1, 1, []string{"0"}}, {0, 0, nil}, {10, 2, frame.Grid.Lines()}} {
		tt.Resize(c.width, c.height)
		width, height := next[*tcell.EventResize](t, events).Size()
		frame.Damage = nil
		s.Draw(frame)
		if c.width > 0 {
			tt.Expect(c.want...)
		} else if width != 80 || height != 24 {
			t.Errorf("an unknown size is %dx%d", width, height)
		}
	}
}

func TestHangUpIsAnEvent(t *testing.T) {
	tt, s := startOnPty(t, 10, 3, Options{})
	events := listen(s)
	tt.HangUp()
	if gone := next[*Gone](t, events); gone.Err == nil {
		t.Error("no cause is given")
	}
	s.Draw(rows(10, "a", "b", "c"))
	await(t, inBackground(s.Fini))
}

func TestLargePasteAndLargeFrame(t *testing.T) {
	tt, s := startOnPty(t, 400, 100, Options{})
	events := listen(s)
	lines := slices.Repeat([]string{strings.Repeat("─", 400)}, 100) // more than the device takes in one write
	s.Draw(rows(400, lines...))
	tt.Expect(lines...)
	tt.Send("\x1b[200~" + strings.Repeat("line\tq\x1b[A\r", 100_000) + "\x1b[201~")
	if paste := next[*Paste](t, events); paste.Text != strings.Repeat("line\tq\x1b[A\n", 100_000) {
		t.Errorf("the paste has %d bytes", len(paste.Text))
	}
}

func TestInlineMouseIsInTheFramesCoordinates(t *testing.T) {
	tt := termtest.New(t, 10, 5)
	fmt.Fprint(tt.File(), "one\ntwo\nthree\n$ no end")
	s := onPty(t, tt, Options{Inline: true})
	must(t, s.Init())
	events := listen(s)
	s.EnableMouse()
	s.Draw(rows(10, "a", "b"))
	tt.Expect("two", "three", "$ no end", "a", "b")
	tt.Sync()
	tt.Send("\x1b[<0;2;5M")
	if x, y := next[*tcell.EventMouse](t, events).Position(); x != 1 || y != 1 {
		t.Errorf("the click is at %d,%d", x, y)
	}
	s.Fini()
	tt.CheckRestored()
	tt.Expect("three", "$ no end", "a", "b")
}

func TestStockTcellAsTheFallback(t *testing.T) {
	t.Setenv("NO_COLOR", "1")
	t.Setenv("LC_ALL", "C.UTF-8")
	tt := termtest.New(t, 10, 2)
	device, err := tty.OpenDevice(tt.Path())
	must(t, err)
	info, _ := ansi.Lookup("xterm")
	stock, err := tcell.NewTerminfoScreenFromTtyTerminfo(device, &info)
	must(t, err)
	terminal := Adapt(stock)
	must(t, terminal.Init())
	defer terminal.Fini()
	frame := rows(10, "dark", "接")
	frame.Grid.Row(0)[0].Style = cell.Style{Fg: cell.Palette(0), Attr: cell.Reverse}
	terminal.Draw(frame)
	must(t, terminal.Suspend())
	tt.CheckRestored()
	must(t, terminal.Resume())
	tt.Expect("dark", "接")
	tt.Await("the selection", func(e *termtest.Emulator) bool { return e.Cell(0, 0).Style.Attr == cell.Reverse })
	terminal.Fini()
	tt.CheckRestored()
}

func TestFullScreenHoldsPrintedLines(t *testing.T) {
	tt, s := startOnPty(t, 20, 4, Options{})
	s.Print(plain("one"))
	s.Draw(rows(20, "app", "", "", ""))
	s.Print(plain("two\x1b[2J\n"))
	tt.Expect("app")
	s.Fini()
	tt.Expect("one", "two␛[2J")
}
