//go:build unix

package terminal_test

import (
	"fmt"
	"image"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"syscall"
	"testing"
	"time"

	xterm "golang.org/x/term"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/terminal"
)

func script(text string) *terminal.Terminal {
	return &terminal.Terminal{Command: []string{"/bin/sh", "-c", text}}
}

// showInput sets some modes, and then shows each byte that it is sent.
func showInput(modes string) *terminal.Terminal {
	return script(`stty raw -echo; printf '` + modes + `ready '; exec cat -uv`)
}

func TestACommandIsTypedToAndGivesItsStatus(t *testing.T) {
	pane := script(`printf 'name? '; read name; printf '\033[1;31mhello\033[m %s in %s\n' "$name" "$PLACE"; exit 3`)
	pane.Env = []string{"PLACE=here"}
	var statuses []int
	pane.OnExit = func(status int) { statuses = append(statuses, status) }
	app := tuitest.Start(t, pane, 24, 4)
	app.WaitFor("name?")
	if at, shown := app.Cursor(); at != image.Pt(6, 0) || !shown {
		t.Errorf("the cursor is at %v, shown %v", at, shown)
	}
	app.Type("漢a")
	app.Press("backspace", "enter")
	app.WaitFor("exited")
	app.Expect("name? 漢", "hello 漢 in here", "[exited with status 3]")
	if !slices.Equal(statuses, []int{3}) {
		t.Errorf("OnExit got %v", statuses)
	}
	if got := app.StyleAt(image.Pt(0, 1)); got != "fg=ansi(1) bold" {
		t.Errorf("hello is %s", got)
	}
}

func TestTheCommandGetsEveryKeyButTheOneThatLeaves(t *testing.T) {
	heard := 0
	root := tui.Box(showInput(`\033[?2004h\033[?1004h`), &widgets.Input{}, &widgets.KeyHelp{})
	app := tuitest.Start(t, root.Bind("ctrl+q.global", "Count", func() { heard++ }), 70, 14)
	app.WaitFor("ready")
	if app.Contains("Count") || !app.Contains("Leave the terminal") {
		t.Errorf("help is wrong:\n%s", app)
	}
	app.Press("ctrl+c", "ctrl+z", "ctrl+q", "esc", "shift+tab", "ctrl+left")
	app.Paste("p")
	app.Press("ctrl+]")
	app.WaitFor("ready ^C^Z^Q^[^[[Z^[[1;5D^[[200~p^[[201~^[[O")
	app.Type("field")
	app.Press("ctrl+q")
	if heard != 1 || !app.Contains("field") {
		t.Errorf("the app's binding ran %d times, and the screen is\n%s", heard, app)
	}
}

func TestLeavingTheOnlyStopFreesTheAppsKeys(t *testing.T) {
	app := tuitest.Start(t, showInput(""), 20, 2)
	app.WaitFor("ready")
	app.Press("ctrl+]", "ctrl+c")
	if !app.Ended() {
		t.Error("Ctrl+C did not quit")
	}
}

func TestTheMouseIsReportedInTheCommandsCells(t *testing.T) {
	app := tuitest.Start(t, tui.Use(showInput(`\033[?1002;1006h`)).Style("border: single"), 70, 4)
	app.WaitFor("ready")
	app.Drag(image.Pt(3, 1), image.Pt(4, 1))
	app.Wheel(image.Pt(1, 2), -1)
	app.WaitFor("ready ^[[<0;3;1M^[[<32;4;1M^[[<0;4;1m^[[<64;1;2M")
}

func TestTheCommandHasTheWidgetsSize(t *testing.T) {
	app := tuitest.Start(t, tui.Use(script("while stty size; do read key; done")).Style("padding: 1"), 30, 8)
	app.WaitFor("6 28")
	app.Resize(100, 40)
	app.Press("enter")
	app.WaitFor("38 98")
}

