package tui

import (
	"fmt"
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/export/savedframe"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// Frame is the cells of one frame, apart from the app that drew them. It can be
// printed, saved, and brought to life by [WithSavedFrame]. The zero value is empty.
type Frame struct {
	cells savedframe.Frame
	shell *app.Shell
}

// RenderFrame renders root with no terminal, on a screen of the given size. With a
// height of zero, the frame is as tall as its content. See [WithTaskWait].
// The frame keeps its elements, for the first app that adopts it.
func RenderFrame(root Node, width, height int, options ...Option) (Frame, error) {
	if width < 1 || height < 0 || max(width, height) > cell.MaxSide {
		return Frame{}, fmt.Errorf("cannot render at %dx%d: a side is from 1 to %d cells", width, height, cell.MaxSide)
	}
	config := Configure(options...)
	config.Width, config.Height = width, height
	if height == 0 {
		config.Height, config.FitHeight = app.DefaultSize.Y, true // @media rules need a screen
	}
	picture, err := app.Still(root, config)
	if err != nil {
		return Frame{}, err
	}
	return Frame{savedframe.Capture(picture.Grid, text.Metrics{AmbiguousWide: config.AmbiguousWide}), picture.Shell}, nil
}

// RenderString renders root as plain text, width cells wide and as tall as its content.
func RenderString(root Node, width int, options ...Option) (string, error) {
	frame, err := RenderFrame(root, width, 0, options...)
	return frame.String(), err
}

// Still reports whether the app ends with its first frame, as under [RenderFrame], [RenderString] and [Context.Print].
// A component should then start nothing that only a live app has use for.
func (c *Context) Still() bool { return c.app.Config().Still }

// Printing reports whether the frame is still and also as tall as its content, as under [RenderString]
// and [Context.Print]. Nothing can be scrolled there, so a component should show all that it has.
func (c *Context) Printing() bool { return c.app.Config().Printing }

// Frame returns a copy of the last frame that the app drew. An unmount hook can save it for the next run.
func (c *Context) Frame() Frame {
	if grid := c.app.Grid(); grid != nil {
		return Frame{cells: savedframe.Capture(grid, c.app.Tree.Metrics())}
	}
	return Frame{}
}

// Size returns the frame's size in cells.
func (f Frame) Size() image.Point { return f.cells.Size() }

// String returns the rows as plain text, without trailing spaces or a last line end.
func (f Frame) String() string { return strings.TrimSuffix(f.cells.Text(ansi.Plain), "\n") }

// ANSI is [Frame.String] with escape sequences for all colours, attributes and links.
func (f Frame) ANSI() string { return strings.TrimSuffix(f.cells.Text(ansi.Full), "\n") }

// MarshalText returns the frame as a file, in a format that has a version.
func (f Frame) MarshalText() ([]byte, error) { return f.cells.Encode() }

// UnmarshalText reads what [Frame.MarshalText] wrote. After an error, which
// names the line, the frame is empty. No file can send the terminal a command.
func (f *Frame) UnmarshalText(file []byte) (err error) {
	f.shell = nil
	f.cells, err = savedframe.Decode(file)
	return err
}

// WithSavedFrame shows frame at once, before any Setup runs. The app then adopts
// it, and writes only the cells that differ. It may be out of date or of another size.
func WithSavedFrame(frame Frame) Option {
	return func(c *app.Config) { c.Saved, c.Shell, c.SavedIsShown = &frame.cells, frame.shell, false }
}

// WithPrintedFrame runs inline, and adopts a frame that is on the terminal
// already: the last thing printed was fmt.Println(frame.ANSI()).
func WithPrintedFrame(frame Frame) Option {
	return func(c *app.Config) {
		WithInline()(c)
		c.Saved, c.Shell, c.SavedIsShown = &frame.cells, frame.shell, true
	}
}
