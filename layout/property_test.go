package layout

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// A palette lists properties as "name: value | value".
type palette []string

var everyday = palette{
	"display: grid | grid | none", "position: absolute | absolute | fixed",
	"flex-direction: row | row | row-reverse | column-reverse", "flex-direction: row",
	"flex-wrap: wrap | wrap-reverse", "flex-grow: 1 | 2 | 0.3", "flex-shrink: 0 | 2", "flex-basis: 0 | 0% | 7 | 30% | content",
	"width: 3 | 10 | 33% | 100% | min-content | fit-content", "height: 1 | 2.5 | 6 | 50% | max-content",
	"min-width: 0 | 8 | max-content", "min-height: 0 | 4 | min-content", "max-width: 9 | 50%", "max-height: 3 | 8 | 40%",
	"margin: 1 | auto | 0 -1 | 3%", "padding: 1 | 0 1 | 4%", "border: single", "gap: 1 | 0 2 | 5%", "order: -1 | 1",
	"overflow: auto | auto | hidden | scroll", "overflow-y: auto", "overflow-x: scroll | hidden", "scrollbar-width: none",
	"top: 1 | -2 | 10%", "left: 2 | -1 | 0.5", "right: 0 | -3", "bottom: 0 | -4",
	"justify-content: center | end | space-evenly", "align-content: center | space-between",
	"align-items: start | center | baseline", "align-self: end | stretch | baseline", "justify-self: center",
	"grid-template-columns: 1fr 2fr | auto 5 auto | repeat(auto-fit, minmax(6, 1fr)) | fit-content(6) min-content",
	"grid-template-rows: 1fr 1fr | 2 auto | 25%", "grid-auto-flow: column | dense",
	"grid-column: span 2 | 1 / -1 | 2 | -4", "grid-row: span 2 | 2", "aspect-ratio: 0 | 0.5 | 2 | 5", "aspect-ratio: 1 | 3",
}

type maker struct {
	*rand.Rand
	palette palette
}

func choose[T any](m maker, from []T) T { return from[m.IntN(len(from))] }

// vary returns a copy of s with n properties set at random.
func (m maker) vary(s *Style, n int) *Style {
	varied, grid := *s, *s.grid()
	varied.Grid = &grid
	for range n {
		name, values, _ := strings.Cut(choose(m, m.palette), ": ")
		setProperty(&varied, name, choose(m, strings.Split(values, " | ")))
	}
	return &varied
}

func (m maker) words() string {
	var list []string
	for range m.IntN(6) {
		list = append(list, choose(m, []string{"a", "of", "cpu", "disk", "load", "memory", "throughput", "no_wrap"}))
	}
	return strings.Join(list, " ")
}

func (m maker) tree(depth int) *element {
	e := newElement(m.vary(&Style{}, m.IntN(7)))
	if depth == 0 || m.IntN(4) == 0 {
		e.write(m.words())
		return e
	}
	for range m.IntN(5) {
		e.insert(m.tree(depth-1), 0)
	}
	return e
}

// change does one thing to the tree that a host might do. Removed subtrees wait in spare.
func (m maker) change(root, spare *element) {
	all := root.all()
	e, other := choose(m, all), choose(m, all)
	if m.IntN(10) == 0 {
		e = choose(m, spare.all())
	}
	switch op := m.IntN(14); {
	case op < 4 && e.text != nil:
		e.write(m.words())
	case op < 6:
		e.SetStyle(m.vary(e.Style(), 1))
	case op == 6:
		e.SetStyle(m.vary(&Style{}, m.IntN(6)))
	case op == 7:
		s := *e.Style()
		s.Inset.Left = Cells(float64(m.IntN(40)) / 2)
		e.SetStyle(&s)
	case op == 8:
		e.insert(m.tree(m.IntN(2)), m.IntN(4))
	case op == 9 && e.text != nil:
		e.text = nil
		e.SetContent(nil)
	case op == 9 && m.IntN(4) == 0:
		e.write(m.words())
	case e == root || e == spare:
	case op == 10:
		spare.insert(e, 0)
	case op == 11 && len(spare.kids) > 0:
		other.insert(choose(m, spare.kids), m.IntN(4))
	case !slices.Contains(e.all(), other):
		other.insert(e, m.IntN(4))
	}
}

func (e *element) clone() *element {
	c := newElement(e.Style())
	if e.text != nil {
		c.write(e.text.text)
	}
	for i, kid := range e.kids {
		c.insert(kid.clone(), i)
	}
	return c
}

// shown returns the elements whose results mean something.
func (e *element) shown() []*element {
	list := []*element{e}
	if e.text == nil && e.Style().Display != DisplayNone {
		for _, kid := range e.kids {
			list = append(list, kid.shown()...)
		}
	}
	return list
}

