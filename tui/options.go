package tui

import (
	"context"
	"errors"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/element"
)

// Option changes how an app runs.
type Option func(*app.Config)

// WithContext ends the app when ctx does. [Run] then returns the context's cause.
func WithContext(ctx context.Context) Option {
	return func(c *app.Config) { c.Context = ctx }
}

// WithStyles adds a stylesheet for the whole app. Name stands for it in errors.
func WithStyles(name, css string) Option {
	sheet, err := element.ParseSheet(name, css)
	return func(c *app.Config) {
		if c.Err = errors.Join(c.Err, err); err == nil {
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

// WithoutMouse leaves the mouse to the terminal.
func WithoutMouse() Option {
	return func(c *app.Config) { c.NoMouse = true }
}

// WithAmbiguousWide gives East Asian ambiguous characters two cells, as RUNEWIDTH_EASTASIAN=1 does.
func WithAmbiguousWide() Option {
	return func(c *app.Config) { c.AmbiguousWide = true }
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
