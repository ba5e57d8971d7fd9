//go:build terminals && linux

package realterm

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal"
)

// runDirectly runs a command on the window's own terminal, and tells it of the same colours as a pane does.
func runDirectly(args []string) error {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Env = append(os.Environ(), "TERM=tmux-256color", "COLORTERM=truecolor")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	return cmd.Run()
}

func runInPane(args []string) error {
	must(0, os.Setenv("COLORTERM", "truecolor"))
	return tui.Run(&terminal.Terminal{Command: args})
}

// runFlood shows cat beside yes. F5 logs the size of the heap.
func runFlood([]string) error {
	panes := tui.Box(&terminal.Terminal{Command: []string{"cat"}}, &terminal.Terminal{Command: []string{"yes"}, Scrollback: 1000})
	return tui.Run(panes.Style("flex: 1; min-height: 0; flex-direction: row").On("key.f5.capture", func(*tui.Event) {
		runtime.GC()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		logf("heap %d", memory.HeapAlloc)
	}))
}

func kindNamed(name string) kind {
	return kinds[slices.IndexFunc(kinds, func(k kind) bool { return k.is(name) })]
}

// paneStep is something done in both windows, and text that then shows.
type paneStep struct {
	keys  []string // by tmux's names
	size  image.Point
	shows string
}

func TestAProgramInAPaneShowsWhatItDoesInTmux(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	file, demo := filepath.Join(dir, "sample.c"), filepath.Join(dir, "demo")
	var text strings.Builder
	for i := range 200 {
		fmt.Fprintf(&text, "int n%d = %d;\t/* 漢字 e\u0301 %s*/\n", i, i, strings.Repeat("wide 語 ", i%9))
	}
	must(0, os.WriteFile(file, []byte(text.String()), 0o400))
	if out, err := exec.Command("go", "build", "-o", demo, "../../../cmd/demo").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	for name, c := range map[string]struct {
		command []string
		steps   []paneStep
	}{
		"vim": {[]string{"vim", "--clean", "-n", "-R", "--cmd", "'set bg=dark shm+=F'", file}, []paneStep{
			{shows: "n0 = 0"},
			{keys: []string{"C-f", "C-e", "C-e", "C-y", "/n120", "Enter"}, shows: "n120"},
			{keys: []string{":set noro", "Enter", "O", "typed 語", "Left", "x", "Escape"}, shows: "typed x語"},
			{keys: []string{":vsplit", "Enter", "C-d", "dd", "V", "j"}, shows: "VISUAL"},
			{size: image.Pt(47, 15), shows: "VISUAL"},
		}},
		"less": {[]string{"less", file}, []paneStep{
			{shows: "n0 = 0"},
			{keys: []string{"NPage", "Down", "Up", "Up", "/n15.", "Enter"}, shows: "n151"},
			{size: image.Pt(47, 15), shows: "n151"},
			{keys: []string{"G"}, shows: "(END)"},
		}},
		"demo": {[]string{demo, "-sample"}, []paneStep{
			{shows: "CPU"},
			{size: image.Pt(100, 30), shows: "PID"},
			{keys: []string{"Down", "Down", "t"}, shows: "PID"},
			{keys: []string{"?"}, shows: "Quit"},
		}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			direct := open(t, kindNamed("tmux"), "direct", c.command...)
			pane := open(t, kindNamed("tmux"), "pane", c.command...)
			for _, step := range c.steps {
				step.do(direct)
				step.do(pane)
				var difference string
				alike := until(func() bool {
					difference = compareWindows(direct, pane)
					return difference == ""
				})
				if !alike {
					want, got := direct.kind.text(direct), pane.kind.text(pane)
					t.Fatalf("after %+v, %s\nin tmux:\n%s\nin the pane:\n%s", step, difference, want, got)
				}
			}
		})
	}
}

func (s paneStep) do(w *window) {
	if s.keys != nil {
		tmux(w, append([]string{"send-keys"}, s.keys...)...)
	}
	if s.size != (image.Point{}) {
		w.resize(0, s.size)
	}
	w.awaitText(s.shows)
}

// compareWindows returns the first difference in the cursors, or in the cells' text, attributes and colours.
func compareWindows(direct, pane *window) string {
	const state = "#{pane_width} #{pane_height} #{?cursor_flag,#{cursor_x} #{cursor_y},hidden}"
	wantState, gotState := tmux(direct, "display", "-p", state), tmux(pane, "display", "-p", state)
	if wantState != gotState {
		return fmt.Sprintf("the size and cursor are %q, want %q", gotState, wantState)
	}
	var size image.Point
	must(fmt.Sscan(wantState, &size.X, &size.Y))
	want, got := capture(direct, size), capture(pane, size)
	defer want.Close()
	defer got.Close()
	for y := range size.Y {
		for x := range size.X {
			if a, b := visible(want.Cell(x, y)), visible(got.Cell(x, y)); a != b {
				return fmt.Sprintf("cell %d,%d is %+v, want %+v", x, y, b, a)
			}
		}
	}
	return ""
}

func capture(w *window, size image.Point) *termtest.Emulator {
	screen := termtest.NewEmulator(size.X+1, size.Y+1) // so that no row wraps or scrolls
	must(screen.Write([]byte(strings.ReplaceAll(tmux(w, "capture-pane", "-p", "-e", "-N"), "\n", "\r\n"))))
	return screen
}

// visible leaves out what cannot be seen of a space.
func visible(c cell.Cell) cell.Cell {
	if c.Text == " " && c.Style.Attr&(cell.Reverse|cell.Underline|cell.Strike) == 0 {
		c.Style = cell.Style{Bg: c.Style.Bg}
	}
	return c
}

func TestTypingBesideAFlood(t *testing.T) {
	t.Parallel()
	w := open(t, kindNamed("tmux"), "flood")
	w.awaitText("y\n")
	var heaps []int
	for round := range 20 {
		word := fmt.Sprintf("word%02d", round)
		tmux(w, "send-keys", word, "Enter", "F5")
		w.await("the word and its echo", func() bool { return strings.Count(w.kind.text(w), word) == 2 })
		w.await("the heap's size", func() bool { return len(w.logged("heap ")) > round })
		var heap int
		must(fmt.Sscan(w.logged("heap ")[round], &heap))
		heaps = append(heaps, heap)
	}
	t.Logf("the heap: %v", heaps)
	// What the flood allocates during a collection counts as live, so the least readings are compared.
	if grown := slices.Min(heaps[12:]) - slices.Min(heaps[2:10]); grown > 500<<10 {
		t.Errorf("the heap grew by %d bytes", grown)
	}
}
