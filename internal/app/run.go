package app

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/vnode"
)

// grace is how long an app that has ended may keep the terminal.
const grace = time.Second

// Run shows a view on a terminal until the app ends, and gives the terminal back.
// None of the app's code runs on the calling goroutine, so nothing there can prevent that.
// Develop, which may be nil, changes the config if there is a terminal.
func Run(view vnode.View, config Config, develop func(*Config)) error {
	if config.Err != nil {
		return config.Err
	}
	config.readEnvironment()
	terminal, err := openTerminal(config)
	switch {
	case err == nil:
		if develop != nil {
			develop(&config)
		}
		err = runLive(view, terminal, config)
	case errors.Is(err, screen.ErrNoTerminal) && !config.Controlling:
		err = runPlain(view, config)
	}
	if failure, ok := errors.AsType[*reactive.PanicError](err); ok {
		_ = writePlain(process.Stderr{}, fmt.Sprintf("%v\n\n%s", failure, failure.Stack)) // there is nowhere else to say it
	}
	return err
}

func (c *Config) readEnvironment() {
	c.AmbiguousWide = c.AmbiguousWide || c.getenv("RUNEWIDTH_EASTASIAN") == "1"
	switch strings.ToLower(c.getenv("BLOCKTUI_SCREEN_READER")) {
	case "", "0", "false", "no", "off":
	default:
		c.ScreenReader = true
	}
	if c.Screen != nil {
		c.ScreenReader = false // tcell's interface has no way to write lines
	}
	if c.Warn == nil {
		c.Warn = func(err error) { _ = writePlain(process.Stderr{}, "blocktui: "+err.Error()+"\n") }
	}
}

func runLive(view vnode.View, terminal screen.Terminal, config Config) error {
	claim, err := takeTerminal(terminal, config)
	if err != nil {
		return err
	}
	_, prints := terminal.(*screen.Screen)
	if prints && (config.Inline || config.ScreenReader) {
		config.Print = terminal.Print
	}
	a := New(view, terminal, config)
	a.claim = claim
	if claim != nil {
		claim.Serve(a.ctx, a, terminal)
	}

	unmounting, finished := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(finished)
		defer a.finish(unmounting) // deferred, as a component may end this goroutine
		a.showSaved()
		a.Start()
		terminal.Deliver(a.Handle)
		a.serve()
	}()

	<-a.Done()
	select {
	case <-finished:
	case <-time.After(grace):
		a.printed.late.Store(true)
	}
	terminal.Fini()
	if claim != nil {
		_, _ = os.Stderr.Write(claim.Release())
	}
	a.awaitEnd(unmounting, finished)
	if config.Remote == nil {
		_ = writePlain(process.Stderr{}, a.TakePrinted()) // what came too late for the terminal
	}
	if a.config.OnEnd != nil {
		a.config.OnEnd(a.Err())
	}
	return a.Err()
}

// serve draws the frames that other goroutines' writes call for. The first after
// a pause is drawn at once; a flood is held to the frame rate. While a write to a
// slow terminal lasts, changes only mark what is out of date, so frames are skipped.
func (a *App) serve() {
	var last time.Time
	for {
		select {
		case <-a.woken:
			time.Sleep(frameInterval - time.Since(last))
			last = time.Now()
			a.Do(nil)
		case <-a.Done():
			return
		}
	}
}

// lastFrame draws what was written just before Quit, which an inline app leaves behind.
func (a *App) lastFrame() {
	if a.Ended() && a.Err() == nil {
		a.guard(func() {
			a.inbox.run()
			a.frame()
		})
	}
}

func (a *App) finish(unmounting chan<- struct{}) {
	a.turn.Lock()
	defer a.turn.Unlock()
	close(unmounting)
	a.lastFrame()
	a.stopAnimating()
	a.guard(a.renderer.Unmount)
	if _, prints := a.terminal.(*screen.Screen); prints && !a.printed.late.Load() {
		if rest := a.TakePrinted(); rest != "" {
			a.terminal.Print(rest)
		}
	}
}

// awaitEnd lets slow handlers and unmount hooks finish, since they may be saving
// work. It gives up on a handler if the app did not quit by itself, and on
// anything once the caller's context has ended.
func (a *App) awaitEnd(unmounting, finished <-chan struct{}) {
	select {
	case <-unmounting:
	default:
		if a.Err() != nil {
			return
		}
	}
	select {
	case <-finished:
	case <-a.config.Context.Done():
	}
}

// Exec lends the terminal to a program, and returns when that has ended.
func (a *App) Exec(cmd *exec.Cmd) error {
	if a.claim == nil {
		return fmt.Errorf("cannot run %s: the app is not on the process's terminal", cmd.Path)
	}
	failed, fail := context.WithCancel(context.Background())
	defer fail()
	defer context.AfterFunc(a.ctx, func() {
		if a.Err() != nil {
			fail()
		}
	})()
	return a.claim.Exec(failed, cmd)
}
