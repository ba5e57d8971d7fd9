package screen

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/display"
	"github.com/blocktui/blocktui/internal/term/input"
)

// Graphics is how a terminal draws pixels. The zero value is one that is not known to.
type Graphics struct {
	Kitty       bool        // it has kitty's protocol; otherwise sixel
	Cell        image.Point // in pixels
	SixelColors int
}

// graphicsFacts is what a terminal has said that bears on pictures.
type graphicsFacts struct {
	kitty, sixel bool
	sixelColors  int
	cell, window image.Point // in pixels
	awaited      bool        // the queries are out, and the answer to AskAttributes will follow theirs
	answered     bool        // they have been, at least once
}

func (f graphicsFacts) with(reply *input.Reply) graphicsFacts {
	const sixelAttribute = 4
	switch reply.Query {
	case input.AskAttributes:
		f.sixel = len(reply.Numbers) > 0 && slices.Contains(reply.Numbers[1:], sixelAttribute)
		f.answered = f.answered || f.awaited
		f.awaited = false
	case input.AskKittyGraphics:
		f.kitty = reply.Text == "OK"
	case input.AskSixelColors:
		f.sixelColors = reply.Number(2)
	case input.AskCellPixels:
		f.cell = image.Pt(reply.Number(2), reply.Number(1))
	case input.AskWindowPixels:
		f.window = image.Pt(reply.Number(2), reply.Number(1))
	}
	return f
}

// graphicsInquiry is the state of finding out about graphics, which only an app with a picture does.
type graphicsInquiry struct {
	report func(Graphics) // nil until someone wants to know
	due    bool
	known  Graphics
}

// WatchGraphics asks the terminal how it draws pixels, and again after each resize, since the font may
// have changed. Report hears of each change, on any goroutine, and must not call the screen.
func (s *Screen) WatchGraphics(report func(Graphics)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.graphics = graphicsInquiry{report: report, due: true}
}

// askGraphics sends the queries if they are due. The screen's lock is held.
func (s *Screen) askGraphics() {
	g := &s.graphics
	if !g.due || !s.live || !s.facts.settled || s.display.Held() || !s.mayAnswer() {
		return
	}
	g.due = false
	if !s.mayHaveGraphics() {
		return
	}
	first := !s.facts.graphics.answered
	s.reader.mu.Lock()
	s.reader.facts.graphics.awaited = true
	s.reader.mu.Unlock()
	s.display.Send(input.AskCellPixels + input.AskWindowPixels)
	if first && s.facts.graphics.sixel {
		s.display.Send(input.AskSixelColors)
	}
	if first {
		s.display.Send(input.AskKittyGraphics)
	}
	s.ask(input.AskAttributes)
	if first && s.facts.name == "" {
		s.display.Repaint() // an old terminal may have printed the query
	}
}

// mayHaveGraphics is false of a multiplexer, which takes kitty's query for a title, and
// may claim sixel whatever the terminal around it has.
func (s *Screen) mayHaveGraphics() bool {
	name, _ := s.identify()
	isMultiplexer := name == "tmux" || name == "screen"
	return s.profile.Colors > 0 && !isMultiplexer && !s.printsQueries()
}

// learnGraphics follows new facts. The screen's lock is held.
func (s *Screen) learnGraphics() {
	g := &s.graphics
	if !s.facts.graphics.answered || s.facts.graphics.awaited {
		return
	}
	if found := s.findGraphics(); found != g.known {
		g.known = found
		s.display.RedrawPictures() // a sixel made for a larger font lies over its neighbours
		g.report(found)
	}
}

func (s *Screen) findGraphics() Graphics {
	facts := s.facts.graphics
	cellPixels, known := s.cellPixels()
	switch {
	case facts.kitty && !known:
		return Graphics{Kitty: true, Cell: image.Pt(10, 20)} // the terminal scales it to the cells
	case facts.kitty:
		return Graphics{Kitty: true, Cell: cellPixels}
	case !facts.sixel || !known:
		return Graphics{}
	}
	const usualColors, fewestColors = 256, 16
	colors := min(facts.sixelColors, usualColors)
	if colors == 0 {
		colors = usualColors
	}
	if colors < fewestColors {
		return Graphics{}
	}
	return Graphics{Cell: cellPixels, SixelColors: colors}
}

// cellPixels returns the first believable size of a cell, from the most exact source to the least.
func (s *Screen) cellPixels() (size image.Point, known bool) {
	cells := s.size.get()
	perCell := func(window image.Point) image.Point { return image.Pt(window.X/cells.X, window.Y/cells.Y) }
	believable := image.Rect(2, 2, 256, 512)
	for _, size := range []image.Point{s.facts.graphics.cell, perCell(s.ttyPixels()), perCell(s.facts.graphics.window)} {
		if size.In(believable) {
			return size, true
		}
	}
	return image.Point{}, false
}

func (s *Screen) ttyPixels() image.Point {
	if device, ok := s.tty.(interface{ Pixels() image.Point }); ok {
		return device.Pixels()
	}
	size, _ := s.tty.WindowSize() // zero is unknown
	return image.Pt(size.PixelWidth, size.PixelHeight)
}

// AddPicture returns the number by which the tiles of later frames can refer to p, or zero if there is none.
func (s *Screen) AddPicture(p display.Picture) cell.PictureID {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.display.AddPicture(p)
}

// RemovePicture frees a picture once the frames no longer show it.
func (s *Screen) RemovePicture(id cell.PictureID) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.display.RemovePicture(id)
}
