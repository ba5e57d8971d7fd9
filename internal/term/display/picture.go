package display

import (
	"image"
	"math"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Picture is pixels in a form that the terminal has, cut to a whole number of cells.
type Picture interface {
	// Layered reports whether the terminal keeps the picture apart from its cells, as kitty does.
	// Otherwise its pixels last until their cells are written to, as those of a sixel do.
	Layered() bool
	// AppendLoad hands the terminal what it keeps, and AppendFree takes that back with all that shows of it.
	AppendLoad(out []byte) []byte
	AppendFree(out []byte) []byte
	// AppendPart shows some of the picture's cells from the cursor on, and may move the cursor.
	// Parts are numbered from zero, and one replaces the last with its number.
	AppendPart(out []byte, number int, cells image.Rectangle) []byte
	// AppendHide takes a part away, if the picture is layered.
	AppendHide(out []byte, number int) []byte
}

// pictures is what the display knows of those that the frames' tiles refer to.
//
// Cells are written first, with a blank for each tile. Each picture whose cells that has
// touched is then shown on the rectangles that its tiles make up, so whatever clips,
// covers or moves the cells does the same to the picture.
type pictures struct {
	byID    map[cell.PictureID]*picture
	lastID  cell.PictureID
	touched []*picture
	showing int  // those that have a part
	away    bool // the terminal has been given back
}

type picture struct {
	Picture
	id      cell.PictureID
	loaded  bool
	removed bool
	parts   []part

	touched bool
	written image.Rectangle // around its cells that this frame has written
}

// AddPicture returns the number by which tiles can refer to p, or zero if all are taken.
func (d *Display) AddPicture(p Picture) cell.PictureID {
	all := &d.pictures
	if all.byID == nil {
		all.byID = map[cell.PictureID]*picture{}
	}
	if len(all.byID) == math.MaxUint16 {
		return 0
	}
	all.lastID++
	for all.lastID == 0 || all.byID[all.lastID] != nil {
		all.lastID++
	}
	all.byID[all.lastID] = &picture{Picture: p, id: all.lastID}
	return all.lastID
}

// RemovePicture frees a picture in the first frame that has none of its tiles.
func (d *Display) RemovePicture(id cell.PictureID) {
	if p := d.pictures.byID[id]; p != nil {
		p.removed = true
		d.pictures.touch(p)
	}
}

// RedrawPictures has the next frame drawn afresh if any picture shows.
func (d *Display) RedrawPictures() { d.stale = d.stale || d.pictures.showing > 0 }

func (all *pictures) touch(p *picture) {
	if !p.touched {
		p.touched = true
		all.touched = append(all.touched, p)
	}
}

// cover notes that cells which the terminal shows are about to be written over.
func (all *pictures) cover(cells []cell.Cell) {
	for i := range cells {
		if p := all.byID[cells[i].Tile.Picture]; p != nil {
			all.touch(p)
		}
	}
}

// takeTile is called as a cell with a tile is written. It returns what the terminal gets in its place.
func (d *Display) takeTile(y, x int) *cell.Cell {
	shown := &d.shown.Row(y)[x]
	p := d.pictures.byID[shown.Tile.Picture]
	if p == nil || !d.canShow(p, y) {
		shown.DropTile()
		return shown
	}
	d.pictures.touch(p)
	p.written = p.written.Union(image.Rect(x, y, x+1, y+1))
	d.underTile = cell.Blank(cell.Style{})
	if !shown.Opaque {
		d.underTile.Style.Bg = shown.Style.Bg
	}
	return &d.underTile
}

// canShow is false of a sixel on the last row, where it would make many terminals scroll.
func (d *Display) canShow(p *picture, y int) bool {
	return !d.pictures.away && (p.Layered() || y < d.shown.Bounds().Dy()-1)
}

// placePictures follows the writing of a frame's cells. Everything says that rows may have come or gone.
func (d *Display) placePictures(everything bool) {
	all := &d.pictures
	if everything && all.showing > 0 {
		for _, p := range all.byID {
			if len(p.parts) > 0 {
				all.touch(p)
			}
		}
		sort.Slice(all.touched, func(i, j int) bool { return all.touched[i].id < all.touched[j].id })
	}
	for _, p := range all.touched {
		d.placePicture(p)
		p.touched = false
		p.written = image.Rectangle{}
	}
	clear(all.touched)
	all.touched = all.touched[:0]
}

func (d *Display) placePicture(p *picture) {
	area := p.written
	for _, old := range p.parts {
		area = area.Union(old.area)
	}
	parts := d.findParts(p, area.Intersect(d.shown.Bounds()))
	// A sixel that has only lost cells needs nothing, since they were written over.
	mustShow := !p.written.Empty() || p.Layered() && !slices.Equal(parts, p.parts)
	if mustShow {
		d.showParts(p, parts)
	}
	d.setParts(p, parts)
	if p.removed && len(parts) == 0 {
		d.unload(p)
		delete(d.pictures.byID, p.id)
	}
}

func (d *Display) showParts(p *picture, parts []part) {
	for number, part := range parts {
		if !p.loaded {
			d.out = p.AppendLoad(d.out)
			p.loaded = true
		}
		d.moveTo(part.area.Min.X, part.area.Min.Y)
		d.Send(saveCursor) // terminals disagree on where a picture leaves it
		d.out = p.AppendPart(d.out, number, part.area.Sub(part.origin))
		d.Send(restoreCursor)
	}
}

// setParts hides the parts that the new ones have not replaced.
func (d *Display) setParts(p *picture, parts []part) {
	for number := len(parts); number < len(p.parts); number++ {
		d.out = p.AppendHide(d.out, number)
	}
	d.pictures.showing += min(len(parts), 1) - min(len(p.parts), 1)
	p.parts = parts
}

func (d *Display) unload(p *picture) {
	if p.loaded {
		d.out = p.AppendFree(d.out)
		p.loaded = false
	}
}

// hidePictures goes with erasing the frame, which a layered picture would outlast.
func (d *Display) hidePictures() {
	for _, p := range d.pictures.byID {
		if len(p.parts) > 0 {
			d.setParts(p, nil)
			d.pictures.touch(p)
		}
	}
}

// leavePictures takes all pictures from the terminal. A frame that is kept gets their cells back.
func (d *Display) leavePictures(keep bool) {
	d.pictures.away = true
	for _, p := range d.pictures.byID {
		for _, part := range p.parts {
			if keep && !d.stale {
				d.rewrite(part.area)
			}
		}
		d.setParts(p, nil)
		d.unload(p)
	}
}

// rewrite writes cells again as the terminal is meant to have them.
func (d *Display) rewrite(area image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			d.put(y, d.shown.Row(y), x)
		}
	}
}
