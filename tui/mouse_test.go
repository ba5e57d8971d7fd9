package tui_test

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// diary writes down the events of some elements.
type diary struct{ entries []string }

func (d *diary) of(tag *tui.Tag, name string, events ...string) *tui.Tag {
	for _, event := range events {
		tag.On(event, func(e *tui.Event) { d.entries = append(d.entries, fmt.Sprint(name, " ", e.Type, e.At)) })
	}
	return tag
}

func (d *diary) take() string {
	defer func() { d.entries = nil }()
	return strings.Join(d.entries, "; ")
}

func TestClicksGoToTheFrontmostElement(t *testing.T) {
	var d diary
	app := show(t, 12, 3, func() tui.Node {
		return d.of(tui.Box(
			d.of(tui.Text("top").Style("position: absolute; left: 1; z-index: 1"), "top", "click.stop", "dblclick", "click.right"),
			tui.Text("under ", d.of(tui.Span("span"), "span", "click")),
		).Style("border: single"), "box", "click")
	})
	app.Click(image.Pt(3, 1))
	app.Click(image.Pt(3, 1))
	equal(t, "two clicks", d.take(), "top click(1,0); top click(1,0); top dblclick(1,0)")
	app.Advance(time.Second)
	app.Click(image.Pt(3, 1))
	app.RightClick(image.Pt(2, 1))
	equal(t, "later clicks", d.take(), "top click(1,0); top click(0,0)")
	app.Click(app.Locate("pan"))
	equal(t, "a span", d.take(), "span click(1,0); box click(7,0)")
}

func TestHover(t *testing.T) {
	var d diary
	first := tui.NewRef(true)
	app := show(t, 10, 3, func() tui.Node {
		return tui.Box(tui.If(first.Get(), d.of(tui.Text("one"), "one", "mouseenter")), d.of(tui.Text("two"), "two", "mouseenter", "mouseleave"))
	}, tui.WithStyles("test.css", "text:hover { font-weight: bold }"))
	app.Hover(image.Pt(0, 0))
	equal(t, "style", app.StyleAt(image.Pt(0, 0)), "bold")
	frame := app.Stats().Frame
	app.Hover(image.Pt(1, 0))
	equal(t, "a move over the same element", app.Stats(), tui.Stats{Frame: frame})
	first.Set(false)
	equal(t, "what moves under a resting pointer", app.Find("text:hover").Text, "two")
	app.Hover(image.Pt(1, 2))
	equal(t, "events", d.take(), "one mouseenter(0,0); two mouseenter(1,0); two mouseleave(1,2)")
}

func TestADragIsCaptured(t *testing.T) {
	var d diary
	app := show(t, 10, 3, func() tui.Node {
		return tui.Box(d.of(tui.Text("grip"), "grip", "mousedown", "drag", "mouseup", "click"), d.of(tui.Text("other"), "other", "mouseup"))
	})
	app.Drag(image.Pt(1, 0), image.Pt(3, 1))
	equal(t, "events", d.take(), "grip mousedown(1,0); grip drag(3,1); grip mouseup(3,1)")
	equal(t, "clipboard", app.Clipboard(), "")
}

func numbered(n int) tui.Node {
	return tui.For(make([]struct{}, n), func(_ struct{}, i int) tui.Node { return tui.Textf("%d", i).Style("flex: none") })
}

func TestTheWheelAndTheScrollbarScroll(t *testing.T) {
	var inner tui.Element
	app := show(t, 8, 4, func() tui.Node {
		return tui.Box(tui.Box(numbered(6)).Ref(&inner).Style("height: 2; flex: none; overflow: auto"), numbered(20)).Style("overflow: auto")
	})
	app.Wheel(image.Pt(0, 0), 2)
	equal(t, "the inner offset", inner.Scroll(), image.Pt(0, 4))
	equal(t, "its limit", inner.MaxScroll(), image.Pt(0, 4))
	equal(t, "boxes laid out", app.Stats().LaidOut, 0)
	app.Wheel(image.Pt(0, 0), 1)
	equal(t, "the first row once the outer box takes over", app.Rows()[0][:1], "1")
	app.Drag(image.Pt(7, 1), image.Pt(7, 9))
	equal(t, "the last row", app.Rows()[3][:2], "19")
}

func TestSelectionStaysInItsPanelAndIsCopied(t *testing.T) {
	app := show(t, 20, 4, func() tui.Node {
		return tui.Box(tui.Text("日本語 one two").Style("border: single; width: 9"), tui.Text("beside\nbeside\nbeside")).Style("flex-direction: row")
	})
	app.Drag(image.Pt(4, 1), image.Pt(15, 2))
	equal(t, "clipboard", app.Clipboard(), "本語 one two")
	equal(t, "style", app.StyleAt(image.Pt(3, 1)), "reverse")
	app.Press("x")
	equal(t, "style after a key", app.StyleAt(image.Pt(3, 1)), "")
}

func TestAListenerReplacesOneThatIsWrittenTheSameOnItsTag(t *testing.T) {
	var d diary
	app := show(t, 5, 1, func() tui.Node {
		text := tui.Text("x")
		d.of(text, "first", "click", "click.left")
		return d.of(text, "second", "click")
	})
	app.Click(image.Pt(0, 0))
	equal(t, "the listeners", d.take(), "second click(0,0); first click(0,0)")
}
