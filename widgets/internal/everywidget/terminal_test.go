package everywidget

import (
	"context"
	"image"
	"image/color"
	"io"
	"log"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/dlclark/regexp2/v2"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

const width, height = 40, 14

// Chroma's regular expressions share one clock goroutine, which runs until the latest
// timeout. Started here, it cannot be started in a bubble, which it would outlive.
func TestMain(m *testing.M) {
	starter := regexp2.MustCompile("", regexp2.None)
	starter.MatchTimeout = 24 * time.Hour
	if _, err := starter.MatchString(""); err != nil {
		log.Fatal(err)
	}
	m.Run()
}

// setting is a kind of terminal.
type setting struct {
	env   []string
	light bool
}

// terminal is a running app's screen. It lives in a synctest bubble, so a send returns once all is drawn.
type terminal struct {
	*termtest.Emulator
	setting
	t     *testing.T
	input chan string

	mu      sync.Mutex
	written strings.Builder
}

// show runs a widget under a button that has the focus, and is the only thing on the first row.
func show(t *testing.T, widget tui.Node, s setting, options ...tui.Option) *terminal {
	term := &terminal{Emulator: termtest.NewEmulator(width, height), setting: s, t: t, input: make(chan string, 64)}
	if term.SetBackground(color.Black); s.light {
		term.SetBackground(color.White)
	}
	in, keyboard := io.Pipe()
	go func() {
		for keys := range term.input {
			_, _ = io.WriteString(keyboard, keys) // it fails once the app has ended
		}
	}()
	ctx, cancel := context.WithCancel(t.Context())
	env := append([]string{"TERM=xterm-256color", "LANG=C.UTF-8"}, s.env...)
	options = append(options, tui.WithTerminal(tui.NewTerminal(in, term, width, height, env...)), tui.WithContext(ctx),
		tui.WithWarnings(func(err error) { t.Errorf("warning: %v", err) }))
	ended := make(chan error)
	go func() {
		ended <- tui.Run(tui.Box(&widgets.Button{Label: "Before"}, widget).Style("flex: 1; min-height: 0"), options...)
	}()
	t.Cleanup(func() {
		cancel()
		if err := <-ended; err != context.Canceled { //nolint:errorlint // the cause itself is returned
			t.Errorf("the app ended with %v", err)
		}
		close(term.input)
		_ = in.Close()
		term.Close()
	})
	synctest.Wait()
	return term
}

func (term *terminal) Write(p []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	term.written.Write(p)
	n, err := term.Emulator.Write(p)
	if replies := term.Replies(); replies != "" {
		term.input <- replies
	}
	return n, err
}

func (term *terminal) send(keys string) {
	if keys != "" {
		term.input <- keys
	}
	synctest.Wait()
}

func (term *terminal) String() string {
	return strings.TrimRight(strings.Join(term.Lines(), "\n"), "\n")
}

// locateBelowTop returns the first cell of some text under the first row, on a screen with no wide characters.
func (term *terminal) locateBelowTop(text string) image.Point {
	term.t.Helper()
	for y, line := range term.Lines() {
		if before, _, found := strings.Cut(line, text); found && y > 0 {
			return image.Pt(len([]rune(before)), y)
		}
	}
	term.t.Fatalf("%q is not on the screen:\n%s", text, term)
	return image.Point{}
}
