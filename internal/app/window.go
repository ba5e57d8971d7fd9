package app

import (
	"runtime"
	"sync"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/clipboard"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Window is what an app knows of its terminal, beyond the cells. It is safe on any goroutine.
type Window struct {
	Inline    reactive.Ref[bool]
	Blurred   reactive.Ref[bool]
	Abilities reactive.Ref[screen.Abilities]
	Copied    reactive.Ref[clipboard.Copy]

	light     reactive.Ref[bool]
	copying   sync.Mutex // keeps the terminal and the tools to one order
	clipboard *clipboard.Clipboard
}

func (a *App) setDark(dark bool) {
	a.Window.light.Set(!dark)
	a.Tree.SetDark(dark)
}

// Copy puts text on the clipboard. It is safe on any goroutine.
func (a *App) Copy(text string) {
	w := &a.Window
	w.copying.Lock()
	defer w.copying.Unlock()
	if w.clipboard == nil {
		var tools []clipboard.Tool
		if a.claim != nil { // the system's clipboard is not a remote user's, nor a test's
			tools = clipboard.Tools(runtime.GOOS, a.config.getenv)
		}
		w.clipboard = clipboard.New(tools, w.Copied.Set)
	}
	sent := a.terminal != nil && a.terminal.SetClipboard([]byte(text))
	w.clipboard.Copy(text, sent)
}

// awaitCopy lets a copy that was made just before the end reach the clipboard.
func (a *App) awaitCopy() {
	if a.Window.Copied.Get().State != clipboard.Pending {
		return
	}
	within(giveBackLimit, func() {
		a.Window.copying.Lock()
		defer a.Window.copying.Unlock()
		a.Window.clipboard.Wait()
	})
}

// Monochrome reports whether there is a terminal, and it shows no colour.
func (a *App) Monochrome() bool { return a.terminal != nil && a.terminal.Colors() == 0 }
