package app

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/vnode"
)

// PrintNode renders a view by itself, as the app would show it, and prints it as Write does text.
func (a *App) PrintNode(view vnode.View) error {
	size := a.ScreenSize()
	picture, err := Still(view, Config{
		Public: a.config.Public, Clock: a.config.Clock, Warn: a.Warn, Render: a.config.Render,
		Width: size.X, Height: size.Y, FitHeight: true, TaskWait: -1, Keymap: a.config.Keymap,
		Sheets: a.config.Sheets, Theme: a.Tree.Theme(), Light: a.Window.light.Get(), Monochrome: a.Monochrome(),
		AmbiguousWide: a.config.AmbiguousWide, ScreenReader: a.config.ScreenReader, ParallelRenders: a.config.ParallelRenders,
	})
	if err != nil {
		return err
	}
	profile := ansi.Full
	if ours, ok := a.terminal.(*screen.Screen); ok {
		profile = ours.Profile()
	}
	lines := picture.lines(profile)
	if a.config.ScreenReader {
		lines = backlog.Lines{Text: picture.Narration}
	}
	a.addPrinted(func(text *backlog.Text) {
		text.Add(picture.Printed)
		if lines.Text != "" {
			text.AddStyled(lines)
		}
	})
	return nil
}

// Print writes a view once, as tall as its content, with the styles that out can show.
func Print(out io.Writer, view vnode.View, config Config) error {
	config.readEnvironment()
	config.FitHeight = true
	config.Width, config.Height = config.plainSize()
	profile := ansi.Detect(config.getenv)
	file, isFile := out.(*os.File)
	if !isFile || !process.IsTerminal(file) || config.getenv("TERM") == "dumb" {
		profile = ansi.Profile{ASCII: profile.ASCII}
	} else if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		config.Width = min(config.Width, width)
	}
	config.Light = profile.Light
	config.Monochrome = profile.Colors == 0
	picture, err := Still(view, config)
	if err != nil {
		return err
	}
	if config.ScreenReader {
		return writePlain(out, picture.Printed+picture.Narration)
	}
	if err := writePlain(out, picture.Printed); err != nil {
		return err
	}
	_, err = fmt.Fprint(out, strings.ReplaceAll(picture.lines(profile).Styled, "\r\n", "\n"))
	return err
}

// lines returns the picture's rows, with those of a paragraph joined for the terminal to wrap.
func (p *Picture) lines(profile ansi.Profile) backlog.Lines {
	var (
		plainPen      = ansi.Pen{Profile: ansi.Plain}
		pen           = ansi.Pen{Profile: profile}
		plain, styled []byte
		line          []cell.Cell
	)
	for y := range p.Grid.Bounds().Dy() {
		row := p.Grid.Row(y)
		// Rows are joined only if nothing, such as a border or a background, shows beside the text.
		if end, ok := p.SoftBreaks[y]; ok && pen.Used(row) <= end.Width+end.Spaces {
			line = append(line, row[:end.Width]...)
			space := cell.Blank(cell.Style{})
			if style := p.Grid.Row(y + 1)[0].Style; end.Width > 0 && row[end.Width-1].Style == style {
				space.Style = style
			}
			line = append(line, slices.Repeat([]cell.Cell{space}, end.Spaces)...)
			continue
		}
		line = append(line, row...)
		plain = append(plainPen.AppendRow(plain, line), '\n')
		styled = append(pen.AppendRow(styled, line), "\r\n"...)
		line = line[:0]
	}
	return backlog.Lines{Text: string(plain), Styled: string(styled)}
}