func TestSequencesReachOnlyTheEmulator(t *testing.T) {
	pane := script(`printf '\033]0;mine\007\033]52;c;c2VjcmV0\007\007\033]9;note\007\033[6 qdone'; read key`)
	title, bells := "", 0
	pane.OnTitle = func(s string) { title = s }
	pane.OnBell = func() { bells++ }
	app := tuitest.Start(t, pane, 20, 2)
	app.WaitFor("done")
	app.Expect("done")
	if title != "mine" || bells != 1 || app.CursorShape() != "bar" {
		t.Errorf("title %q, %d bells, cursor %q", title, bells, app.CursorShape())
	}
	if app.Title() != "" || app.Clipboard() != "" || app.Bells() != 0 || len(app.Notifications()) != 0 {
		t.Error("a sequence reached the app's terminal")
	}
}

const twentyLines = `i=0; while [ $i -lt 20 ]; do i=$((i+1)); echo line $i; done; printf end; while read key; do echo more; done`

func TestScrollbackHoldsItsPlaceUntilAKey(t *testing.T) {
	pane := script(twentyLines)
	pane.Scrollback = 10
	app := tuitest.Start(t, pane, 20, 3)
	app.WaitFor("end")
	app.Press("shift+pageup")
	app.Wheel(image.Point{}, -1)
	app.Expect("line 14       [5/10]", "line 15", "line 16")
	if _, shown := app.Cursor(); shown {
		t.Error("the cursor shows in the history")
	}
	app.Wheel(image.Point{}, -9)
	app.Expect("line 9       [10/10]", "line 10", "line 11")
	app.Press("enter")
	app.WaitFor("more")
	app.Expect("end", "more", "")
}

func TestSelectingCopiesTheTextAsItWasPrinted(t *testing.T) {
	pane := script(`printf 'see /a/long/漢字/path now\r\nnext'; read key`)
	app := tuitest.Start(t, pane, 10, 5)
	app.WaitFor("next")
	app.Drag(image.Pt(4, 0), image.Pt(1, 3))
	if got := app.Clipboard(); got != "/a/long/漢字/path now\nne" {
		t.Errorf("a drag copied %q", got)
	}
	if app.StyleAt(image.Pt(4, 0)) == app.StyleAt(image.Pt(3, 0)) {
		t.Error("the selection does not show")
	}
	for i, want := range []string{"", "/a/long/漢字/path", "see /a/long/漢字/path now"} {
		app.Click(image.Pt(3, 1))
		if got := pane.SelectedText(); got != want {
			t.Errorf("%d clicks selected %q, want %q", i+1, got, want)
		}
	}
}

func TestDraggingPastTheEdgeScrolls(t *testing.T) {
	pane := script(twentyLines)
	app := tuitest.Start(t, tui.Use(pane).Style("border: single"), 20, 5, tui.WithCopyOnSelect(false))
	app.WaitFor("end")
	app.Hold(image.Pt(3, 3))
	app.Hold(image.Pt(1, 0))
	app.Advance(50 * time.Millisecond)
	app.Advance(50 * time.Millisecond)
	app.Hover(image.Pt(1, 0))
	if got, want := pane.SelectedText(), "line 17\nline 18\nline 19\nline 20\nend"; got != want || app.Clipboard() != "" {
		t.Errorf("selected %q, want %q, and copied %q", got, want, app.Clipboard())
	}
}

func TestAllThatTheCommandStartedEndsWithTheWidget(t *testing.T) {
	// Each process holds the pipe open, so reading it ends only when all have gone.
	pipe := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	pane := script(`exec 3>"$PIPE"; set -m; trap '' HUP; sleep 1000 & sh -c 'echo ready; sleep 1000'`)
	pane.Env = []string{"PIPE=" + pipe}
	pane.OnExit = func(int) { t.Error("OnExit was called for a widget that had gone") }
	shown := tui.NewRef(true)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		if shown.Get() {
			return pane
		}
		return tui.Text("gone")
	}), 20, 2)
	reader, err := os.Open(pipe)
	if err != nil {
		t.Fatal(err)
	}
	app.WaitFor("ready")
	app.Do(func() { shown.Set(false) })
	_ = reader.SetReadDeadline(time.Now().Add(time.Minute)) // only so that a failure is quick, where pipes allow it
	if _, err := io.ReadAll(reader); err != nil {
		t.Errorf("a process lives on: %v", err)
	}
}

