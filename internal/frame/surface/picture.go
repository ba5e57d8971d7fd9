package surface

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Picture says that some of a surface's cells stand in for a picture that the screen has. The zero value is none.
type Picture struct {
	ID   cell.PictureID
	Area image.Rectangle
}

// Picture returns what SetPicture set.
func (s *Surface) Picture() Picture { return s.picture }

// SetPicture changes the surface's one picture. Among its cells, those with a background are opaque.
func (s *Surface) SetPicture(picture Picture) {
	if picture == s.picture {
		return
	}
	changed := picture.Area.Union(s.picture.Area).Intersect(image.Rectangle{Max: s.size})
	s.picture = picture
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		s.edit(y, changed.Min.X, changed.Max.X)
		for x := changed.Min.X; x < changed.Max.X; x++ {
			s.rows[y].flushed[x].Width = unlikeAnyCell
		}
	}
}

// unlikeAnyCell is a width that no cell has, so the next Flush finds a change.
const unlikeAnyCell = 3
