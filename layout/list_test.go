package layout

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// A slider observes an element so that it may be a list. A clone has none, so it takes the full algorithm.
type slider struct{ *element }

func (s slider) ChildrenSlid(first, last *Box, by image.Point) {
	inside := false
	for _, kid := range s.kids {
		inside = inside || &kid.Box == first
		if inside && kid.Style().Display != DisplayNone && !kid.Style().floats() {
			kid.slidBy = kid.slidBy.Add(by)
		}
		inside = inside && &kid.Box != last
	}
}

func longListOf(style *Style, n int, row func(i int) *element) *element {
	rows := newElement(style)
	rows.SetObserver(slider{rows})
	for i := range n {
		rows.insert(row(i), i)
	}
	return rows
}

var (
	listStyles = palette{
		"overflow: auto | auto | hidden | scroll", "overflow-y: auto", "flex-direction: row | column-reverse | row-reverse | column",
		"flex-shrink: 0", "flex-grow: 1", "height: 9 | 50% | 7.5", "max-height: 8", "min-height: 0", "width: 20 | 33% | max-content",
		"gap: 1 | 2 | 0", "padding: 1 | 4%", "border: single", "align-items: start | center | stretch", "align-self: start",
		"justify-content: center | end | space-between", "top: 0.5 | 1", "aspect-ratio: 0 | 2",
	}
	// These leave a list a list, as long as it need not shrink its rows.
	rowStyles = palette{
		"flex-shrink: 0", "flex-direction: row", "margin: 1 | 0 1 | 0 0 1 | -1 0 1", "padding: 1 | 0 1", "border: single",
		"min-height: 2", "max-width: 9", "align-self: end | center", "top: 1 | -2 | 0.5", "left: 2 | -1",
		"display: none | flex | grid", "position: absolute | fixed | relative",
	}
	unrulyStyles = palette{
		"height: 1 | 3 | 50% | 1.5", "width: 5 | 100% | fit-content", "flex-grow: 1", "margin: auto | 10%", "order: 1",
		"align-self: baseline", "overflow: hidden | auto", "top: 10%", "flex-basis: 0 | 25%", "min-height: 0",
		"aspect-ratio: 0 | 1 | 4",
	}
)

// A listMaker builds and changes a long list. Half of them stick to what keeps it one.
type listMaker struct {
	maker
	base *Style // of every row
	wild bool
	rows *element
}

func (m *listMaker) rowStyle() *Style {
	if m.wild && m.IntN(60) == 0 {
		return maker{m.Rand, unrulyStyles}.vary(m.base, 1)
	}
	return maker{m.Rand, rowStyles}.vary(m.base, max(m.IntN(8)-5, 0))
}

func (m *listMaker) row(int) *element {
	row := newElement(m.rowStyle())
	switch m.IntN(12) {
	case 0:
		row.insert(text("position: "+choose(m.maker, []string{"absolute; top: 3", "absolute; left: -9", "fixed"}), m.words()), 0)
	case 1, 2, 3:
		row.insert(text("", m.words()), 0)
		row.insert(text("", m.words()), 0)
	default:
		row.write(m.words())
	}
	return row
}

func (m *listMaker) change(root *element) {
	rows := m.rows
	at := func() int {
		return choose(m.maker, []int{0, len(rows.kids), m.IntN(len(rows.kids) + 1), m.IntN(len(rows.kids) + 1)})
	}
	op := m.IntN(16)
	if op < 2 || len(rows.kids) == 0 {
		for place, n := at(), choose(m.maker, []int{1, 1, 1, 30}); n > 0; n-- {
			rows.insert(m.row(0), place)
		}
		return
	}
	switch row := choose(m.maker, rows.kids); {
	case op < 4:
		for n := choose(m.maker, []int{1, 1, 1, 30}); n > 0 && len(rows.kids) > 0; n-- {
			rows.kids[min(len(rows.kids)-1, 3*op)].remove()
		}
	case op < 7:
		rows.insert(row, at())
	case op < 11:
		choose(m.maker, row.all()).write(m.words())
	case op < 13:
		row.SetStyle(m.rowStyle())
	case op == 13:
		root.kids[0].write(m.words() + m.words())
	case op == 14:
		outer := choose(m.maker, []*element{rows, rows.up})
		outer.SetStyle(m.vary(outer.Style(), 1))
	case m.wild:
		maker{m.Rand, everyday}.change(root.kids[1], box(""))
	}
}

