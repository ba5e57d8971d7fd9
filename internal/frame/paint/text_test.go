package paint

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/text"
)

func TestTextInABorderThatFitsIt(t *testing.T) {
	for s, want := range map[string][]string{
		"日本語":            {"┌──────┐", "│日本語│", "└──────┘"},
		"👩‍👩‍👧":          {"┌──┐", "│👩‍👩‍👧│", "└──┘"},
		"❤️!#️⃣✌🏽":       {"┌───────┐", "│❤️!#️⃣✌🏽│", "└───────┘"},
		"cafe\u0301":     {"┌────┐", "│cafe\u0301│", "└────┘"},
		"a\tb":           {"┌─────────┐", "│a       b│", "└─────────┘"},
		"\x1b[31mred":    {"┌────────┐", "│␛[31mred│", "└────────┘"},
		"a\rb\u009b\xff": {"┌─────┐", "│a␍b��│", "└─────┘"},
		"ab\r\ncd":       {"┌──┐", "│ab│", "│cd│", "└──┘"},
		"a\n\nb":         {"┌─┐", "│a│", "│ │", "│b│", "└─┘"},
		"  a  b":         {"┌──────┐", "│  a  b│", "└──────┘"},
		"<b>{{ s }}[x]":  {"┌─────────────┐", "│<b>{{ s }}[x]│", "└─────────────┘"},
		"a\u202e\u200bb": {"┌──┐", "│ab│", "└──┘"},
	} {
		show(t, 24, 5, txt("border: single; align-self: flex-start", s)).expect(want...)
	}
}

func TestTextInAGivenWidth(t *testing.T) {
	const cut = "white-space: pre; overflow: hidden; "
	for _, c := range []struct {
		style, text string
		want        []string
	}{
		{"width: 11", "the quick brown fox", []string{"│the quick│", "│brown fox│"}},
		{"width: 6", "abcdefghij", []string{"│abcd│", "│efgh│", "│ij  │"}},
		{"width: 7", "日本語日本語", []string{"│日本 │", "│語日 │", "│本語 │"}},
		{"width: 8", "a 10\u00a0MB", []string{"│a     │", "│10\u00a0MB │"}},
		{"width: 5", "abc      ", []string{"│abc│"}},
		{"width: 5; overflow-wrap: normal", "abcde f", []string{"│abcde", "│f  │"}},
		{"width: 7; white-space: normal", " a \n b", []string{"│a b  │"}},
		{cut + "width: 7", "日本語", []string{"│日本 │"}},
		{cut + "width: 8; text-overflow: ellipsis", "abcdefghij\nab", []string{"│abcde…│", "│ab    │"}},
		{cut + "width: 8; text-overflow: ellipsis", "abcdef", []string{"│abcdef│"}},
		{cut + "width: 8; text-overflow: ellipsis", "日本語日本語", []string{"│日本… │"}},
		{cut + "width: 8; text-overflow: ellipsis; padding: 0 1", "abcdef", []string{"│ abc… │"}},
		{cut + "width: 6; text-align: right", "abcdef\na", []string{"│abcd│", "│   a│"}},
		{"width: 9; text-align: right", "日本", []string{"│   日本│"}},
		{"width: 7; text-align: right", "abc  defg", []string{"│  abc│", "│ defg│"}},
		{"width: 8; text-align: center", "ab", []string{"│  ab  │"}},
	} {
		show(t, 24, 5, txt("border-left: single; border-right: single; "+c.style, c.text)).expect(c.want...)
	}
}

func TestAmbiguousWidthBelongsToOneTree(t *testing.T) {
	wide := newScreen(t, 4, 2, element.Options{Metrics: text.Metrics{AmbiguousWide: true}})
	wide.append(wide.Root(), txt("", "αβγ"))
	show(t, 4, 2, txt("", "αβγ")).expect("αβγ")
	wide.frame().expect("αβ", "γ")
}

