package display

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

var (
	clusters = []cell.Cell{
		{Text: "a", Width: 1}, {Text: "b", Width: 1}, {Text: " ", Width: 1}, {Text: " ", Width: 1}, {Text: "─", Width: 1},
		{Text: "e\u0301", Width: 1}, {Text: "接", Width: 2}, {Text: "😀", Width: 2}, {Text: "👩‍👩‍👧", Width: 2}, {Text: "🇳🇿", Width: 2},
	}
	colors = []cell.Color{
		0, 0, 0, cell.Palette(1), cell.Palette(12), cell.Palette(200), cell.RGB(10, 20, 30), cell.RGB(250, 200, 0),
	}
)

// scene makes random frames that keep the contract of cell.Frame.
type scene struct {
	*rand.Rand
	grid *cell.Grid
}

func (s *scene) style() (style cell.Style) {
	if s.IntN(3) == 0 {
		return style
	}
	style.Fg, style.Bg = colors[s.IntN(len(colors))], colors[s.IntN(len(colors))]
	style.Attr = cell.Attr(s.IntN(64) & s.IntN(64))
	if s.IntN(8) == 0 {
		style.Link = cell.NewLink(fmt.Sprint("https://example.com/", s.IntN(2)))
	}
	return style
}

func (s *scene) area() image.Rectangle {
	size := s.grid.Bounds().Size()
	area := image.Rect(s.IntN(size.X+1), s.IntN(size.Y+1), s.IntN(size.X+1), s.IntN(size.Y+1))
	if s.IntN(2) == 0 {
		area.Min.X, area.Max.X = min(s.IntN(2), size.X), size.X
	}
	if s.IntN(3) == 0 {
		area.Min.Y, area.Max.Y = 0, size.Y
	}
	return area
}

func (s *scene) scribble(area image.Rectangle) {
	style, blank := s.style(), s.IntN(3) == 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := s.grid.Row(y)
		for x := area.Min.X; x < area.Max.X; {
			c := clusters[s.IntN(len(clusters))]
			if blank || x+int(c.Width) > area.Max.X {
				c = cell.Blank(style)
			} else if s.IntN(6) == 0 {
				style = s.style()
			}
			c.Style = style
			row[x] = c
			if c.Width == 2 {
				row[x+1] = cell.Cell{Style: style}
			}
			x += int(c.Width)
		}
	}
}

// mosaic fills an area as a picture does: with spaces and half blocks that differ only in colour.
func (s *scene) mosaic(area image.Rectangle) {
	style := s.style()
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			style.Fg, style.Bg = colors[s.IntN(len(colors))], colors[s.IntN(len(colors))]
			s.grid.Row(y)[x] = cell.Cell{Text: []string{" ", "▀", "▄"}[s.IntN(3)], Style: style, Width: 1}
		}
	}
}

// mend turns the halves of clusters that were cut into spaces.
func mend(row []cell.Cell) {
	for x, c := range row {
		paired := x+1 < len(row) && row[x+1] == cell.Cell{Style: c.Style}
		if c.Width == 2 && !paired || c.Width == 0 && (x == 0 || row[x-1].Width != 2) {
			row[x] = cell.Blank(c.Style)
		}
	}
}

func (s *scene) next() *cell.Frame {
	size := s.grid.Bounds().Size()
	frame := &cell.Frame{Grid: s.grid, Cursor: image.Pt(s.IntN(size.X), s.IntN(size.Y+1)), ShowCursor: s.IntN(3) == 0}
	for range s.IntN(3) {
		shift := cell.Shift{Area: s.area(), Lines: s.IntN(7) - 3}
		frame.Shifts = append(frame.Shifts, shift)
		s.grid.Shift(shift)
	}
	before := make([][]cell.Cell, size.Y)
	for y := range before {
		before[y] = slices.Clone(s.grid.Row(y))
	}
	for range s.IntN(3) {
		s.scribble(s.area())
	}
	if s.IntN(4) == 0 {
		s.mosaic(s.area())
	}
	for y := range before {
		row := s.grid.Row(y)
		mend(row)
		for x := 0; x < len(row); x += int(row[x].Width) {
			end := x + int(row[x].Width)
			if slices.Equal(row[x:end], before[y][x:end]) && s.IntN(10) > 0 {
				continue
			}
			if last := len(frame.Damage) - 1; last >= 0 && frame.Damage[last].Y == y && frame.Damage[last].End == x {
				frame.Damage[last].End = end
			} else {
				frame.Damage = append(frame.Damage, cell.Span{Y: y, Start: x, End: end})
			}
		}
	}
	return frame
}

