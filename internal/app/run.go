package app

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/screen"
	"github.com/blocktui/blocktui/vnode"
)

// Run shows a view on a terminal until the app ends, and gives the terminal back.
func Run(view vnode.View, config Config) error {
	if config.Err != nil {
		return config.Err
	}
	terminal, err := openTerminal(config)
	if err != nil {
		return err
	}
	if config.Warn == nil {
		config.Warn = func(err error) { terminal.Print("blocktui: " + err.Error()) }
	}
	config.AmbiguousWide = config.AmbiguousWide || os.Getenv("RUNEWIDTH_EASTASIAN") == "1"
	a := New(view, terminal, config)
	func() {
		defer terminal.Fini()
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
		defer signal.Stop(signals)
		a.Start()
		terminal.Deliver(a.Handle)
		a.serve(signals)
		a.Close()
	}()
	if failure, ok := errors.AsType[*reactive.PanicError](a.Err()); ok {
		fmt.Fprintf(os.Stderr, "%v\n\n%s", failure, failure.Stack)
	}
	return a.Err()
}

func openTerminal(config Config) (terminal screen.Terminal, err error) {
	if config.Screen != nil {
		terminal = screen.Adapt(config.Screen)
	} else if terminal, err = screen.Open(screen.Options{Getenv: os.Getenv}); err != nil {
		return nil, err
	}
	if err := terminal.Init(); err != nil {
		return nil, err
	}
	terminal.EnablePaste()
	if !config.NoMouse {
		terminal.EnableMouse()
	}
	return terminal, nil
}

// serve draws the frames that other goroutines' writes call for. The first after
// a pause is drawn at once; a flood is held to the frame rate.
func (a *App) serve(signals <-chan os.Signal) {
	var last time.Time
	for {
		select {
		case <-a.woken:
			time.Sleep(frameInterval - time.Since(last))
			last = time.Now()
			a.Do(nil)
		case received := <-signals:
			a.Fail(fmt.Errorf("stopped by a signal: %v", received))
		case <-a.Done():
			return
		}
	}
}