func TestSpansKeepTheirStyleAcrossLines(t *testing.T) {
	s := show(t, 24, 3, txt("width: 7", "one ",
		span("color: red; background: blue", "two ", span("font-weight: bold", "three")),
		span("display: none", "gone"), span("visibility: hidden", "x"), run("!"),
	)).expect("one two", "three !")
	s.expectStyle(0, 0, cell.Style{})
	s.expectStyle(4, 0, cell.Style{Fg: red, Bg: blue})
	s.expectStyle(0, 1, cell.Style{Fg: red, Bg: blue, Attr: cell.Bold})
	s.expectStyle(6, 1, cell.Style{})
}

func TestAClusterThatPassesFromASpanToItsParentIsRepainted(t *testing.T) {
	selected := span("background: blue", "é")
	line := txt("", "", selected)
	s := show(t, 4, 1, line)
	s.expectStyle(0, 0, cell.Style{Bg: blue})
	s.SetText(line.Element, "é")
	s.SetText(selected.Element, "")
	s.frame().expect("é").expectStyle(0, 0, cell.Style{})
}

func TestAnythingInATextIsInline(t *testing.T) {
	inner := box("border: single", txt("", "b"), txt("", "c"))
	s := show(t, 5, 5, txt("", "a", inner)).expect("abc")
	s.Insert(inner.Element, s.Root(), nil)
	s.frame().expect("┌───┐", "│b  │", "│c  │", "└───┘", "a")
}

func TestBareTextInABox(t *testing.T) {
	placeholder := run("")
	outer := box("gap: 1; color: red", placeholder, span("", "b"))
	s := show(t, 5, 5, outer).expect("b")
	s.SetText(outer.Element, "own")
	s.SetText(placeholder.Element, "a")
	s.frame().expect("own", "", "a", "", "b").expectStyle(0, 0, cell.Style{Fg: red})
	if outer.FirstChild() != placeholder.Element || placeholder.Prev() != nil || outer.Text() != "own" {
		t.Error("a box's own text shows among its children")
	}
}

func TestANSIIsOptIn(t *testing.T) {
	n := txt("color: blue", "\x1b[38:2::255:0:0;1ma\x1b[2J\x1b]0;x\a\x1b[mb").with("ansi", true)
	s := show(t, 40, 1, n).expect("ab")
	s.expectStyle(0, 0, cell.Style{Fg: red, Attr: cell.Bold})
	s.expectStyle(1, 0, cell.Style{Fg: blue})
	s.SetProp(n.Element, "ansi", nil)
	s.frame().expect("␛[38:2::255:0:0;1ma␛[2J␛]0;x␇␛[mb")
}

func TestLinks(t *testing.T) {
	s := show(t, 9, 1, box("", txt("", "a", span("", "\x1b\a").with("href", "inner"))).with("href", "outer")).expect("a␛␇")
	s.expectStyle(0, 0, cell.Style{Link: cell.NewLink("outer")})
	s.expectStyle(1, 0, cell.Style{Link: cell.NewLink("inner")})
	s.expectStyle(3, 0, cell.Style{})
}

func TestHalfOfAWideClusterIsASpace(t *testing.T) {
	over := txt("position: absolute; top: 0; left: 1", "ab")
	under := txt("white-space: pre", "日本語日本語")
	s := show(t, 11, 1, box("", under, over)).expect(" ab 語日本")
	s.SetStyle(over.Element, "position: absolute; top: 0; left: 3")
	s.frame().expect("日 ab 日本")
	s.Remove(over.Element)
	s.frame().expect("日本語日本")
	s.SetStyle(under.Element, "white-space: pre; left: -1")
	s.frame().expect(" 本語日本語")
}

func TestABareTextThatLeavesAnANSIBoxShowsItsEscapes(t *testing.T) {
	moved := run("\x1b[31mred")
	s := show(t, 10, 2, box("", moved).with("ansi", true)).expect("red")
	s.Insert(moved.Element, s.Root(), nil)
	s.frame().expect("␛[31mred")
}
