package surface

import (
	"image"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Dots is a way to divide cells into dots.
type Dots uint8

// The ways.
const (
	Braille    Dots = iota // two by four, in one colour
	HalfBlocks             // one by two, each in a colour of its own
)

const (
	upperHalf, lowerHalf, fullBlock = "▀", "▄", "█"

	firstBraille = 0x2800
)

// braillePatterns holds three bytes for each pattern, in order, so that a dot allocates nothing.
const braillePatterns = "" +
	"⠀⠁⠂⠃⠄⠅⠆⠇⠈⠉⠊⠋⠌⠍⠎⠏⠐⠑⠒⠓⠔⠕⠖⠗⠘⠙⠚⠛⠜⠝⠞⠟⠠⠡⠢⠣⠤⠥⠦⠧⠨⠩⠪⠫⠬⠭⠮⠯⠰⠱⠲⠳⠴⠵⠶⠷⠸⠹⠺⠻⠼⠽⠾⠿" +
	"⡀⡁⡂⡃⡄⡅⡆⡇⡈⡉⡊⡋⡌⡍⡎⡏⡐⡑⡒⡓⡔⡕⡖⡗⡘⡙⡚⡛⡜⡝⡞⡟⡠⡡⡢⡣⡤⡥⡦⡧⡨⡩⡪⡫⡬⡭⡮⡯⡰⡱⡲⡳⡴⡵⡶⡷⡸⡹⡺⡻⡼⡽⡾⡿" +
	"⢀⢁⢂⢃⢄⢅⢆⢇⢈⢉⢊⢋⢌⢍⢎⢏⢐⢑⢒⢓⢔⢕⢖⢗⢘⢙⢚⢛⢜⢝⢞⢟⢠⢡⢢⢣⢤⢥⢦⢧⢨⢩⢪⢫⢬⢭⢮⢯⢰⢱⢲⢳⢴⢵⢶⢷⢸⢹⢺⢻⢼⢽⢾⢿" +
	"⣀⣁⣂⣃⣄⣅⣆⣇⣈⣉⣊⣋⣌⣍⣎⣏⣐⣑⣒⣓⣔⣕⣖⣗⣘⣙⣚⣛⣜⣝⣞⣟⣠⣡⣢⣣⣤⣥⣦⣧⣨⣩⣪⣫⣬⣭⣮⣯⣰⣱⣲⣳⣴⣵⣶⣷⣸⣹⣺⣻⣼⣽⣾⣿"

// brailleBits is the bit of each dot, by row and then by column.
var brailleBits = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// DotsSize returns the surface's size in dots.
func (s *Surface) DotsSize(dots Dots) image.Point {
	if dots == Braille {
		return image.Pt(2*s.size.X, 4*s.size.Y)
	}
	return image.Pt(s.size.X/max(s.blockWidth, 1), 2*s.size.Y)
}

// A dot is lit in a colour, or is not.
type dot struct {
	lit   bool
	color cell.Color
}

// Point lights a dot.
func (s *Surface) Point(dots Dots, at image.Point, color cell.Color) {
	s.setDot(dots, at, dot{true, color})
}

// Erase puts a dot out.
func (s *Surface) Erase(dots Dots, at image.Point) { s.setDot(dots, at, dot{}) }

func (s *Surface) setDot(dots Dots, at image.Point, d dot) {
	switch {
	case !at.In(image.Rectangle{Max: s.DotsSize(dots)}):
	case dots == Braille:
		s.setBraille(at, d)
	default:
		s.setHalf(at, d)
	}
}

func (s *Surface) at(x, y int) Cell {
	if row := s.Row(y); row != nil {
		return row[x]
	}
	return Cell{}
}

// setBraille keeps the cell's background, and its other dots.
func (s *Surface) setBraille(at image.Point, d dot) {
	x, y := at.X/2, at.Y/4
	old := s.at(x, y)
	first, _ := utf8.DecodeRuneInString(old.Text)
	var pattern uint8
	if first&^0xff == firstBraille {
		pattern = uint8(first)
	}
	bit := brailleBits[at.Y%4][at.X%2]
	ink := Ink{Fg: old.Ink.Fg, Bg: old.Ink.Bg}
	switch {
	case d.lit:
		pattern |= bit
		ink.Fg = d.color
	case pattern&bit == 0:
		return
	default:
		pattern &^= bit
	}
	switch {
	case pattern != 0:
		s.put(x, y, Cell{braillePatterns[3*int(pattern):][:3], ink, 1})
	case ink.Bg != 0:
		s.put(x, y, Cell{" ", Ink{Bg: ink.Bg}, 1})
	default:
		s.put(x, y, Cell{})
	}
}

func (s *Surface) setHalf(at image.Point, d dot) {
	x, y := at.X*s.blockWidth, at.Y/2
	halves := halvesOf(s.at(x, y))
	if halves[at.Y%2] == d {
		return
	}
	halves[at.Y%2] = d
	c := s.joinHalves(halves[0], halves[1])
	if c.Text == "" {
		s.Fill(image.Rect(x, y, x+s.blockWidth, y+1), "", Ink{})
		return
	}
	c.Width = uint8(s.blockWidth)
	s.put(x, y, c)
}

// halvesOf returns the upper and the lower half of a cell. A background lights what a block leaves.
func halvesOf(c Cell) [2]dot {
	front, back := dot{true, c.Ink.Fg}, dot{c.Ink.Bg != 0, c.Ink.Bg}
	switch c.Text {
	case upperHalf:
		return [2]dot{front, back}
	case lowerHalf:
		return [2]dot{back, front}
	case fullBlock:
		return [2]dot{front, front}
	}
	return [2]dot{back, back}
}

// joinHalves undoes halvesOf. The element's own colour can only be that of the block, and not of the background.
func (s *Surface) joinHalves(upper, lower dot) Cell {
	switch {
	case !upper.lit && !lower.lit:
		return Cell{}
	case upper.lit && lower.lit && s.Monochrome:
		return Cell{Text: fullBlock, Ink: Ink{Fg: upper.color}}
	case upper == lower:
		// The background too, since the block of some fonts leaves a seam.
		return Cell{Text: fullBlock, Ink: Ink{Fg: upper.color, Bg: upper.color}}
	case !upper.lit, lower.lit && lower.color == 0:
		return Cell{Text: lowerHalf, Ink: Ink{Fg: lower.color, Bg: upper.color}}
	}
	return Cell{Text: upperHalf, Ink: Ink{Fg: upper.color, Bg: lower.color}}
}
