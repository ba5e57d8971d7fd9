package layout

import (
	"fmt"
	"testing"
)

// nestings are styles that alternate from one level to the next.
var nestings = map[string][]string{
	"columns":   {""},
	"rows":      {"flex-direction: row; flex-grow: 1"},
	"mixed":     {"flex-direction: row; align-items: center", "align-items: start; flex-grow: 1"},
	"wrapping":  {"flex-direction: row; flex-wrap: wrap", "flex-wrap: wrap"},
	"baselines": {"flex-direction: row; align-items: baseline"},
	"grids":     {"display: grid; grid-template-columns: auto 1fr", "", "display: grid; justify-items: start"},
	"scrollers": {"overflow: auto; max-height: 10; border: single", "flex-shrink: 0"},
}

// nested returns boxes depth deep, each with a text beside the next.
func nested(styles []string, depth int) *element {
	e := text("", "the innermost text")
	for i := range depth {
		e = box(styles[i%len(styles)], text("", "level"), e)
	}
	return box("", e)
}

// table returns about n boxes, in rows of three texts.
func table(n int) *element {
	rows, row, cell := box("overflow: auto; border: single"), parseStyle("flex-direction: row; gap: 1"), parseStyle("flex-grow: 1")
	for i := range n / 4 {
		e := newElement(row, newElement(cell), newElement(cell), newElement(cell))
		for _, kid := range e.kids {
			kid.write("some value")
		}
		rows.insert(e, i)
	}
	return box("", rows)
}

func visitsToLayOut(root *element) int {
	var engine Engine
	engine.Layout(&root.Box, 200, 60)
	return engine.visited
}

func TestWorkIsLinearInDepth(t *testing.T) {
	for name, styles := range nestings {
		shallow, deep := visitsToLayOut(nested(styles, 100)), visitsToLayOut(nested(styles, 1000))
		if deep > 12*shallow {
			t.Errorf("%s: %d visits for 100 levels, but %d for 1,000", name, shallow, deep)
		}
	}
}

// Every gutter that content decides means one more width to measure all that is inside at.
func TestNestedGuttersAreQuadraticAtWorst(t *testing.T) {
	styles := []string{"overflow: auto; max-height: 10", "flex-shrink: 0"}
	if shallow, deep := visitsToLayOut(nested(styles, 50)), visitsToLayOut(nested(styles, 100)); deep > 4*shallow {
		t.Errorf("%d visits for 50 levels, but %d for 100", shallow, deep)
	}
}

func TestWorkIsLinearInBoxes(t *testing.T) {
	if few, many := visitsToLayOut(table(1000)), visitsToLayOut(table(10_000)); many > 10*few {
		t.Errorf("%d visits for 1,000 boxes, but %d for 10,000", few, many)
	}
}

func benchmarkFirstLayout(b *testing.B, model *element) {
	var engine Engine
	b.ReportAllocs()
	for b.Loop() {
		b.StopTimer()
		root := model.clone()
		b.StartTimer()
		engine.Layout(&root.Box, 200, 60)
	}
}

func BenchmarkNested(b *testing.B) {
	for name, styles := range nestings {
		for _, depth := range []int{200, 1000} {
			b.Run(fmt.Sprint(name, "/", depth), func(b *testing.B) { benchmarkFirstLayout(b, nested(styles, depth)) })
		}
	}
}

func BenchmarkFirstLayout(b *testing.B) {
	sizes := []int{10_000, 100_000}
	for _, n := range sizes {
		b.Run(fmt.Sprint("flex/", n), func(b *testing.B) { benchmarkFirstLayout(b, table(n)) })
	}
	for _, n := range sizes {
		b.Run(fmt.Sprint("grid/", n), func(b *testing.B) {
			benchmarkFirstLayout(b, box("", list("display: grid; grid-template-columns: auto 1fr 1fr 12", n)))
		})
	}
}

func BenchmarkChangeOneText(b *testing.B) {
	for _, n := range []int{1000, 100_000} {
		for name, values := range map[string][2]string{"same size": {"7", "8"}, "wider": {"9", "10"}} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				var engine Engine
				root := table(n)
				cell := root.kids[0].kids[n/8].kids[1]
				engine.Layout(&root.Box, 200, 60)
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					cell.write(values[i%2])
					engine.Layout(&root.Box, 200, 60)
				}
			})
		}
	}
}
