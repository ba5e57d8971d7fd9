package paint

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

func TestBorders(t *testing.T) {
	for border, want := range map[string][]string{
		"border: round":                         {"╭──╮", "│  │", "╰──╯"},
		"border: double":                        {"╔══╗", "║  ║", "╚══╝"},
		"border: heavy":                         {"┏━━┓", "┃  ┃", "┗━━┛"},
		"border: ascii":                         {"+--+", "|  |", "+--+"},
		"border-left: heavy":                    {"┃", "┃", "┃"},
		"border: single; border-right: none":    {"┌───", "│", "└───"},
		"border: single; border-top: double":    {"╒══╕", "│  │", "└──┘"},
		"border: single transparent":            {},
		"border: single; top: -1; left: -1":     {"  │", "──┘"},
		"border: single; visibility: hidden":    {},
		"border: single; width: 0; height: 0":   {"┌┐", "└┘"},
		"border: single; border-left: heavy":    {"┎──┐", "┃  │", "┖──┘"},
		"border: single; border-bottom: hidden": {"┌──┐", "│  │", "│  │"},
	} {
		show(t, 5, 3, box("width: 4; height: 3; "+border)).expect(want...)
	}
	s := show(t, 4, 3, box("height: 3; color: blue; border: single; border-top-color: red; background: white"))
	s.expectStyle(1, 0, cell.Style{Fg: red, Bg: white})
	s.expectStyle(0, 1, cell.Style{Fg: blue, Bg: white})
}

func TestTitles(t *testing.T) {
	for _, c := range []struct{ style, title, want string }{
		{"", "CPU", "┌─ CPU ────┐"},
		{"border-title-align: right", "CPU", "┌──── CPU ─┐"},
		{"border-title-align: center", "ab", "┌─── ab ───┐"},
		{"", "12345678", "┌ 12345678 ┐"},
		{"", "日本語日本語", "┌ 日本語… ─┐"},
		{"", "\x1b\a\n\tx", "┌─ ␛␇  x ──┐"},
		{"width: 5", "CPU", "┌───┐"},
	} {
		show(t, 12, 1, box("border: single; "+c.style).with("title", c.title)).expect(c.want)
	}
}

func TestStackingOrder(t *testing.T) {
	const at = "position: absolute; top: 0; left: 0; "
	for name, nodes := range map[string][]*node{
		"later on top":            {txt(at, "no"), txt(at, "ok")},
		"z-index":                 {txt(at+"z-index: 1", "ok"), txt(at, "no")},
		"negative":                {txt(at, "ok"), txt(at+"z-index: -1", "no")},
		"auto is no context":      {box("", txt(at+"z-index: 2", "ok")), txt(at+"z-index: 1", "no")},
		"zero is a context":       {box("z-index: 0", txt(at+"z-index: 2", "no")), txt(at+"z-index: 1", "ok")},
		"opacity is a context":    {box("opacity: 0.9", txt(at+"z-index: 2", "no")), txt(at, "ok")},
		"beneath its parent":      {box("background: red; height: 1", txt(at+"z-index: -1", "nope")), txt(at, "ok")},
		"over its own context":    {box("background: red; height: 1; z-index: 0", txt(at+"z-index: -1", "ok"))},
		"order":                   {txt("order: 1; top: -1", "ok"), txt("", "no")},
		"absolute has no order":   {txt(at+"order: 1", "no"), txt(at, "ok")},
		"fixed over what follows": {txt("position: fixed; top: 0", "ok"), txt("", "no")},
		"fixed by z-index":        {txt("position: fixed; top: 0; z-index: 1", "ok"), txt("position: fixed; top: 0", "no")},
		"visible in hidden":       {box("visibility: hidden", txt("visibility: visible", "ok"), txt(at, "no"))},
	} {
		t.Run(name, func(t *testing.T) {
			s := show(t, 4, 2, nodes...).expect("ok")
			if hit := s.HitTest(image.Pt(0, 0)).Element; hit.Text() != "ok" {
				t.Errorf("hit %q", hit.Text())
			}
		})
	}
}

func TestFixedBoxEscapesClippingAndScrolling(t *testing.T) {
	list := box("height: 1; overflow: hidden", append(rows(3), txt("position: fixed; top: 2; left: 1", "fixed"))...)
	s := show(t, 9, 3, list)
	list.ScrollTo(down(1))
	s.frame().expect("row 1", "", " fixed")
	s.Remove(list.Element)
	s.frame().expect().expectCost(1, 9+5)
}

func TestTranslucentBackdropDimsWhatIsBeneath(t *testing.T) {
	s := show(t, 3, 1, txt("color: white; background: blue", "a"), box("position: fixed; inset: 0; background: #00000080"))
	s.expect("a").expectStyle(0, 0, cell.Style{Fg: cell.RGB(127, 127, 127), Bg: cell.RGB(0, 0, 127)})

	s = show(t, 3, 1, txt("", "a"), box("position: fixed; inset: 0; background: #00000080"))
	s.expectStyle(0, 0, cell.Style{Fg: cell.RGB(114, 114, 114), Bg: cell.RGB(0, 0, 0)})
	s.SetDark(false)
	s.frame().expectStyle(0, 0, cell.Style{Fg: cell.RGB(0, 0, 0), Bg: cell.RGB(127, 127, 127)})
}

