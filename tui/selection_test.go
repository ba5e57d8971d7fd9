package tui_test

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// reversed returns the selected text of each row that has any.
func reversed(app *tuitest.App) string {
	var found []string
	for y, row := range app.Rows() {
		marked := ""
		for x, char := range []rune(row) {
			if strings.Contains(app.StyleAt(image.Pt(x, y)), "reverse") {
				marked += string(char)
			}
		}
		if marked = strings.TrimSpace(marked); marked != "" {
			found = append(found, marked)
		}
	}
	return strings.Join(found, "|")
}

func TestCopyIsTheSourceText(t *testing.T) {
	decoration := func(tag *tui.Tag) tui.Node { return tag.Style("user-select: none") }
	row := func(children ...tui.Node) *tui.Tag { return tui.Box(children...).Style("flex-direction: row; gap: 1") }
	for want, root := range map[string]tui.Node{
		"abcdefghijklmnopqrstuvwxyz": tui.Text("abcdefghijklmnopqrstuvwxyz"),
		"one two three  four\n five": tui.Text("one two three  four\n five"),
		"a\tb\n\n\nc␛":               tui.Text("a\tb\n\n\nc\x1b"),
		"red":                        tui.Text("\x1b[31mred").ANSI(),
		"no indent":                  tui.Box(tui.Text("no indent").Style("padding-left: 2")),
		"code\nmore":                 tui.Box(tui.Text("", decoration(tui.Span("1 ")), tui.Span("code")), row(decoration(tui.Text("2")), tui.Text("more"))),
		"- a wrapped item\nnext":     tui.Box(row(tui.Text("-"), tui.Text("a wrapped item")), tui.Text("next")),
		"title\n\nbody":              tui.Box(tui.Text("title").Style("border-bottom: single"), tui.Text("body")).Style("gap: 1"),
		"shown":                      tui.Box(tui.Text("shown"), tui.Text("unseen").Style("visibility: hidden")),
		"wider than the screen\nb":   tui.Box(tui.Text("wider than the screen").Style("white-space: pre"), tui.Text("b")),
	} {
		app := tuitest.Start(t, root, 12, 6)
		app.Drag(image.Pt(11, 5), image.Pt(0, 0))
		equal(t, "the clipboard", app.Clipboard(), want)
	}
}

func TestDoubleAndTripleClicks(t *testing.T) {
	app := show(t, 12, 4, func() tui.Node { return tui.Text("say héllo_you, and then go\nnext") })
	at := app.Locate("llo")
	app.Click(at)
	equal(t, "after one", app.Clipboard(), "")
	app.Click(at)
	equal(t, "after two", app.Clipboard(), "héllo_you")
	equal(t, "the highlight", reversed(app), "héllo_you")
	app.Click(at)
	equal(t, "after three", app.Clipboard(), "say héllo_you, and then go")
}

func TestADoubleClickThatIsListenedForSelectsNothing(t *testing.T) {
	app := show(t, 12, 1, func() tui.Node { return tui.Text("open").On("dblclick", func(*tui.Event) {}) })
	app.Click(image.Point{})
	app.Click(image.Point{})
	equal(t, "the clipboard", app.Clipboard(), "")
}

func lineRange(from, to int) string {
	var lines []string
	for i := from; i <= to; i++ {
		lines = append(lines, fmt.Sprint("line ", i))
	}
	return strings.Join(lines, "\n")
}

// scrolling shows lines 0 to 29, after as many earlier ones as asked for, in rows 1 to 4 of the screen.
func scrolling(t *testing.T, earlier *tui.Ref[int], style string) *tuitest.App {
	return show(t, 12, 7, func() tui.Node {
		var lines []tui.Node
		for i := -earlier.Get(); i < 30; i++ {
			lines = append(lines, tui.Textf("line %d", i).Key(i))
		}
		return tui.Box(tui.Text("top"), tui.Box(lines...).Style("height: 4; overflow: auto; scrollbar-width: none;"+style))
	})
}

func TestADragPastAnEdgeScrolls(t *testing.T) {
	app := scrolling(t, new(tui.Ref[int]), "")
	app.Hold(app.Locate("line 1"))
	app.Hold(image.Pt(0, 5))
	app.Advance(200 * time.Millisecond)
	app.Hover(image.Pt(0, 5))
	equal(t, "the clipboard", app.Clipboard(), lineRange(1, 8))
	app.Advance(time.Second)
	equal(t, "the last row, later", app.Rows()[4], "line 8")
}

func TestRestingOnTheScreensLastRowScrolls(t *testing.T) {
	app := show(t, 12, 3, func() tui.Node { return tui.Box(tui.Text(lineRange(0, 9))).Style("overflow: auto") })
	app.Hold(image.Point{})
	app.Hold(image.Pt(9, 2))
	equal(t, "at once", reversed(app), "line 0|line 1|line 2")
	app.Advance(time.Minute)
	app.Hover(image.Pt(9, 2))
	equal(t, "the clipboard", app.Clipboard(), lineRange(0, 9))
}

func TestTheWheelExtendsADragAndKeepsASelection(t *testing.T) {
	app := scrolling(t, new(tui.Ref[int]), "")
	pointer := image.Pt(8, 2)
	app.Hold(app.Locate("line 0"))
	app.Hold(pointer)
	app.Wheel(pointer, 2)
	app.Hover(pointer)
	equal(t, "the clipboard", app.Clipboard(), lineRange(0, 7))
	app.Wheel(pointer, 3)
	equal(t, "out of view", reversed(app), "")
	app.Wheel(pointer, -3)
	equal(t, "back in view", reversed(app), "line 6|line 7")
}

func TestContentThatMovesTakesTheSelectionAlong(t *testing.T) {
	var earlier tui.Ref[int]
	app := scrolling(t, &earlier, "overflow-anchor: none")
	pointer := image.Pt(8, 2)
	app.Hold(app.Locate("line 0"))
	app.Hold(pointer)
	earlier.Set(2)
	equal(t, "the highlight", reversed(app), "line 0|line 1")
	earlier.Set(20)
	app.Hover(pointer)
	equal(t, "the clipboard", app.Clipboard(), lineRange(0, 1))
}

func TestASelectionFollowsItsTextWhenItIsWrappedAnew(t *testing.T) {
	app := show(t, 20, 4, func() tui.Node { return tui.Text("one two three four") })
	app.Drag(app.Locate("two"), app.Locate("three").Add(image.Pt(4, 0)))
	app.Resize(8, 4)
	equal(t, "the highlight", reversed(app), "two|three")
}

func TestASelectionGoesWithItsText(t *testing.T) {
	var page tui.Ref[int]
	app := show(t, 20, 2, func() tui.Node { return tui.Box(tui.Textf("page %d", page.Get()).Key(page.Get())) })
	app.Drag(image.Point{}, image.Pt(3, 0))
	page.Set(1)
	equal(t, "the highlight", reversed(app), "")
}
