package app

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"

	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/vnode"
)

// Run shows a view on a terminal until the app ends, and gives the terminal back.
// None of the app's code runs on the calling goroutine, so nothing there can prevent that.
// Develop, which may be nil, changes the config if there is a terminal.
func Run(view vnode.View, config Config, develop func(*Config)) error {
	if config.Err != nil {
		return config.Err
	}
	config.readEnvironment()
	config.setDefaults()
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
	if ours, prints := terminal.(*screen.Screen); prints {
		config.Print = ours.Print
	}
	a := New(view, terminal, config)
	a.claim = claim
	a.printed.held.Store(!config.Inline && !config.ScreenReader)
	if claim != nil {
		claim.Serve(a.ctx, a, terminal)
	}

	unmounting, finished := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(finished)
		defer a.finish(unmounting) // deferred, as a component may end this goroutine
		a.showSaved()
		a.Start()
		a.handleTypeahead()
		terminal.Deliver(a.Handle)
		a.serve()
	}()

	a.awaitFinish(finished)
	a.giveBack()
	if claim != nil {
		a.sayLast(string(claim.Release()))
	}
	if a.awaitUnmount(unmounting, finished) {
		a.keepTypeahead()
	}
	a.awaitCopy()
	if config.Remote == nil {
		a.sayLast(a.TakePrinted()) // what came too late for the terminal
	}
	if a.config.OnEnd != nil {
		a.config.OnEnd(a.Err())
	}
	return a.result()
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
	return a.claim.Exec(failed, cmd, func() string { return screen.AfterChild(a.terminal) })
}
