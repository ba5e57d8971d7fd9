package paint

import (
	"image"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
)

func (n *node) as(class string) *node {
	n.class = class
	return n
}

func showStyled(t *testing.T, width, height int, sheet string, nodes ...*node) *screen {
	s := newScreen(t, width, height, element.Options{})
	s.setSheet(sheet)
	s.append(s.Root(), nodes...)
	return s.frame()
}

func TestGeneratedContent(t *testing.T) {
	line := txt("", "b", span("", "c").as("q")).as("q").with("data-n", 1)
	row := box("flex-direction: row; gap: 1", txt("", "x")).as("q")
	s := showStyled(t, 20, 3, `.q::before { content: "<" } .q::after { content: attr(data-n) ">" }
		:first-child:last-child { color: red }`, line, row)
	s.expect("<b<c>1>", "< x >")
	s.expectStyle(2, 1, cell.Style{Fg: red})
	if row.FirstChild() != row.LastChild() || row.FirstChild().Next() != nil || row.FirstChild().Prev() != nil {
		t.Error("generated content counts as a child")
	}
	if hit := s.HitTest(image.Pt(0, 1)); hit.Element != row.Element {
		t.Error("a click on generated content misses its element")
	}
	s.SetProp(line.Element, "data-n", 2)
	s.SetText(row.Element, "own")
	s.frame().expect("<b<c>2>", "< own x >")
	s.SetClass(row.Element, "")
	s.frame().expect("<b<c>2>", "own x")
}

func TestContentIsNeverAnEscapeSequence(t *testing.T) {
	line := txt("", "\x1b[31mb").as("q").with("ansi", true).with("title", "\x1b[2J")
	showStyled(t, 20, 1, `.q::before { content: "\1b[1m\0" attr(title) }`, line).expect("␛[1m�␛[2Jb")
}

func TestTextTransform(t *testing.T) {
	show(t, 30, 4,
		txt("text-transform: uppercase", "straße ", span("text-transform: none", "x")),
		txt("text-transform: capitalize", "it's a mid", span("", "word-b (c) 3d")),
		txt("text-transform: lowercase", "ΟΔΟΣ A"),
		txt("text-transform: uppercase", "\x1b[31mred\x1b[0m").with("ansi", true),
	).expect("STRASSE x", "It's A Midword-B (C) 3d", "οδος a", "RED")
}

func TestLineClamp(t *testing.T) {
	long := txt("line-clamp: 2", "one two three four five")
	s := show(t, 10, 6, long, box("line-clamp: 1", txt("", "1234567890 x")), txt("line-clamp: 1", "fits"))
	s.expect("one two", "three fou…", "123456789…", "fits")
	s.SetText(long.Element, "a\nb\nc")
	s.frame().expect("a", "b…", "123456789…", "fits")
	s.SetText(long.Element, "a\nb")
	s.frame().expect("a", "b", "123456789…", "fits")
}

func TestGradientsAreSampledInTheMiddleOfEachCell(t *testing.T) {
	grey := func(level uint8) cell.Color { return cell.RGB(level, level, level) }
	for gradient, want := range map[string][4]cell.Color{
		"linear-gradient(to right, black, white)":               {grey(32), grey(96), grey(159), grey(223)},
		"linear-gradient(270deg, red 50%, blue 0)":              {blue, blue, red, red},
		"linear-gradient(to right, black, 12.5%, white 87.5%)":  {grey(128), grey(189), grey(226), white},
		"repeating-linear-gradient(90deg, red 0 1, blue 1 2)":   {red, blue, red, blue},
		"linear-gradient(red, blue, white)":                     {blue, blue, blue, blue},
		"linear-gradient(to top right, red 50%, blue 50%) lime": {red, red, blue, blue},
	} {
		t.Run(gradient, func(t *testing.T) {
			s := show(t, 9, 2, box("width: 4; height: 1; background: "+gradient),
				txt("", " ", span("background: "+gradient, "abcd")))
			for x, colour := range want {
				s.expectStyle(x, 0, cell.Style{Bg: colour})
				s.expectStyle(x+1, 1, cell.Style{Bg: colour})
			}
		})
	}
}

