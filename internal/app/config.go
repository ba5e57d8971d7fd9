package app

import (
	"context"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/export/savedframe"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/vnode"
)

// Public is the code that package tui supplies, because it needs the types that users see.
type Public struct {
	// Setup is called for each new component.
	Setup func(*App, *block.Instance)
	// Handler reads the value of a listener prop.
	Handler interact.HandlerReader
}

// Config is how an app runs. It needs Public; for all else the zero value is the default.
type Config struct {
	Public Public

	Context context.Context
	Clock   Clock
	// Screen, if set, is drawn on in place of the process's terminal.
	Screen tcell.Screen
	// Remote, if set, is the terminal, with an environment of its own.
	Remote *Remote
	// Controlling draws on the process's terminal even if standard output is something else.
	Controlling bool
	// Width and Height are the screen's size where there is no terminal to ask.
	Width, Height int
	// FitHeight makes frames as tall as their content.
	FitHeight bool
	// Printing says that the frame will only be read, so nothing can be scrolled into view. The function [Still] sets it.
	Printing bool
	// Still says that the app ends with its first frame. The function [Still] sets it.
	Still bool
	// Inline draws under the prompt. It needs FitHeight.
	Inline, ClearOnExit bool
	// The mouse is on by default only on a full screen.
	Mouse, NoMouse bool
	NoCopyOnSelect bool
	ScreenReader   bool
	// InterruptError makes Run return ErrInterrupted after Ctrl+C.
	InterruptError bool
	// Saved is shown before the view is mounted. SavedIsShown says that it has been printed already.
	Saved        *savedframe.Frame
	SavedIsShown bool
	// Shell, if set, may hold the elements behind Saved.
	Shell *Shell
	// TaskWait bounds a still frame's wait for tasks. Zero is the default, and a negative one no wait.
	TaskWait time.Duration
	// Print takes printed lines, in a turn. Without it they wait for TakePrinted.
	Print func(backlog.Lines)

	Keymap interact.Keymap

	Sheets        []*element.Sheet
	Theme         *style.Theme
	AmbiguousWide bool
	// Light and Monochrome describe the terminal that a still frame is meant for.
	Light, Monochrome bool

	// ParallelRenders takes no turn with the renders of other apps.
	ParallelRenders bool

	OnFrame func(Stats)
	// Warn hears of faults that the app survives.
	Warn func(error)
	// Render stands in for each component's own Render method.
	Render func(component vnode.View) vnode.View
	// Catch hears first of each error in a component, and returns true to let the app go on.
	Catch func(error) bool
	// Tools are called with an app that has a terminal, before it starts.
	Tools []func(*App)
	// OnEnd is called with what Run will return, once the terminal is given back.
	OnEnd func(error)
	// Wake, if set, is called in place of a send on Woken.
	Wake func()
	// Err is what was wrong with the options, if anything.
	Err error

	// These turn shortcuts off, to check or measure them.
	Disable               block.Optimization
	FullLayout, FullPaint bool
}

func (c *Config) setDefaults() {
	if c.Context == nil {
		c.Context = context.Background()
	}
	if c.Clock == nil {
		c.Clock = systemClock{}
	}
	if c.Warn == nil {
		c.Warn = func(error) {}
	}
}
