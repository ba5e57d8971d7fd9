// Package cell holds what a frame is made of: styled cells, the grid of them,
// and the damage that says which of them may have changed.
package cell

import "unique"

// Attr is a set of text attributes.
type Attr uint8

// The attributes that a cell can carry.
const (
	Bold Attr = 1 << iota
	Dim
	Italic
	Underline
	Strike
	Reverse
)

// Link is a hyperlink's target. The zero value is no link.
type Link struct{ url unique.Handle[string] }

// NewLink returns the link to url, or no link if url is empty.
func NewLink(url string) Link {
	if url == "" {
		return Link{}
	}
	return Link{unique.Make(url)}
}

// URL returns the target as it was given. A writer must still escape it.
func (l Link) URL() string {
	if l == (Link{}) {
		return ""
	}
	return l.url.Value()
}

// Style is how a cell looks. The zero value is the terminal's default.
type Style struct {
	Link   Link
	Fg, Bg Color
	Stroke Stroke
	Attr   Attr
}

// Cell is one position on the screen. A wide cluster takes two: the first holds
// the text with Width 2, the second has no text, Width 0 and the same style.
type Cell struct {
	Text  string // one grapheme cluster, free of control characters
	Style Style
	Tile  Tile
	Width uint8
	// Opaque says that the tile's pixels hide the cell's background. In Tile it would make a cell larger.
	Opaque bool
}

// Blank returns an empty cell in the given style.
func Blank(style Style) Cell { return Cell{Text: " ", Style: style, Width: 1} }