func TestSelectionTakesItsColoursFromTheRules(t *testing.T) {
	s := showStyled(t, 9, 2, ".a::selection { color: red; background: blue }", box("", txt("", "ab")).as("a"), txt("", "cd"))
	s.Highlight([]cell.Span{{Y: 0, End: 1}, {Y: 1, End: 1}})
	s.frame()
	s.expectStyle(0, 0, cell.Style{Fg: red, Bg: blue})
	s.expectStyle(1, 0, cell.Style{})
	s.expectStyle(0, 1, cell.Style{Attr: cell.Reverse})
}

func sections(n int) (list *node) {
	list = box("height: 3; overflow: auto; scrollbar-width: none")
	for range n {
		section := box("flex: none", txt("position: sticky; top: 0; background: blue", "head"))
		section.children = append(section.children, rows(4)...)
		list.children = append(list.children, section)
	}
	return list
}

func TestAStickyHeaderStaysUntilItsSectionLeaves(t *testing.T) {
	list := sections(2000)
	s := show(t, 8, 3, list)
	list.ScrollTo(down(1))
	s.frame().expect("head", "row 1", "row 2").expectCost(0, 2*8)
	if hit := s.HitTest(image.Point{}); hit.Element != list.children[0].children[0].Element {
		t.Error("a click on the header hits the row beneath")
	}
	list.ScrollTo(down(4))
	s.frame().expect("head", "head", "row 0")
	list.ScrollTo(down(5002))
	s.frame().expect("head", "row 2", "row 3")
}

const animations = `
	@keyframes glow { from { background: red } to { background: blue } }
	@keyframes spin { from { content: "a" } 50%, to { content: "b" } }
	@keyframes enter { from { left: -50 } }
	.glow { animation: glow 2s step-end infinite alternate }
	.spin::before { content: ""; animation: spin 2s step-end infinite }`

func TestAnAnimationThatIsNotShownAsksForNoFrame(t *testing.T) {
	for _, hide := range []string{"display: none", "visibility: hidden", "opacity: 0", "top: 50", "height: 0; overflow: hidden"} {
		for _, class := range []string{"glow", "spin"} {
			outer := box("", txt("", "x").as(class))
			s := showStyled(t, 9, 3, animations, outer)
			for _, style := range []string{hide, "", hide} {
				s.SetStyle(outer.Element, style)
				if s.frame(); s.result.Moving != (style == "") {
					t.Errorf(".%s under %q: moving is %t", class, style, s.result.Moving)
				}
			}
			if got := s.Layout(start.Add(time.Minute)); got != (element.Result{}) {
				t.Errorf(".%s under %q costs %+v", class, hide, got)
			}
		}
	}
	entering := txt("animation: enter 1s; width: 5", "x")
	if s := showStyled(t, 9, 3, animations, entering); !s.result.Moving {
		t.Error("an element that starts off the screen never comes in")
	}
}

func TestOnlyTheRowsInViewAreAnimated(t *testing.T) {
	list := box("overflow: auto; scrollbar-width: none", rows(1000)...)
	for _, row := range list.children {
		row.as("spin")
	}
	s := showStyled(t, 9, 2, animations, list).expect("arow 0", "arow 1")
	later := start.Add(1500 * time.Millisecond)
	if got := s.Layout(later); got.Restyled != 2 || got.Wait != 500*time.Millisecond {
		t.Errorf("a step gave %+v", got)
	}
	s.Paint()
	list.ScrollTo(down(500))
	s.Layout(later)
	s.last = s.Paint()
	s.expect("brow 500", "brow 501") // where they would be, had they played all along
	if got := s.Layout(later.Add(time.Second)); got.Restyled != 2 {
		t.Errorf("a step after scrolling gave %+v", got)
	}
}
