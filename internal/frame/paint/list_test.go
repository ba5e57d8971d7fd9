package paint

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// A listWorld is a world around one long list, whose rows mostly let it move them in runs.
type listWorld struct {
	*world
	scroller, list *element.Element
}

func (w *world) add(tag, style string, parent, after *element.Element) *element.Element {
	e := w.Create(tag, nil)
	w.adopt(e, record{style: style})
	w.SetStyle(e, style)
	w.Insert(e, parent, after)
	return e
}

func newListWorld(t *testing.T, seed int, options element.Options) *listWorld {
	w := &listWorld{world: newWorld(t, seed, options)}
	anchor := pick(w.world, "", "", "overflow-anchor: end;")
	flow := pick(w.world, "", "", "gap: 1;", "flex-direction: column-reverse;", "flex-direction: row;", "align-items: center;")
	if w.IntN(3) == 0 {
		w.scroller = w.add("box", "overflow: auto;"+anchor, w.Root(), nil)
		w.list = w.add("box", "flex-shrink: 0;"+flow, w.scroller, nil)
	} else {
		w.scroller = w.add("box", "overflow: auto;"+anchor+flow+pick(w.world, "", "border: single; padding: 1"), w.Root(), nil)
		w.list = w.scroller
	}
	for range pick(w.world, 20, 60, 150) {
		w.addRow(w.list.LastChild())
	}
	return w
}

func (w *listWorld) addRow(after *element.Element) {
	style := "flex-shrink: 0;"
	if w.IntN(6) == 0 {
		style += pick(w.world, "margin: 1", "top: -3", "background: navy", "position: absolute; top: 9", "z-index: 1", "display: none")
	}
	row := w.add("box", style, w.list, after)
	w.SetText(w.add("text", "", row, nil), pick(w.world, texts...))
	if w.IntN(30) == 0 {
		w.SetText(w.add("text", pick(w.world, "position: fixed", "position: absolute; top: 2"), row, nil), "popup")
	}
}

func (w *listWorld) rows() (rows []*element.Element) {
	for row := w.list.FirstChild(); row != nil; row = row.Next() {
		rows = append(rows, row)
	}
	return rows
}

func (w *listWorld) edit() {
	places := append(w.rows(), nil)
	row, other := pick(w.world, places...), pick(w.world, places[0], pick(w.world, places...))
	switch op := w.IntN(12); {
	case op < 2 || row == nil:
		for range pick(w.world, 1, 1, 20) {
			w.addRow(other)
		}
	case op < 4:
		w.Remove(row)
	case op < 6:
		w.Insert(row, w.list, other)
	case op < 8 && row.FirstChild() != nil:
		w.SetText(row.FirstChild(), pick(w.world, texts...))
	case op < 10:
		by := pick(w.world, 1, -1, 5, 40, -40, 1000)
		w.scroller.ScrollBy(image.Pt(by, by))
	case op == 10:
		row.ScrollIntoView()
	default:
		w.mutate()
	}
}

// A fresh tree is given its scroll offsets, so it is the tree that is laid out in full that checks anchoring.
func TestListFramesEqualFullAndFreshOnes(t *testing.T) {
	for seed := range int(seeds.Count(t, 50)) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			w, full := newListWorld(t, seed, element.Options{}), newListWorld(t, seed, element.Options{FullLayout: true})
			for frame := range 25 {
				if difference := compare(w.frame().last.Grid, full.frame().last.Grid); difference != "" {
					t.Fatalf("frame %d is not that of a full layout: %s", frame, difference)
				}
				for _, each := range []*listWorld{w, full} {
					if fault := each.fault(); fault != "" {
						t.Fatalf("frame %d: %s\n%s", frame, fault, each.describe(each.Root(), ""))
					}
					for range pick(each.world, 1, 1, 2, 6) {
						each.edit()
					}
				}
			}
		})
	}
}

func TestEditsOutOfViewLeaveTheViewAlone(t *testing.T) {
	for seed := range int(seeds.Count(t, 20)) {
		w := newWorld(t, seed, element.Options{})
		flow := pick(w, "column", "column-reverse")
		list := w.add("box", "overflow: auto; scrollbar-width: none; flex-direction: "+flow, w.Root(), nil)
		var rows []*element.Element
		for i := range 200 {
			rows = append(rows, w.add("text", "", list, list.LastChild()))
			w.SetText(rows[i], fmt.Sprint("row ", i))
		}
		w.frame()
		rows[100].ScrollIntoView()
		want := w.frame().last.Grid.Lines()
		for step := range 40 {
			away := func() int { return pick(w, w.IntN(70), 199-w.IntN(70)) }
			switch row, place := rows[away()], rows[away()]; w.IntN(4) {
			case 0:
				w.SetText(row, pick(w, texts...))
			case 1:
				w.SetHidden(row, w.IntN(2) == 0)
			case 2:
				w.Insert(row, list, place)
			default:
				w.SetText(w.add("text", "", list, place), pick(w, texts...))
			}
			if got := w.frame().last.Grid.Lines(); !slices.Equal(got, want) {
				t.Fatalf("seed %d, step %d: got %q, want %q", seed, step, got, want)
			}
		}
	}
}

func TestASwapPaintsOnlyTheRowsThatDiffer(t *testing.T) {
	list := box("overflow: hidden", rows(1000)...)
	s := show(t, 10, 40, list)
	second, far := list.children[1].Element, list.children[998].Element
	s.Insert(far, list.Element, second)
	s.Insert(second, list.Element, list.children[997].Element)
	s.frame().expectCost(1, 10)
}

func TestABoxThatGrowsPaintsOnlyItsFoot(t *testing.T) {
	cases := map[string]int{"background: navy": 10, "border: single": 20, "overflow: auto; background: navy": 10}
	for style, painted := range cases {
		note := box(style, rows(8)...)
		s := show(t, 10, 20, note)
		s.append(note.Element, txt("", "more"))
		if s.frame().Painted() != painted {
			t.Errorf("%s: painted %d cells, want %d", style, s.Painted(), painted)
		}
	}
}
