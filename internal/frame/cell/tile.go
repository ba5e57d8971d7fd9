package cell

// Tile says that a cell is part of a picture that the terminal may be able to draw in pixels.
// The cell's text and colours stand in for those everywhere else. The zero value is no part of one.
type Tile struct {
	Picture PictureID
	X, Y    uint16 // the cell's place in the picture
}

// PictureID is the number that a screen has given a picture. Zero is none.
type PictureID uint16

// DropTile makes c an ordinary cell.
func (c *Cell) DropTile() { c.Tile, c.Opaque = Tile{}, false }
