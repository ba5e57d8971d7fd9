// Package app joins the stages of a frame, and decides when one is drawn.
//
// An app has no goroutine of its own for events. Whoever has something for it,
// be that the terminal's reader or the loop that serves other goroutines' writes,
// takes its turn, does the work and draws the frame. So a key costs no hand-over.
package app

import (
	"context"
	"image"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/paint"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/narrate"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/vnode"
)

// App is one running component tree. Except where noted, its methods are for
// whoever has the turn.
type App struct {
	Tree   *element.Tree
	Router *interact.Router
	Window Window

	config   Config
	view     vnode.View
	renderer renderer
	patched  func() (again bool) // layOut, bound once so that a frame allocates nothing
	painter  *paint.Painter
	hydrate  func(*App)      // until the first frame, if that starts from a shell
	terminal screen.Terminal // nil when there is none
	size     reactive.Ref[image.Point]

	turn  sync.Mutex
	busy  atomic.Bool // a turn is under way, and will look for work when it ends
	woken chan struct{}
	inbox inbox
	tasks atomic.Int64

	awaitingWork atomic.Pointer[chan struct{}] // set while a turn itself waits to be woken

	ctx         context.Context // ends with the app, with the reason as its cause
	stop        context.CancelCauseFunc
	lateFailure atomic.Pointer[error]

	unhandled []tcell.Event // those that came after the end

	printed  printed
	claim    *process.Claim    // nil unless the terminal is the process's own
	narrator *narrate.Narrator // nil unless a screen reader is served
	prompted bool              // this turn answers a key or a paste, so a screen reader reads out all that changes

	frames frameState
	covers []Cover
	warned map[string]bool
	shared sharedValues
}

// New returns an app that has not started. Terminal may be nil, and must otherwise be ready to draw on.
func New(view vnode.View, terminal screen.Terminal, config Config) *App {
	config.setDefaults()
	if terminal != nil {
		config.Width, config.Height = terminal.Size()
	}
	a := &App{config: config, view: view, terminal: terminal, woken: make(chan struct{}, 1), warned: map[string]bool{}}
	a.ctx, a.stop = context.WithCancelCause(config.Context)
	a.buildStages()
	a.Window.Inline.Set(config.Inline)
	a.setDark(!config.Light)
	if terminal != nil {
		a.Window.Abilities.Set(terminal.Abilities())
		for _, attach := range config.Tools {
			attach(a)
		}
	}
	return a
}

func (a *App) buildStages() {
	config := &a.config
	options := element.Options{
		FitHeight:  config.FitHeight,
		Metrics:    text.Metrics{AmbiguousWide: config.AmbiguousWide},
		FullLayout: config.FullLayout,
	}
	if !a.adopt(options) {
		a.Tree = element.NewTree(0, 0, options)
		a.Router = interact.NewRouter(a.Tree, routed{a}, config.Public.Handler)
		a.painter = paint.New(a.Tree)
	}
	a.Router.SetKeymap(config.Keymap)
	a.painter.FullRepaint = config.FullPaint
	a.Tree.Report = a.Warn
	a.Tree.SetSheets(config.Sheets...)
	a.Tree.SetTheme(config.Theme)
	if config.ScreenReader && a.terminal != nil {
		a.narrator = narrate.New(a.Tree, a.Router)
	}
	a.resize(config.Width, config.Height)
	a.patched = a.layOut
	a.renderer = block.NewRenderer(a.Router.Host(), block.Config{
		Wake: a.wake, Fail: a.Fail, Warn: a.Warn,
		Disable: config.Disable, Render: config.Render, Catch: config.Catch,
		ParallelRenders: config.ParallelRenders,
		Setup:           func(i *block.Instance) { config.Public.Setup(a, i) },
	})
}

// Start mounts the view and draws the first frame. It takes the turn.
func (a *App) Start() {
	a.Do(func() {
		if a.hydrate != nil {
			a.hydrate(a)
		} else {
			a.renderer.Mount(a.view, a.Tree.Root())
		}
	})
}

// Close ends the app and unmounts its components. It takes the turn.
func (a *App) Close() { a.close(a.renderer.Unmount) }

func (a *App) close(unmount func()) {
	a.Quit()
	a.turn.Lock()
	defer a.turn.Unlock()
	a.stopAnimating()
	a.guard(unmount)
}

// Do takes the turn, runs fn, which may be nil, and draws the frame. It does
// nothing once the app has ended. It must not be called during a turn.
func (a *App) Do(fn func()) {
	a.turn.Lock()
	defer a.turn.Unlock()
	if a.Ended() {
		return
	}
	a.busy.Store(true)
	a.guard(func() {
		a.inbox.run()
		if fn != nil {
			fn()
		}
		a.frame()
	})
	a.busy.Store(false)
	if a.renderer.Pending() || a.inbox.pending() || a.printed.due.Load() {
		a.wake()
	}
}

// guard ends the app if fn panics or calls runtime.Goexit, so that the terminal is still given back.
func (a *App) guard(fn func()) {
	defer reactive.Enter().Leave() // so that what a handler reads is credited to no render
	err := errGoexit
	defer func() {
		if err != nil {
			a.Fail(err)
		}
	}()
	err = reactive.Guard(fn)
}

func (a *App) wake() {
	switch {
	case a.busy.Load():
		if work := a.awaitingWork.Load(); work != nil {
			signal(*work)
		}
	case a.config.Wake != nil:
		a.config.Wake()
	default:
		signal(a.woken)
	}
}

func signal(waiter chan<- struct{}) {
	select {
	case waiter <- struct{}{}:
	default:
	}
}

// Woken receives when there is work for a turn. It is safe on any goroutine.
func (a *App) Woken() <-chan struct{} { return a.woken }

// Now returns the app's time. It is safe on any goroutine.
func (a *App) Now() time.Time { return a.config.Clock.Now() }

// ScreenSize returns the size of the screen. It is reactive, and safe on any goroutine.
func (a *App) ScreenSize() image.Point { return a.size.Get() }

func (a *App) resize(width, height int) {
	a.Tree.Resize(width, height)
	a.size.Set(image.Pt(min(max(width, 0), cell.MaxSide), min(max(height, 0), cell.MaxSide)))
}

// Warn reports a fault that the app survives, once for each message.
func (a *App) Warn(err error) {
	const most = 1000
	message := err.Error()
	if !a.warned[message] && len(a.warned) < most {
		a.warned[message] = true
		a.config.Warn(err)
	}
}

// Overlay mounts a view beside the app's own, at the end of the screen.
func (a *App) Overlay(view vnode.View) { a.renderer.Overlay(view, ":root") }
