package screen

import (
	"image"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/text"
)

// lockCanvas locks the screen and returns its canvas, at the terminal's size.
func (s *Screen) lockCanvas() *canvas {
	s.mu.Lock()
	s.canvas.fit(s.size.get(), s.display.Last())
	return &s.canvas
}

// firstCluster returns what shows for the start of str, with a control made visible.
func firstCluster(str string) (cluster string, width int, rest string) {
	for c := range (text.Metrics{}).Clusters(str) {
		switch first := str[c.Start]; {
		case first == '\t' || first == '\n' || first == '\r': // a cell cannot act on them
			return string('␀' + rune(first)), 1, str[c.Start+1:]
		case c.Width > 0:
			return c.Text, c.Width, str[c.End:]
		}
	}
	return "", 0, ""
}

// Put stores the first cluster of str, and returns the rest of str and the cluster's width.
func (s *Screen) Put(x, y int, str string, style tcell.Style) (rest string, width int) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	if !image.Pt(x, y).In(canvas.grid.Bounds()) {
		return str, 0
	}
	cluster, width, rest := firstCluster(str)
	if width == 0 {
		cluster = " "
	}
	canvas.put(x, y, cluster, max(width, 1), style)
	return rest, width
}

// PutStrStyled stores a string on one row, cut at the edges.
func (s *Screen) PutStrStyled(x, y int, str string, style tcell.Style) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	for bounds := canvas.grid.Bounds(); str != "" && x < bounds.Max.X; {
		cluster, width, rest := firstCluster(str)
		if width > 0 && image.Pt(x, y).In(bounds) {
			canvas.put(x, y, cluster, width, style)
		}
		x, str = x+width, rest
	}
}

// PutStr is PutStrStyled in the default style.
func (s *Screen) PutStr(x, y int, str string) { s.PutStrStyled(x, y, str, tcell.StyleDefault) }

// SetCell is Put for a cluster given as runes.
func (s *Screen) SetCell(x, y int, style tcell.Style, cluster ...rune) {
	if len(cluster) == 1 && cluster[0] == 0 {
		cluster = nil // tcell's users clear a cell so
	}
	s.Put(x, y, string(cluster), style)
}

// SetContent is Put for a cluster given as runes.
func (s *Screen) SetContent(x, y int, primary rune, combining []rune, style tcell.Style) {
	s.SetCell(x, y, style, append([]rune{primary}, combining...)...)
}

// Get returns a cell as it was put or drawn. The second half of a wide cluster reads as a space.
func (s *Screen) Get(x, y int) (cluster string, style tcell.Style, width int) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	if !image.Pt(x, y).In(canvas.grid.Bounds()) {
		return "", tcell.StyleDefault, 0
	}
	if c := canvas.grid.Row(y)[x]; c.Width > 0 {
		return c.Text, canvas.styles[y][x], int(c.Width)
	}
	return " ", canvas.styles[y][x], 1
}

// GetContent is Get with the cluster as runes.
func (s *Screen) GetContent(x, y int) (primary rune, combining []rune, style tcell.Style, width int) {
	cluster, style, width := s.Get(x, y)
	if runes := []rune(cluster); len(runes) > 0 {
		primary, combining = runes[0], runes[1:]
	}
	return primary, combining, style, width
}

// Fill stores r in every cell.
func (s *Screen) Fill(r rune, style tcell.Style) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	cluster, width, _ := firstCluster(string(r))
	if width == 0 || r == 0 {
		cluster, width = " ", 1
	}
	size := canvas.grid.Bounds().Size()
	for y := range size.Y {
		for x := 0; x < size.X; x += width {
			canvas.put(x, y, cluster, width, style)
		}
	}
}

// Clear fills the screen with spaces in the default style.
func (s *Screen) Clear() { s.Fill(' ', tcell.StyleDefault) }

// SetStyle sets what cells in tcell.StyleDefault look like.
func (s *Screen) SetStyle(style tcell.Style) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	canvas.defaultStyle = style
	canvas.touch(canvas.grid.Bounds())
}

// ShowCursor puts the cursor on a cell at the next Show. Off the screen, it is hidden.
func (s *Screen) ShowCursor(x, y int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.canvas.cursor, s.canvas.showCursor = image.Pt(x, y), x >= 0 && y >= 0
}

// HideCursor hides the cursor at the next Show.
func (s *Screen) HideCursor() { s.ShowCursor(-1, -1) }

// LockRegion stops some cells from being written, or lets them be again.
func (s *Screen) LockRegion(x, y, width, height int, lock bool) {
	canvas := s.lockCanvas()
	defer s.mu.Unlock()
	if s.display.Locked == nil {
		s.display.Locked = map[image.Point]bool{}
	}
	area := image.Rectangle{image.Pt(x, y), image.Pt(x+width, y+height)}.Intersect(canvas.grid.Bounds())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if lock {
				s.display.Locked[image.Pt(x, y)] = true
			} else {
				delete(s.display.Locked, image.Pt(x, y))
			}
		}
	}
	if !lock {
		canvas.touch(area)
		s.display.Forget(area) // whatever was drawn there is not ours
	}
}

// Show writes the cells that were put since the last Show. Inline, the frame ends with its last row that is not blank.
func (s *Screen) Show() {
	s.lockCanvas()
	defer s.mu.Unlock()
	s.show()
}

func (s *Screen) show() {
	frame := s.canvas.frame()
	if s.options.Inline {
		frame = trimmed(frame)
	}
	s.draw(frame)
}
