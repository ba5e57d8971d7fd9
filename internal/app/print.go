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
	held atomic.Bool // the app has a full screen, so no frame can show any
	late atomic.Bool // the terminal was given back before the app had finished

	mu   sync.Mutex
	text backlog.Text
}

// Write prints text above an inline frame, or once a full screen is given back.
// It is safe on any goroutine, and never blocks.
func (a *App) Write(text []byte) (int, error) {
	a.addPrinted(func(printed *backlog.Text) { printed.Add(string(text)) })
	return len(text), nil
}

func (a *App) addPrinted(add func(*backlog.Text)) {
	a.printed.mu.Lock()
	add(&a.printed.text)
	a.printed.mu.Unlock()
	if a.config.Print != nil && !a.printed.held.Load() {
		a.printed.due.Store(true)
		a.wake()
	}
}

// TakeStyled is TakePrinted with the styles of printed nodes.
func (a *App) TakeStyled() []backlog.Lines {
	a.printed.mu.Lock()
	defer a.printed.mu.Unlock()
	a.printed.text.EndLine()
	return a.printed.text.TakeStyled()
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

// print hands over the lines that go before a frame.
func (a *App) print(frame *cell.Frame) {
	prompted := a.prompted
	a.prompted = false
	due := a.printed.due.Load() && a.printed.due.Swap(false)
	if a.config.Print == nil {
		return
	}
	if due {
		a.printed.mu.Lock()
		all := a.printed.text.TakeStyled()
		a.printed.mu.Unlock()
		for _, lines := range all {
			a.config.Print(lines)
		}
	}
	if a.narrator == nil {
		return
	}
	if narration := a.narrator.Narrate(frame, prompted); narration != "" {
		a.config.Print(backlog.Lines{Text: narration})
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
