package tui

import (
	"context"
	"errors"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// Option changes how an app runs.
type Option func(*app.Config)

// Configure returns what [Run] makes of options. It is for the library's other ways
// of starting an app, such as tuitest; programs have no use for it.
func Configure(options ...Option) app.Config {
	config := app.Config{Public: app.Public{Setup: setUp, Handler: handlerOf}}
	for _, option := range options {
		option(&config)
	}
	return config
}

// WithContext ends the app when ctx does. [Run] then returns the context's cause.
func WithContext(ctx context.Context) Option {
	return func(c *app.Config) { c.Context = ctx }
}

// WithStyles adds a stylesheet for the whole app. Name stands for it in errors.
func WithStyles(name, css string) Option {
	sheet, err := element.ParseSheet(name, css)
	return func(c *app.Config) {
		c.Err = errors.Join(c.Err, err)
		if err == nil {
			c.Sheets = append(c.Sheets, sheet)
		}
	}
}

// WithTheme sets the first theme.
func WithTheme(theme Theme) Option {
	return func(c *app.Config) { c.Theme = theme.theme }
}

// WithScreen draws on any tcell screen, such as stock tcell's, which must not
// have been initialised. The default screen writes less.
func WithScreen(screen tcell.Screen) Option {
	return func(c *app.Config) { c.Screen = screen }
}

// WithInline draws under the prompt, as tall as the content, and leaves the last
// frame there. [Context.Printf] prints above it.
func WithInline() Option {
	return func(c *app.Config) { c.Inline, c.FitHeight = true, true }
}

// WithClearOnExit erases an inline app's last frame.
func WithClearOnExit() Option {
	return func(c *app.Config) { c.ClearOnExit = true }
}

// WithMouse says whether the app gets the mouse, which otherwise scrolls and selects
// as usual. By default a full-screen app does, and an inline one does not.
func WithMouse(on bool) Option {
	return func(c *app.Config) { c.Mouse, c.NoMouse = on, !on }
}

// WithControllingTerminal draws on the process's terminal even when standard
// output is a pipe, which is then free for a result, as a picker needs. With no
// such terminal, [Run] prints nothing and returns [ErrNoTerminal].
func WithControllingTerminal() Option {
	return func(c *app.Config) { c.Controlling = true }
}

// WithScreenReader writes lines of text in place of frames, as BLOCKTUI_SCREEN_READER=1 does.
func WithScreenReader() Option {
	return func(c *app.Config) { c.ScreenReader = true }
}

// WithTaskWait sets how long a frame that is made without a terminal waits for
// the tasks of [Context.Go] to finish. The default is one second.
func WithTaskWait(limit time.Duration) Option {
	if limit == 0 {
		limit = -1
	}
	return func(c *app.Config) { c.TaskWait = limit }
}

// WithAmbiguousWide gives East Asian ambiguous characters two cells, as RUNEWIDTH_EASTASIAN=1 does.
func WithAmbiguousWide() Option {
	return func(c *app.Config) { c.AmbiguousWide = true }
}

// WithParallelRenders lets the app render while other apps in the process do, as a server
// wants. Without it their render functions take turns, so that they may share plain state.
func WithParallelRenders() Option {
	return func(c *app.Config) { c.ParallelRenders = true }
}

// WithWarnings hands report the faults that an app survives, such as a duplicate
// key or a bad inline style, each once. By default they are printed where they
// do not damage the screen.
func WithWarnings(report func(error)) Option {
	return func(c *app.Config) { c.Warn = report }
}

// WithStats calls observe after each frame.
func WithStats(observe func(Stats)) Option {
	return func(c *app.Config) { c.OnFrame = func(s app.Stats) { observe(Stats(s)) } }
}
