package paint

import (
	"fmt"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// crowd returns a box of n elements or a few more, with at most fanOut children in each box.
func crowd(n, fanOut int, first *node) *node {
	level := rows(n)
	level[0] = first
	for len(level) > fanOut {
		var next []*node
		for i := 0; i < len(level); i += fanOut {
			next = append(next, box("flex-shrink: 0", level[i:min(i+fanOut, len(level))]...))
		}
		level = next
	}
	return box("overflow: hidden", level...)
}

var digits = [2]string{"1", "2"}

func TestOneDigitCostsOneCell(t *testing.T) {
	for _, fanOut := range []int{10, 10000} {
		digit := span("", "0")
		s := show(t, 20, 5, crowd(10000, fanOut, txt("flex-shrink: 0", "count ", digit, run(" times"))))
		i := 0
		allocations := testing.AllocsPerRun(10, func() {
			i++
			s.SetText(digit.Element, digits[i%2])
			s.step()
		})
		s.expect("count 2 times", "row 1", "row 2", "row 3", "row 4").expectCost(0, 1)
		if allocations != 0 || s.result.Restyled != 0 {
			t.Errorf("%v allocations, %d elements restyled", allocations, s.result.Restyled)
		}
	}
}

func TestWhatChangesCost(t *testing.T) {
	var list, panel, label *node
	for name, c := range map[string]struct {
		change           func(*screen)
		laidOut, painted int
	}{
		"nothing":         {func(*screen) {}, 0, 0},
		"the same text":   {func(s *screen) { s.SetText(label.Element, "label") }, 0, 0},
		"text colour":     {func(s *screen) { s.SetStyle(label.Element, "color: red") }, 0, 5},
		"background":      {func(s *screen) { s.SetStyle(label.Element, "background: red") }, 0, 8},
		"border colour":   {func(s *screen) { s.SetStyle(panel.Element, panel.style+"; border-color: red") }, 0, 24},
		"title":           {func(s *screen) { s.SetProp(panel.Element, "title", "x") }, 0, 10},
		"an unused class": {func(s *screen) { s.SetClass(panel.Element, "x") }, 0, 0},
		"longer text":     {func(s *screen) { s.SetText(label.Element, "labels") }, 0, 6},
		"wide text":       {func(s *screen) { s.SetText(list.children[0].Element, "日本語") }, 0, 6},
		"a second line":   {func(s *screen) { s.SetText(label.Element, "label two") }, 2, 16},
		"out of view": {func(s *screen) {
			s.SetText(list.children[50].Element, "row xx")
			s.SetStyle(list.children[51].Element, "flex-shrink: 0; background: red")
		}, 0, 0},
	} {
		t.Run(name, func(t *testing.T) {
			label = txt("", "label")
			panel = box("width: 10; height: 4; flex-shrink: 0; border: single; background: blue", label)
			list = box("overflow: hidden", rows(99)...)
			s := show(t, 20, 8, panel, list)
			c.change(s)
			s.frame().expectCost(c.laidOut, c.painted)
		})
	}
}

// board returns 4×3 panels of 18 labelled values each.
func board() (root *node, values []*node) {
	root = box("display: grid; grid-template-columns: repeat(4, 1fr); grid-template-rows: repeat(3, 1fr); flex-grow: 1")
	for range 12 {
		panel := box("border: single")
		for i := range 18 {
			value := txt("color: ansi-green", "1000")
			values = append(values, value)
			panel.children = append(panel.children, box("flex-direction: row; justify-content: space-between", txt("", fmt.Sprint("metric ", i)), value))
		}
		root.children = append(root.children, panel)
	}
	return root, values
}

func setAll(s *screen, values []*node, text string) {
	for _, value := range values {
		s.SetText(value.Element, text)
	}
	s.step()
}

func TestManyTextsCostTheirCells(t *testing.T) {
	root, values := board()
	s := show(t, 200, 60, root)
	allocations := testing.AllocsPerRun(3, func() {
		setAll(s, values, "1001")
		setAll(s, values, "1012")
	})
	if s.expectCost(0, 2*216); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestScrollingDoesNotAllocate(t *testing.T) {
	list := box("overflow: auto; border: single", rows(200)...)
	s := show(t, 20, 10, list)
	allocations := testing.AllocsPerRun(50, func() {
		list.ScrollTo(list.ScrollOffset().Add(down(1)))
		s.step()
	})
	if allocations != 0 || s.result.LaidOut != 0 {
		t.Errorf("%v allocations, %d boxes laid out", allocations, s.result.LaidOut)
	}
}

func TestSwitchesTurnTheSavingsOff(t *testing.T) {
	s, digit := newScreen(t, 6, 3, element.Options{FullLayout: true}), txt("", "1")
	s.FullRepaint = true
	s.append(s.Root(), box("", digit, box(""), txt("", "x")))
	s.frame().SetText(digit.Element, "2")
	s.frame().expect("2", "x").expectCost(5, 18)
}

func BenchmarkOneDigit(b *testing.B) {
	for _, n := range []int{1000, 10000, 100000} {
		for name, fanOut := range map[string]int{"flat": n, "nested": 10} {
			b.Run(fmt.Sprint(name, n), func(b *testing.B) {
				digit := txt("flex-shrink: 0", "0")
				s := show(b, 200, 60, crowd(n, fanOut, digit))
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					s.SetText(digit.Element, digits[i%2])
					s.step()
				}
			})
		}
	}
}

func BenchmarkAllValues(b *testing.B) {
	root, values := board()
	s := show(b, 200, 60, root)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		setAll(s, values, [2]string{"1001", "1002"}[i%2])
	}
}

func BenchmarkWholeFrame(b *testing.B) {
	root, _ := board()
	s := show(b, 200, 60, root)
	s.FullRepaint = true
	b.ReportAllocs()
	for b.Loop() {
		s.step()
	}
}

func BenchmarkVirtualList(b *testing.B) {
	v := newVirtualList(b, 200, 60, 0)
	b.ReportAllocs()
	for b.Loop() {
		v.advance()
		v.step()
	}
}

func BenchmarkHighlight(b *testing.B) {
	root, _ := board()
	s := show(b, 200, 60, root)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s.Highlight([]cell.Span{{Y: 5, End: 20 + i%2}})
		s.step()
	}
}

func BenchmarkFirstFrame(b *testing.B) {
	for _, n := range []int{10000, 100000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			root := crowd(n, 100, txt("", "0"))
			b.ReportAllocs()
			for b.Loop() {
				show(b, 200, 60, root)
			}
		})
	}
}