// A geometry is everything that a box tells its host.
type geometry struct {
	rect, padding, viewport, content, extent image.Rectangle
	wrap                                     int
	barX, barY                               bool
}

func (e *element) geometry() geometry {
	x, y := e.Scrollbars()
	return geometry{e.Rect(), e.PaddingBox(), e.Viewport(), e.ContentBox(), e.Extent(), e.WrapWidth(), x, y}
}

// checkLayout lays the tree out, and compares it with a fresh copy and with what observers heard.
func checkLayout(engine *Engine, root *element, width, height int) error {
	shown := root.shown()
	before := make([]geometry, len(shown))
	for i, e := range shown {
		before[i], e.changes, e.slidBy = e.geometry(), 0, image.Point{}
	}
	engine.Layout(&root.Box, width, height)
	fresh := root.clone()
	new(Engine).Layout(&fresh.Box, width, height)
	for i, twin := range fresh.shown() {
		e := shown[i]
		before[i].rect = before[i].rect.Add(e.slidBy)
		switch got, want := e.geometry(), twin.geometry(); {
		case got != want:
			return fmt.Errorf("box %d is\n%+v, but a fresh one is\n%+v", i, got, want)
		case got != before[i] && (e.changes != 1 || e.was != before[i].rect):
			return fmt.Errorf("box %d changed from %v, but heard %d times that it was %v", i, before[i].rect, e.changes, e.was)
		case got.rect.Dx() < 0 || got.rect.Dy() < 0 || !got.content.In(got.viewport) || !got.viewport.In(got.extent):
			return fmt.Errorf("box %d is inside out: %+v", i, got)
		}
	}
	if n := engine.Layout(&root.Box, width, height); n != 0 || engine.visited > 2+len(root.floating()) {
		return fmt.Errorf("a second layout laid out %d boxes and visited %d", n, engine.visited)
	}
	return checkMemos(engine, shown)
}

func testRandomChanges(t *testing.T, p palette, trees uint64) {
	var engine Engine
	for seed := range seeds.Count(t, trees) {
		m := maker{rand.New(rand.NewPCG(seed, 1)), p}
		root, spare := box("", m.tree(3), m.tree(2)), box("")
		width, height := 40, 12
		for step := range 30 {
			if err := checkLayout(&engine, root, width, height); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
			if m.IntN(6) == 0 {
				width, height = m.IntN(60), choose(m, []int{FitHeight, 0, 5, 12, 31})
			}
			for range m.IntN(4) {
				m.change(root, spare)
			}
		}
	}
}

func TestIncrementalEqualsFresh(t *testing.T) { testRandomChanges(t, everyday, 400) }

// Gutters make a box depend on overflow far below it, which the everyday mix seldom reaches.
func TestIncrementalEqualsFreshAroundScrollbars(t *testing.T) {
	testRandomChanges(t, palette{
		"overflow: auto", "position: absolute", "flex-direction: row | column-reverse", "flex-shrink: 0",
		"width: 5 | 20 | 50%", "height: 2 | 6 | 100%", "max-height: 4", "top: 0 | 4", "left: 0 | 12", "align-items: start",
	}, 400)
}

func TestAbsurdValuesDoNoHarm(t *testing.T) {
	const numbers = ": NaN | +Inf | -Inf | 1e300 | -1e300 | 1e-300 | -5 | 0 | 3e7"
	p := palette{
		"display: grid", "flex-direction: row", "flex-wrap: wrap", "position: absolute", "overflow: auto",
		"align-items: baseline | center", "width: 1e300% | NaN%", "padding: 1e12%", "grid-auto-flow: dense | column",
		"grid-template-columns: 1e300fr NaNfr -1fr | 1e-300fr 1e300 | repeat(auto-fit, 0) | minmax(1e300%, -1) fit-content(NaN)",
		"grid-column: 0 | span 0 | span -3 | 40 / -40 | nowhere | span nowhere / 1",
	}
	const names = "width height min-width max-height margin padding gap top left flex-grow flex-shrink flex-basis aspect-ratio"
	for name := range strings.FieldsSeq(names) {
		p = append(p, name+numbers)
	}
	testRandomChanges(t, p, 20)
}

// A ratio makes widths depend on heights, which the everyday mix seldom reaches.
func TestIncrementalEqualsFreshAroundRatios(t *testing.T) {
	testRandomChanges(t, palette{
		"aspect-ratio: 0 | 0.5 | 2 | 5", "aspect-ratio: 0 | 3", "flex-direction: row", "flex-direction: row | column",
		"display: grid",
		"height: 2 | 6 | 50%", "width: 9 | max-content", "align-items: start", "flex-grow: 1", "overflow: auto", "max-height: 4",
	}, 100)
}
