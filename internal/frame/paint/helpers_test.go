package paint

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
)

// A node describes an element, and remembers the one that was mounted for it.
type node struct {
	tag, style, class, text string
	props                   map[string]any
	children                []*node
	*element.Element
}

func box(style string, children ...*node) *node {
	return &node{tag: "box", style: style, children: children}
}

func txt(style, s string, children ...*node) *node {
	return &node{tag: "text", style: style, text: s, children: children}
}

func span(style, s string, children ...*node) *node {
	return &node{tag: "span", style: style, text: s, children: children}
}

func run(s string) *node { return &node{tag: "#text", text: s} }

func (n *node) with(name string, value any) *node {
	if n.props == nil {
		n.props = map[string]any{}
	}
	n.props[name] = value
	return n
}

// rows returns n numbered texts.
func rows(n int) []*node {
	all := make([]*node, n)
	for i := range all {
		all[i] = txt("flex-shrink: 0", fmt.Sprint("row ", i))
	}
	return all
}

// A screen is a tree with its painter, and what the last frame cost.
type screen struct {
	testing.TB
	*element.Tree
	*Painter
	last   *cell.Frame
	result element.Result
	// mirror is kept as a terminal would keep it: by shifts and damage alone.
	mirror *cell.Grid
}

func newScreen(t testing.TB, width, height int, options element.Options) *screen {
	tree := element.NewTree(width, height, options)
	tree.Report = func(err error) { t.Fatal(err) }
	return &screen{TB: t, Tree: tree, Painter: New(tree)}
}

// show mounts the nodes on a new screen and paints the first frame.
func show(t testing.TB, width, height int, nodes ...*node) *screen {
	s := newScreen(t, width, height, element.Options{})
	s.append(s.Root(), nodes...)
	return s.frame()
}

func (s *screen) append(parent *element.Element, nodes ...*node) {
	for _, n := range nodes {
		n.Element = s.Create(n.tag, nil)
		s.SetStyle(n.Element, n.style)
		s.SetClass(n.Element, n.class)
		s.SetText(n.Element, n.text)
		for name, value := range n.props {
			s.SetProp(n.Element, name, value)
		}
		s.append(n.Element, n.children...)
		s.Insert(n.Element, parent, parent.LastChild())
	}
}

func (s *screen) setSheet(css string) {
	sheet, err := element.ParseSheet("test.css", css)
	if err != nil {
		s.Fatal(err)
	}
	s.SetSheets(sheet)
}

// step makes a frame and does nothing else, for counting allocations and time.
func (s *screen) step() {
	s.result = s.Layout(start)
	s.last = s.Paint()
}

// frame makes a frame, and checks that its shifts and damage tell all that changed.
func (s *screen) frame() *screen {
	s.Helper()
	s.step()
	grid := s.last.Grid
	if s.mirror == nil || s.mirror.Bounds() != grid.Bounds() {
		s.mirror = cell.NewGrid(grid.Bounds().Dx(), grid.Bounds().Dy())
	}
	for _, shift := range s.last.Shifts {
		s.mirror.Shift(shift)
	}
	var before cell.Span
	for i, span := range s.last.Damage {
		row := grid.Row(span.Y)
		if row[span.Start].Width == 0 || row[span.End-1].Width == 2 {
			s.Fatalf("damage %v splits a wide cluster", span)
		}
		if i > 0 && (span.Y < before.Y || span.Y == before.Y && span.Start < before.End) {
			s.Fatalf("damage %v comes after %v", span, before)
		}
		copy(s.mirror.Row(span.Y)[span.Start:], row[span.Start:span.End])
		before = span
	}
	if difference := compare(s.mirror, grid); difference != "" {
		s.Fatalf("shifts and damage do not give the frame: %s", difference)
	}
	return s
}

func compare(got, want *cell.Grid) string {
	if got.Bounds() != want.Bounds() {
		return fmt.Sprintf("size %v, want %v", got.Bounds(), want.Bounds())
	}
	for y := range want.Bounds().Dy() {
		for x, c := range want.Row(y) {
			if got.Row(y)[x] != c {
				return fmt.Sprintf("cell %d,%d is %+v, want %+v\n%s\nwant\n%s",
					x, y, got.Row(y)[x], c, strings.Join(got.Lines(), "\n"), strings.Join(want.Lines(), "\n"))
			}
		}
	}
	return ""
}

// expect compares the screen's rows. Those left out must be empty.
func (s *screen) expect(want ...string) *screen {
	s.Helper()
	got := s.last.Grid.Lines()
	for len(got) > len(want) && got[len(got)-1] == "" {
		got = got[:len(got)-1]
	}
	if !slices.Equal(got, want) {
		s.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	return s
}

func (s *screen) expectStyle(x, y int, want cell.Style) {
	s.Helper()
	if got := s.last.Grid.Row(y)[x].Style; got != want {
		s.Errorf("cell %d,%d has the style %x, want %x", x, y, got, want)
	}
}

func (s *screen) expectCost(laidOut, painted int) *screen {
	s.Helper()
	if s.result.LaidOut != laidOut || s.Painted() != painted {
		s.Errorf("laid out %d boxes and painted %d cells, want %d and %d", s.result.LaidOut, s.Painted(), laidOut, painted)
	}
	return s
}

func down(lines int) image.Point { return image.Pt(0, lines) }

var (
	start time.Time

	red   = cell.RGB(255, 0, 0)
	blue  = cell.RGB(0, 0, 255)
	white = cell.RGB(255, 255, 255)
)

// SetProp sets a prop by its name in a template.
func (s *screen) SetProp(e *element.Element, name string, value any) {
	interact.NewRouter(s.Tree, nil, nil).Host().SetProp(e, name, value)
}
