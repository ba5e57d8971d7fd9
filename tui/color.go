package tui

import "github.com/blocktui/blocktui/internal/frame/cell"

// Color is a colour to draw in on a [Surface]. The zero value leaves it to the stylesheet.
type Color struct{ color cell.Color }

// RGB returns a true colour. A terminal that has fewer shows the nearest.
func RGB(r, g, b uint8) Color { return Color{cell.RGB(r, g, b)} }

// Palette returns an entry of the terminal's palette, of which 0 to 15 are the ANSI colours.
func Palette(index uint8) Color { return Color{cell.Palette(index)} }
