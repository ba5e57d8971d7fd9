package app

import (
	"bytes"
	"cmp"
	"image"
	"io"
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/vnode"
)

// DefaultSize is the screen that is assumed where there is none to ask.
var DefaultSize = image.Pt(80, 24)

// runPlain prints one frame, after any lines that the app prints.
func runPlain(view vnode.View, config Config) error {
	var out io.Writer = os.Stdout
	if config.Remote != nil {
		out = rawLines{config.Remote.Out}
	}
	var printErr error
	config.Print = func(lines backlog.Lines) { printErr = cmp.Or(printErr, writePlain(out, lines.Text)) }
	config.Width, config.Height = config.plainSize()
	picture, err := Still(view, config)
	if picture == nil {
		return err
	}
	text := picture.Printed
	if err == nil && config.ScreenReader {
		text += picture.Narration
	} else if err == nil && !config.SavedIsShown {
		frame := ansi.Text(picture.Grid, ansi.Profile{ASCII: ansi.Detect(config.getenv).ASCII})
		frame = strings.TrimRight(frame, "\n")
		if frame != "" {
			text += frame + "\n"
		}
	}
	return cmp.Or(err, printErr, writePlain(out, text))
}

// plainSize prefers COLUMNS and LINES, as POSIX does, and then a terminal that the output may end up on.
func (c *Config) plainSize() (width, height int) {
	var found image.Point
	if c.Remote != nil {
		size, _ := c.Remote.Stream.WindowSize()
		found = image.Pt(size.Width, size.Height)
	} else {
		for _, file := range []*os.File{os.Stderr, os.Stdout} {
			if width, height, err := term.GetSize(int(file.Fd())); err == nil {
				found = image.Pt(width, height)
			}
		}
	}
	side := func(variable string, found, usual int) int {
		asked, _ := strconv.Atoi(c.getenv(variable))
		return min(cmp.Or(max(asked, 0), max(found, 0), usual), cell.MaxSide)
	}
	return side("COLUMNS", found.X, DefaultSize.X), side("LINES", found.Y, DefaultSize.Y)
}

// rawLines ends lines as a terminal in raw mode needs.
type rawLines struct{ out io.Writer }

func (r rawLines) Write(p []byte) (int, error) {
	if _, err := r.out.Write(bytes.ReplaceAll(p, []byte("\n"), []byte("\r\n"))); err != nil {
		return 0, err
	}
	return len(p), nil
}
