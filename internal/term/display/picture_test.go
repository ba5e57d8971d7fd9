package display

import (
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// fakePicture stands for a terminal's side of a picture. A layered one keeps its parts. Any other
// writes a letter to each of its cells, which then goes as a sixel's pixels do.
type fakePicture struct {
	rig     *rig
	id      cell.PictureID
	layered bool
	loaded  bool
	loads   int
	draws   int
	parts   map[int]part
}

func (r *rig) addFake(layered bool) *fakePicture {
	p := &fakePicture{rig: r, layered: layered, parts: map[int]part{}}
	p.id = r.AddPicture(p)
	return p
}

func letterOf(tile cell.Tile) string {
	return string(rune('A' + (int(tile.Picture)+3*int(tile.X)+7*int(tile.Y))%26))
}

func (p *fakePicture) Layered() bool { return p.layered }

func (p *fakePicture) AppendLoad(out []byte) []byte {
	p.loaded = true
	p.loads++
	return out
}

func (p *fakePicture) AppendFree(out []byte) []byte {
	p.loaded = false
	clear(p.parts)
	return out
}

func (p *fakePicture) AppendHide(out []byte, number int) []byte {
	delete(p.parts, number)
	return out
}

func (p *fakePicture) AppendPart(out []byte, number int, cells image.Rectangle) []byte {
	p.draws++
	if !p.loaded {
		p.rig.t.Error("a part came before the picture")
	}
	if p.layered {
		origin := p.rig.at.Sub(cells.Min)
		p.parts[number] = part{cells.Add(origin), origin}
		return out
	}
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		out = fmt.Appendf(out, "\x1b[%dG", p.rig.at.X+1)
		for x := cells.Min.X; x < cells.Max.X; x++ {
			out = append(out, letterOf(cell.Tile{Picture: p.id, X: uint16(x), Y: uint16(y)})...)
		}
		out = append(out, "\x1b[B"...)
	}
	return out
}

// lay puts a picture's tiles in an area of the grid, and damages those rows.
func (p *fakePicture) lay(frame *cell.Frame, area image.Rectangle) {
	for y := max(area.Min.Y, 0); y < min(area.Max.Y, frame.Grid.Bounds().Dy()); y++ {
		row := frame.Grid.Row(y)
		for x := area.Min.X; x < min(area.Max.X, len(row)); x++ {
			tile := cell.Tile{Picture: p.id, X: uint16(x - area.Min.X), Y: uint16(y - area.Min.Y)}
			row[x] = cell.Cell{Text: []string{"▀", " "}[x/3%2], Width: 1, Tile: tile}
		}
		mend(row)
		frame.Damage = append(frame.Damage, cell.Span{Y: y, End: len(row)})
	}
}

// picturesDiffer says how the text and the pictures on the terminal are unlike the frame.
func (r *rig) picturesDiffer(frame *cell.Frame, fakes map[cell.PictureID]*fakePicture) string {
	cursor, _ := r.screen.Cursor()
	origin, rows := cursor.Y-r.at.Y, min(frame.Grid.Bounds().Dy(), r.size.Y)
	if !r.inline {
		origin = 0 // after a scroll with margins the display does not know where the cursor is
	}
	layers := map[image.Point]cell.Tile{}
	for y := range rows {
		for x, want := range frame.Grid.Row(y + r.top) {
			switch p := fakes[want.Tile.Picture]; {
			case p == nil:
			case p.layered:
				want.Text, layers[image.Pt(x, y)] = " ", want.Tile
			case y < rows-1:
				want.Text = letterOf(want.Tile)
			}
			if got := r.screen.Cell(x, y+origin).Text; got != want.Text {
				return fmt.Sprintf("cell %d,%d is %q, want %q", x, y, got, want.Text)
			}
		}
	}
	if placed := placedTiles(fakes); !maps.Equal(placed, layers) {
		return fmt.Sprintf("the layers show %v, want %v", placed, layers)
	}
	return ""
}

func placedTiles(fakes map[cell.PictureID]*fakePicture) map[image.Point]cell.Tile {
	placed := map[image.Point]cell.Tile{}
	for _, p := range fakes {
		for _, part := range p.parts {
			for i := range part.area.Dx() * part.area.Dy() {
				at := part.area.Min.Add(image.Pt(i%part.area.Dx(), i/part.area.Dx()))
				placed[at] = cell.Tile{Picture: p.id, X: uint16(at.X - part.origin.X), Y: uint16(at.Y - part.origin.Y)}
			}
		}
	}
	return placed
}

func TestPicturesShowOnJustTheirTiles(t *testing.T) {
	for seed := range seeds.Count(t, 60) {
		playPictures(t, seed, seed%2 == 0, seed%4 < 2)
	}
}

func playPictures(t *testing.T, seed uint64, layered, inline bool) {
	s := &scene{Rand: rand.New(rand.NewPCG(seed, 2))}
	size := image.Pt(4+s.IntN(26), 2+s.IntN(9))
	r := newRig(t, size, inline)
	defer r.Close()
	r.enter()
	first, second := r.addFake(layered), r.addFake(layered)
	fakes := map[cell.PictureID]*fakePicture{first.id: first, second.id: second}
	s.restart(size.X, size.Y)
	for step := range 50 {
		switch choice := s.IntN(20); {
		case choice < 3 && inline:
			s.grid = withHeight(s.grid, 1+s.IntN(13))
		case choice == 3 && inline:
			r.Print("a line")
		case choice == 4:
			r.Leave(false)
			r.enter()
		case choice == 5:
			r.Resize(size)
		}
		frame := s.next()
		if s.IntN(2) == 0 {
			[]*fakePicture{first, second}[s.IntN(2)].lay(frame, s.area().Sub(image.Pt(0, s.IntN(3))))
		}
		r.draw(frame)
		if problem := r.picturesDiffer(frame, fakes); problem != "" {
			t.Fatalf("seed %d, step %d: %s\nafter %q", seed, step, problem, r.written)
		}
	}
	r.Leave(true)
	r.flush()
	hasLetters := strings.ContainsFunc(strings.Join(r.screen.Lines(), ""), func(r rune) bool { return r >= 'A' && r <= 'Z' })
	if first.loaded || second.loaded || hasLetters {
		t.Fatalf("seed %d leaves a picture behind: %q", seed, r.screen.Lines())
	}
}

func withHeight(old *cell.Grid, height int) *cell.Grid {
	grid := cell.NewGrid(old.Bounds().Dx(), height)
	for y := range min(height, old.Bounds().Dy()) {
		copy(grid.Row(y), old.Row(y))
	}
	return grid
}

func TestAPictureIsSentOnlyWhenItsCellsAreWritten(t *testing.T) {
	for _, layered := range []bool{true, false} {
		r := start(t, 20, 6, false)
		p := r.addFake(layered)
		show := func(top int, first string) {
			frame := frameOf(20, first, "", "", "", "", "")
			p.lay(frame, image.Rect(8, top, 14, top+3))
			r.draw(frame)
		}
		show(0, "one")
		show(0, "two")
		if p.loads != 1 || p.draws != 1 {
			t.Errorf("layered %v: a change beside it came to %d loads and %d draws", layered, p.loads, p.draws)
		}
		show(-1, "two")
		if p.loads != 1 || p.draws != 2 {
			t.Errorf("layered %v: a move came to %d loads and %d draws", layered, p.loads, p.draws)
		}
		r.RemovePicture(p.id)
		r.show("gone")
		if p.loaded || len(r.pictures.byID) > 0 || r.pictures.showing > 0 {
			t.Errorf("layered %v: it outlasts its removal", layered)
		}
	}
}
