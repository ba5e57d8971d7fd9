package app

import (
	"bytes"
	"io"
	"os"
	"sync"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
)

// printed is the text that waits for a frame, so that printing never waits for the terminal.
type printed struct {
	due  atomic.Bool // the next frame has some to show
	late atomic.Bool // the terminal was given back before the app had finished

	mu   sync.Mutex
	text backlog.Text
}

// Write prints text above an inline frame, or once a full screen is given back.
// It is safe on any goroutine, and never blocks.
func (a *App) Write(text []byte) (int, error) {
	a.printed.mu.Lock()
	a.printed.text.Add(string(text))
	a.printed.mu.Unlock()
	if a.config.Print != nil {
		a.printed.due.Store(true)
		a.wake()
	}
	return len(text), nil
}

// TakePrinted returns all the text that waits, as whole lines. It is safe on any goroutine.
func (a *App) TakePrinted() string {
	a.printed.mu.Lock()
	defer a.printed.mu.Unlock()
	a.printed.text.EndLine()
	return a.printed.text.Take()
}

// Abandon gives the terminal back and writes what was printed. It is safe on any goroutine.
func (a *App) Abandon() {
	a.terminal.Fini()
	_ = writePlain(os.Stderr, a.TakePrinted()) // the process is about to exit
}

// print hands over the lines that go before a frame, all in one piece.
func (a *App) print(frame *cell.Frame) {
	prompted := a.prompted
	a.prompted = false
	lines := ""
	if a.printed.due.Load() {
		a.printed.due.Store(false)
		a.printed.mu.Lock()
		lines = a.printed.text.Take()
		a.printed.mu.Unlock()
	}
	if a.config.Print == nil {
		return
	}
	if a.narrator != nil {
		lines += a.narrator.Narrate(frame, prompted)
	}
	if lines != "" {
		a.config.Print(lines)
	}
}

// writePlain writes users' text as lines, with no control in it but tabs and line ends.
func writePlain(out io.Writer, text string) error {
	if text == "" {
		return nil
	}
	_, err := out.Write(bytes.ReplaceAll(ansi.Plain.AppendLines(nil, text), []byte("\r\n"), []byte("\n")))
	return err
}
