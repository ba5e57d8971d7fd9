package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"image"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/export/screenshot"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/tui"
)

var renderCommand = command{
	name:      "render",
	arguments: "[-data F.json] [-size WxH] [-format text] F.tui",
	summary:   "print a template's first frame",
	define: func(flags *flag.FlagSet) action {
		data := dataFlag(flags)
		size := flags.String("size", "80x24", "the screen's `WxH`, in cells")
		format := flags.String("format", "text", "the output's `form`: text, ansi, layout (each box's place, as JSON), svg or png")
		return func(args []string, s streams) error { return render(args, *data, *size, *format, s) }
	},
}

var formats = map[string]func(io.Writer, *app.Picture) error{
	"text":   func(w io.Writer, p *app.Picture) error { return writeString(w, ansi.Text(p.Grid, ansi.Plain)) },
	"ansi":   func(w io.Writer, p *app.Picture) error { return writeString(w, ansi.Text(p.Grid, ansi.Full)) },
	"svg":    func(w io.Writer, p *app.Picture) error { return screenshot.SVG(w, p.Grid) },
	"png":    func(w io.Writer, p *app.Picture) error { return screenshot.PNG(w, p.Grid) },
	"layout": writeLayout,
}

func writeString(w io.Writer, text string) error {
	_, err := io.WriteString(w, text)
	return err
}

func render(args []string, dataPath, sizeFlag, format string, s streams) error {
	size, err := parseSize(sizeFlag)
	if err != nil {
		return err
	}
	if err := checkFormat(format, size, s.out); err != nil {
		return err
	}
	path, err := oneTemplate(args)
	if err != nil {
		return err
	}
	p, err := loadPreview(path, dataPath)
	if err != nil {
		return err
	}
	config := tui.Configure()
	config.Width, config.Height = size.X, size.Y
	frame, err := app.Still(p.program.Render(p.data), config)
	for _, warning := range p.program.Warnings() {
		fmt.Fprintln(s.err, warning)
	}
	if _, located := errors.AsType[*source.Error](err); located {
		return err
	} else if err != nil {
		cause, _, _ := strings.Cut(err.Error(), "\n") // a widget's panic comes with a stack
		return &source.Error{File: path, Line: 1, Column: 1, Cause: cause, Err: err}
	}
	for _, warning := range frame.Warnings {
		fmt.Fprintf(s.err, "%s: warning: %s\n", source.Printable(path), source.Printable(warning.Error()))
	}
	return formats[format](s.out, frame)
}

func parseSize(text string) (size image.Point, err error) {
	width, height, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "x")
	size.X, err = strconv.Atoi(width)
	if err == nil || errors.Is(err, strconv.ErrRange) {
		size.Y, err = strconv.Atoi(height)
	}
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return size, usagef("-size %q is not a width and a height, such as 80x24", text)
	case min(size.X, size.Y) < 1 || max(size.X, size.Y) > cell.MaxSide:
		return size, usagef("-size %s is out of range: the limit is 1 to 4,096 cells a side", text)
	}
	return size, nil
}

func checkFormat(format string, size image.Point, out io.Writer) error {
	if formats[format] == nil {
		known := slices.Sorted(maps.Keys(formats))
		return usagef("unknown -format %q (%s)", format, source.DidYouMean(format, known, "use one of "+strings.Join(known, ", ")))
	}
	if format != "png" {
		return nil
	}
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return usagef("a PNG cannot go to a terminal: redirect it to a file")
	}
	if err := screenshot.CheckPNG(size); err != nil {
		return usageError{err}
	}
	return nil
}

// writeLayout prints a JSON array with a line for each box and text.
func writeLayout(w io.Writer, p *app.Picture) error {
	lines := make([]string, len(p.Boxes))
	for i, box := range p.Boxes {
		line, err := json.Marshal(struct {
			Tag string `json:"tag"`
			X   int    `json:"x"`
			Y   int    `json:"y"`
			W   int    `json:"w"`
			H   int    `json:"h"`
		}{box.Tag, box.Bounds.Min.X, box.Bounds.Min.Y, box.Bounds.Dx(), box.Bounds.Dy()})
		if err != nil {
			return err
		}
		lines[i] = "\n  " + string(line)
	}
	return writeString(w, "["+strings.Join(lines, ",")+"\n]\n")
}