func TestAlphaAndOpacity(t *testing.T) {
	s := show(t, 4, 3, box("background: black; color: white",
		txt("color: #ff000080", "a"),
		txt("", "xy"),
		box("opacity: 0.5; background: blue; top: -1", txt("", "b")),
	)).expect("a", "by")
	s.expectStyle(0, 0, cell.Style{Fg: cell.RGB(128, 0, 0), Bg: cell.RGB(0, 0, 0)})
	// The group fades as one: its own background does not tint its text.
	s.expectStyle(0, 1, cell.Style{Fg: cell.RGB(128, 128, 128), Bg: cell.RGB(0, 0, 128)})
	s.expectStyle(1, 1, cell.Style{Fg: cell.RGB(127, 127, 255), Bg: cell.RGB(0, 0, 128)})
}

func TestSelectionShowsAcrossARow(t *testing.T) {
	row := box("flex-direction: row; gap: 1; background: blue", txt("color: red", "a"), txt("", "👩‍👩‍👧"))
	s := show(t, 6, 1, row)
	for x, c := range s.last.Grid.Row(0) {
		if c.Style.Bg != blue {
			t.Errorf("cell %d has no background", x)
		}
	}
	s.SetStyle(row.Element, "flex-direction: row; gap: 1; text-decoration: reverse")
	for x, c := range s.frame().expect("a 👩‍👩‍👧").last.Grid.Row(0) {
		if c.Style.Attr != cell.Reverse {
			t.Errorf("cell %d is not reversed", x)
		}
	}
	s.expectStyle(0, 0, cell.Style{Fg: red, Attr: cell.Reverse})
}

func TestThemeColorsAreTheRoots(t *testing.T) {
	theme, err := style.Dark().With(map[string]string{"--background": "blue", "--text": "red"})
	if err != nil {
		t.Fatal(err)
	}
	s := show(t, 2, 2, txt("", "a"))
	s.expectStyle(0, 0, cell.Style{})
	s.SetTheme(theme)
	s.frame().expectCost(0, 4).expectStyle(0, 0, cell.Style{Fg: red, Bg: blue})
	s.expectStyle(1, 1, cell.Style{Bg: blue})
}

func TestResizeToNothingAndBack(t *testing.T) {
	s := show(t, 6, 3, txt("border: single; overflow: auto; min-height: 0", "日本語日本語").with("title", "x"))
	first := s.last.Grid
	for _, side := range []int{1, 0, -5} {
		s.Resize(side, side)
		s.frame()
	}
	s.Resize(6, 3)
	if difference := compare(s.frame().last.Grid, first); difference != "" {
		t.Error(difference)
	}
}

func TestRootFitsItsContent(t *testing.T) {
	s, n := newScreen(t, 5, 2, element.Options{FitHeight: true}), txt("", "a")
	s.append(s.Root(), n)
	for text, height := range map[string]int{"a": 1, "one two three": 3, "": 0} {
		s.SetText(n.Element, text)
		if got := s.frame().last.Grid.Bounds().Max; got != image.Pt(5, height) {
			t.Errorf("%q: the frame's size is %v", text, got)
		}
	}
}

func TestAThousandLevels(t *testing.T) {
	leaf := txt("", "1")
	top := leaf
	for i := range 999 {
		top = box([]string{"", "overflow: hidden", "z-index: 1", "flex-direction: row"}[i%4], top)
	}
	s := show(t, 3, 1, top).expect("1")
	s.SetText(leaf.Element, "2")
	s.frame().expect("2").expectCost(0, 1)
	if s.HitTest(image.Pt(0, 0)).Element != leaf.Element {
		t.Error("the leaf is not hit")
	}
}

func TestCaret(t *testing.T) {
	input := txt("border: single; white-space: pre; overflow: hidden", "abcdefgh")
	s := show(t, 6, 3, input)
	expect := func(want image.Point, shown bool) {
		t.Helper()
		if f := s.frame().last; f.ShowCursor != shown || shown && f.Cursor != want {
			t.Errorf("the cursor is at %v, shown %v", f.Cursor, f.ShowCursor)
		}
	}
	input.SetCaret(image.Pt(2, 0))
	expect(image.Pt(3, 1), true)
	input.SetCaret(image.Pt(6, 0))
	expect(image.Point{}, false)
	input.Reveal(image.Rect(6, 0, 7, 1))
	expect(image.Pt(4, 1), true)
	s.Root().ClearCaret()
	expect(image.Pt(4, 1), true)
	input.ClearCaret()
	expect(image.Point{}, false)
}