func TestListsEqualTheFullAlgorithm(t *testing.T) {
	var engine Engine
	slid := 0
	lists := seeds.Count(t, 200)
	for seed := range lists {
		m := listMaker{maker: maker{rand.New(rand.NewPCG(seed, 2)), listStyles}, wild: seed%2 == 0}
		const rigid = "flex-shrink: 0"
		m.base = parseStyle(choose(m.maker, []string{"", rigid, rigid, rigid + "; height: 100%; width: 100%"}))
		m.rows = longListOf(m.vary(&Style{}, m.IntN(5)), choose(m.maker, []int{15, 40, 60, 160}), m.row)
		root := box("", text("", "status"), newElement(m.vary(&Style{}, m.IntN(4)), m.rows))
		width, height := 40, 12
		for step := range 20 {
			if err := checkLayout(&engine, root, width, height); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
			if n := len(m.rows.kids); n > 0 && m.rows.kids[n/2].slidBy != (image.Point{}) {
				slid++
			}
			if m.IntN(8) == 0 {
				width, height = choose(m.maker, []int{40, 20, 3}), choose(m.maker, []int{FitHeight, 0, 12, 31, 500})
			}
			for range 1 + m.IntN(3) {
				m.change(root)
			}
		}
	}
	if slid < 2*int(lists) {
		t.Errorf("rows slid in only %d layouts, so that was hardly tested", slid)
	}
}

// Each is a way to write a list: the styles of the box around it, of the list, and of its rows.
var listShapes = map[string][3]string{
	"scrolling":         {"min-height: 0", "overflow-y: auto", "flex-shrink: 0; flex-direction: row"},
	"default shrink":    {"min-height: 0", "overflow-y: auto", ""},
	"spaced":            {"min-height: 0", "overflow: auto; gap: 1; padding: 1", "margin: 1; padding: 1; border: single"},
	"given heights":     {"min-height: 0", "overflow: auto", "height: 4; flex-shrink: 0"},
	"ancestor scrolls":  {"overflow: auto", "", ""},
	"fits its rows":     {"overflow: auto", "overflow: auto; flex-shrink: 0", "margin: 0 0 1"},
	"overflows":         {"overflow: auto", "min-height: 0", ""},
	"reversed":          {"min-height: 0", "overflow: auto; flex-direction: column-reverse", ""},
	"pushed to the end": {"min-height: 0", "overflow: hidden; justify-content: end", "align-self: end"},
	"shrink to fit":     {"overflow: auto; align-items: start", "max-width: 30", ""},
	"beside":            {"flex-direction: row; min-height: 0", "overflow: auto; width: 40", ""},
	"in a grid":         {"display: grid; height: 20", "overflow: auto", ""},
	"a row":             {"", "overflow: auto; flex-direction: row; gap: 1", "flex-shrink: 0"},
}

func TestAChangeInAListVisitsFewRows(t *testing.T) {
	row := func(css string) *element { return box(css, text("", "some words"), text("", "7")) }
	changes := map[string]func(status, rows *element, css string){
		"grow":   func(_, rows *element, _ string) { rows.kids[3].kids[0].write(strings.Repeat("more words ", 9)) },
		"insert": func(_, rows *element, css string) { rows.insert(row(css), 0) },
		"append": func(_, rows *element, css string) { rows.insert(row(css), len(rows.kids)) },
		"remove": func(_, rows *element, _ string) { rows.kids[40].remove() },
		"move":   func(_, rows *element, _ string) { rows.insert(rows.kids[1], len(rows.kids)-2) },
		"hide":   func(_, rows *element, _ string) { rows.kids[5].SetStyle(parseStyle("display: none")) },
		"popup":  func(_, rows *element, _ string) { rows.kids[9].insert(text("position: fixed", "menu"), 0) },
		"beside": func(status, _ *element, _ string) { status.write(strings.Repeat("status ", 20)) },
	}
	for shape, css := range listShapes {
		rows := longListOf(parseStyle(css[1]), 5000, func(int) *element { return row(css[2]) })
		rows.kids[0].kids[0].write(strings.Repeat("the widest ", 10))
		status := text("", "status")
		s := start(t, status, box(css[0], rows))
		for _, name := range strings.Fields("popup grow insert append remove move hide beside") {
			changes[name](status, rows, css[2])
			s.layout()
			if s.engine.visited > 400 {
				t.Errorf("%s, %s: %d visits", shape, name, s.engine.visited)
			}
		}
		if err := checkLayout(&s.engine, s.root, 80, 24); err != nil {
			t.Errorf("%s: %v", shape, err)
		}
	}
}

func TestWithoutASlideObserverEveryMovedRowIsTold(t *testing.T) {
	rows := list("overflow: hidden", 100)
	s, last := start(t, rows), rows.kids[99]
	last.changes = 0
	rows.insert(text("", "first"), 0)
	s.layout()
	expect(t, "reports", last.changes, 1)
	expect(t, "where it was", last.was, image.Rect(0, 99, 80, 100))
}

func BenchmarkGrowOneRow(b *testing.B) {
	for _, n := range []int{100, 10_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			var engine Engine
			rows := longListOf(parseStyle("overflow: auto"), n, func(int) *element { return text("", "short") })
			root, values := box("", rows), [2]string{strings.Repeat("long ", 30), "short"}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				rows.kids[n-1].write(values[i%2])
				engine.Layout(&root.Box, 80, 24)
			}
		})
	}
}