func TestANewCommandStartsAfresh(t *testing.T) {
	word := tui.NewRef("first")
	app := tuitest.Start(t, tui.Func(func() tui.Node { return script("echo " + word.Get() + "; read key") }), 20, 3)
	app.WaitFor("first")
	app.Do(func() { word.Set("second") })
	app.WaitFor("second")
	app.Expect("second")
}

func TestACommandThatCannotStartSaysWhy(t *testing.T) {
	for want, pane := range map[string]*terminal.Terminal{
		`"no-such-program": executable file not found`: {Command: []string{"no-such-program"}},
		"cannot run /bin/sh: stat /no/such/folder":     {Command: []string{"/bin/sh"}, Dir: "/no/such/folder"},
	} {
		var failure error
		pane.OnError = func(err error) { failure = err }
		app := tuitest.Start(t, tui.Use(pane), 80, 3)
		app.Type("x")
		if failure == nil || !app.Contains(want) {
			t.Errorf("want %q, got %v and\n%s", want, failure, app)
		}
	}
}

func TestAStillFrameRunsNothing(t *testing.T) {
	pane := &terminal.Terminal{Command: []string{"no-such-program"}, OnError: func(error) { t.Error("it tried to run") }}
	if _, err := tui.RenderString(pane, 20); err != nil {
		t.Error(err)
	}
}

func TestAScreenReaderIsGivenOnlyTheNewOutput(t *testing.T) {
	term := termtest.New(t, 60, 10)
	pane := script(`stty -echo; printf 'old\n> '; read key; printf '\nnew\n$ '; read key`)
	if _, err := xterm.MakeRaw(int(term.File().Fd())); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error)
	remote := tui.NewTerminal(term.File(), term.File(), 60, 10, "TERM=xterm")
	go func() { ended <- tui.Run(pane, tui.WithScreenReader(), tui.WithTerminal(remote)) }()
	term.AwaitText("sh, terminal")
	term.AwaitText("old >")
	term.Send("\r")
	term.AwaitText("new $")
	if lines := term.History(); lines[len(lines)-1] != "new $" {
		t.Errorf("heard %q", lines)
	}
	term.Send("\r")
	term.AwaitText("exited with status 0")
	term.Send("\x03")
	if err := <-ended; err != nil {
		t.Error(err)
	}
}

func TestAnEchoedKeyPaintsOneCell(t *testing.T) {
	app := tuitest.Start(t, showInput(""), 200, 60)
	app.WaitFor("ready")
	app.Press("x")
	app.WaitFor("ready x")
	if stats := app.Stats(); stats.Painted > 2 {
		t.Errorf("got %+v", stats)
	}
}

func TestAFloodStopsNoTypingAndGrowsNoHeap(t *testing.T) {
	flood := script(`i=0; while :; do yes | head -n 20000; i=$((i+1)); printf '\033]0;%d\007' $i; done`)
	flood.Scrollback = 1000
	var batches tui.Ref[int]
	flood.OnTitle = func(title string) {
		count, _ := strconv.Atoi(title)
		batches.Set(count)
	}
	goal := tui.NewRef(0)
	progress := tui.Func(func() tui.Node { return tui.Text(fmt.Sprint("reached ", batches.Get() >= goal.Get())) })
	app := tuitest.Start(t, tui.Box(showInput(""), flood, progress), 40, 21)
	app.WaitFor("ready")
	typed := "ready "
	heapAfter := func(word string, most int64) int64 {
		app.Do(func() { goal.Set(batches.Get() + 2) })
		app.Type(word)
		typed += word
		app.WaitFor(typed)
		app.WaitFor("reached true")
		// What the flood allocates during a collection counts as live, so the least of several readings is taken.
		least := int64(math.MaxInt64)
		for reading := 0; reading < 5 || reading < 100 && least > most; reading++ {
			runtime.GC()
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			least = min(least, int64(memory.HeapAlloc))
		}
		return least
	}
	const slack = 300 << 10
	first := heapAfter("one", math.MaxInt64)
	heapAfter("two", math.MaxInt64)
	if grown := heapAfter("three", first+slack) - first; grown > slack {
		t.Errorf("the heap grew by %d bytes", grown)
	}
}
