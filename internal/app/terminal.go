package app

import (
	"context"
	"fmt"
	"io"
	"os"
	"reflect"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// Remote is a terminal that is not the process's own.
type Remote struct {
	Stream *tty.Stream
	Out    io.Writer // the stream's
	Env    map[string]string

	typeahead typeahead
}

func (c *Config) getenv(name string) string {
	if c.Remote != nil {
		return c.Remote.Env[name]
	}
	return os.Getenv(name)
}

func openTerminal(config Config) (screen.Terminal, error) {
	if config.Screen != nil {
		return screen.Adapt(config.Screen), nil
	}
	options := screen.Options{Getenv: config.getenv, Linear: config.ScreenReader}
	if !config.ScreenReader {
		options.Inline, options.ClearOnExit = config.Inline, config.ClearOnExit
		if config.Saved != nil && config.SavedIsShown {
			options.Shown = config.Saved.Grid(cell.MaxSide, cell.MaxSide)
		}
	}
	switch {
	case config.Remote != nil:
		options.Tty = config.Remote.Stream
	case !config.Controlling && !process.IsTerminal(os.Stdout):
		return nil, fmt.Errorf("%w: standard output is not one", screen.ErrNoTerminal)
	default:
		options.InForeground = process.InForeground
	}
	return screen.Open(options)
}

// takeTerminal makes a terminal ready to draw on. The claim is nil unless it is the process's own.
func takeTerminal(terminal screen.Terminal, config Config) (claim *process.Claim, err error) {
	if config.Screen == nil && config.Remote == nil {
		claim, err = claimForeground(config.Context)
		if err != nil {
			closeUnused(terminal)
			return nil, err
		}
	}
	var line process.Line
	if config.Remote == nil {
		line = process.SaveLine()
	}
	if err := terminal.Init(); err != nil {
		closeUnused(terminal)
		if claim != nil {
			claim.Release()
		}
		return nil, err
	}
	if config.Screen != nil && isLocal(config.Screen) {
		claim, err = process.NewClaim()
		if err != nil {
			terminal.Fini()
			return nil, err
		}
	}
	if claim != nil {
		claim.Line = line
	}
	if config.getenv("TERM") != "dumb" {
		terminal.EnablePaste()
	}
	if config.UsesMouse() {
		terminal.EnableMouse()
	}
	return claim, nil
}

func claimForeground(ctx context.Context) (*process.Claim, error) {
	claim, err := process.NewClaim()
	if err != nil {
		return nil, err
	}
	if err := claim.AwaitForeground(ctx); err != nil {
		claim.Release()
		return nil, err
	}
	return claim, nil
}

// UsesMouse reports whether the app asks the terminal for the mouse.
func (c Config) UsesMouse() bool {
	byDefault := !c.Inline && !c.NoMouse
	return (c.Mouse || byDefault) && !c.ScreenReader
}

// closeUnused closes a screen that never started. Stock tcell is left alone: its Fini would panic.
func closeUnused(terminal screen.Terminal) {
	if ours, ok := terminal.(*screen.Screen); ok {
		ours.Fini()
	}
}

// isLocal reports whether a screen is on one of tcell's own ttys. One on any
// other may be a remote user's, whose Ctrl+Z must not stop this process.
func isLocal(s tcell.Screen) bool {
	device, ok := s.Tty()
	if !ok || device == nil {
		return false
	}
	kind := reflect.TypeOf(device)
	return kind.Kind() == reflect.Pointer && kind.Elem().PkgPath() == reflect.TypeFor[tcell.Tty]().PkgPath()
}