// restart begins a grid of another size. Its next frame needs no damage, since all of it is new.
func (s *scene) restart(width, height int) {
	s.grid = cell.NewGrid(width, height)
	s.scribble(s.grid.Bounds())
}

func TestTerminalEqualsGrid(t *testing.T) {
	for _, term := range []string{"xterm-256color", "tmux-256color", "linux", "vt100"} {
		for _, inline := range []bool{false, true} {
			t.Run(fmt.Sprint(term, " inline ", inline), func(t *testing.T) {
				t.Parallel()
				for seed := range seeds.Count(t, 25) {
					playScene(t, seed, term, inline)
				}
			})
		}
	}
}

func playScene(t *testing.T, seed uint64, term string, inline bool) {
	s := &scene{Rand: rand.New(rand.NewPCG(seed, 1))}
	size := image.Pt(1+s.IntN(30), 1+s.IntN(10))
	r := newRig(t, size, inline, "TERM="+term, "COLORTERM="+[]string{"", "truecolor"}[seed%2])
	defer r.Close()
	r.Synchronize = seed%3 == 0
	var printed []string
	r.enter()
	s.restart(size.X, size.Y)
	for step := range 60 {
		height := s.grid.Bounds().Dy()
		switch choice := s.IntN(20); {
		case choice == 0:
			old := size
			size = image.Pt(1+s.IntN(30), 1+s.IntN(10))
			if inline {
				size.Y = max(size.Y, old.Y) // the emulator drops rows that a terminal would scroll
			} else {
				height = size.Y
			}
			r.resize(size)
			s.restart(size.X, height)
			printed = nil
		case choice < 4 && inline:
			s.restart(size.X, (height+1+s.IntN(13))%14)
		case choice == 4 && inline:
			printed = append(printed, string(rune('A'+step%26)))
			r.Print(printed[len(printed)-1])
		case choice == 5:
			r.Leave(false)
			r.enter()
		}
		frame := s.next()
		r.draw(frame)
		if problem := r.differs(frame, printed); problem != "" {
			t.Fatalf("seed %d, step %d: %s\nafter %q", seed, step, problem, r.written)
		}
		if again := r.draw(&cell.Frame{
			Grid: frame.Grid, Damage: frame.Damage, Cursor: frame.Cursor, ShowCursor: frame.ShowCursor,
		}); again != "" {
			t.Fatalf("seed %d, step %d: the same frame again wrote %q", seed, step, again)
		}
	}
	r.Leave(true)
	r.flush()
	if changes := r.screen.Changes(); len(changes) > 0 {
		t.Fatalf("seed %d leaves %q", seed, changes)
	}
}

// differs says how the emulator's screen is unlike the frame, below the printed lines.
func (r *rig) differs(frame *cell.Frame, printed []string) string {
	cursor, visible := r.screen.Cursor()
	origin, rows := 0, min(frame.Grid.Bounds().Dy(), r.size.Y)
	if r.inline {
		origin = cursor.Y - r.at.Y
		above := slices.Concat(r.screen.Scrollback(), r.screen.Lines()[:origin])
		if len(above) != r.prints || !slices.Equal(above[len(above)-len(printed):], printed) {
			return fmt.Sprintf("above the frame is %q, want %d lines that end in %q", above, r.prints, printed)
		}
	}
	for y := origin; y < r.size.Y; y++ {
		for x := range r.size.X {
			want := cell.Blank(cell.Style{})
			if y-origin < rows {
				want = frame.Grid.Row(y - origin + r.top)[x]
			}
			got, asked := r.screen.Cell(x, y), want.Style
			want.Style = r.pen.Profile.Reduce(asked)
			if want.Text == " " && (!ansi.ShowsOnBlank(asked) || !ansi.ShowsOnBlank(want.Style)) {
				got, want = withoutInk(got), withoutInk(want)
			}
			if got != want {
				return fmt.Sprintf("cell %d,%d is %+v, want %+v", x, y, got, want)
			}
		}
	}
	wanted := frame.ShowCursor && frame.Cursor.In(frame.Grid.Bounds())
	if at := frame.Cursor.Add(image.Pt(0, origin-r.top)); wanted && cursor != at || visible != wanted && r.pen.Profile.VT220 {
		return fmt.Sprintf("the cursor is at %v (shown: %v), want %v (%v)", cursor, visible, at, wanted)
	}
	return ""
}

// withoutInk drops the parts of a style that a bare space does not show.
func withoutInk(c cell.Cell) cell.Cell {
	c.Style.Fg = 0
	c.Style.Attr &^= cell.Bold | cell.Dim | cell.Italic
	return c
}
