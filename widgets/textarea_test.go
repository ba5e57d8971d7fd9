package widgets_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/virtual"
)

var bareTextArea = tui.WithStyles("test.css", ".textarea { flex: 1; border: none; padding: 0 } .textarea-rows { scrollbar-width: none }")

func startTextArea(t *testing.T, text string, width, height int) (*tuitest.App, *widgets.TextArea) {
	t.Helper()
	area := &widgets.TextArea{Value: text, Placeholder: "Notes"}
	return tuitest.Start(t, area, width, height, bareTextArea), area
}

func valueOf(area *widgets.TextArea) string {
	return private[widgets.Model[string]](area, "value").Get()
}

func rowsOf(area *widgets.TextArea) *edit.Rows { return private[edit.Rows](area, "view", "rows") }

func windowOf(area *widgets.TextArea) *virtual.Window {
	return private[virtual.Window](area, "view", "window")
}

func expectCursor(t *testing.T, app *tuitest.App, x, y int) {
	t.Helper()
	if at, shown := app.Cursor(); !shown || at != image.Pt(x, y) {
		t.Errorf("the cursor is at %v (shown: %t), want (%d,%d) on\n%s", at, shown, x, y, app)
	}
}

func TestTextAreaWrapsAndGrows(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.TextArea{Placeholder: "Notes"}, tui.Text("end")), 12, 6)
	app.Expect("┃ Notes", "┃", "┃", "end")
	app.Type("\n")
	app.Expect("┃", "┃", "┃", "end")
	app.Type("one two three\n接続")
	app.Expect("┃", "┃ one two", "┃ three", "┃ 接続", "end")
	expectCursor(t, app, 6, 3)
	app.Press("alt+a", "backspace")
	app.Expect("┃ Notes", "┃", "┃", "end")
}

func TestTextAreaKeepsItsGoalColumn(t *testing.T) {
	app, _ := startTextArea(t, "abcdef\nx\n接続接続\n\tz", 12, 4)
	app.Press("end", "left", "down")
	expectCursor(t, app, 1, 1)
	app.Press("down")
	expectCursor(t, app, 4, 2)
	app.Press("down", "down")
	expectCursor(t, app, 9, 3)
	app.Press("up", "up", "up")
	expectCursor(t, app, 5, 0)
	app.Press("down", "left", "down")
	expectCursor(t, app, 0, 2)
}

func TestTextAreaCaretWhereAWordIsBroken(t *testing.T) {
	app, _ := startTextArea(t, "abcdefghij", 5, 3)
	app.Press("end")
	expectCursor(t, app, 4, 0)
	app.Press("down")
	expectCursor(t, app, 4, 1)
	app.Press("home")
	expectCursor(t, app, 0, 1)
	app.Click(image.Pt(4, 0))
	expectCursor(t, app, 4, 0)
	app.Press("ctrl+e")
	expectCursor(t, app, 2, 2)
}

func TestTextAreaKeepsCRLF(t *testing.T) {
	app, area := startTextArea(t, "a\r\nb", 10, 5)
	app.Press("end", "right", "backspace", "ctrl+z", "end", "enter")
	app.Paste("c\rd\ne\x1b")
	app.Expect("a", "b", "c", "d", "e␛")
	if got := valueOf(area); got != "a\r\nb\r\nc\r\nd\r\ne\x1b" {
		t.Errorf("%q", got)
	}
}

func TestTextAreaSelectsAcrossRows(t *testing.T) {
	app, _ := startTextArea(t, "one\n\ntwo\nthree\nfour\nfive", 10, 3)
	app.Press("right", "shift+down", "shift+down")
	plain := app.StyleAt(image.Pt(0, 0))
	for at, selected := range map[image.Point]bool{{1, 0}: true, {3, 0}: true, {4, 0}: false, {0, 1}: true, {0, 2}: true, {1, 2}: false} {
		if (app.StyleAt(at) != plain) != selected {
			t.Errorf("%v is selected: %t", at, !selected)
		}
	}
	app.Press("ctrl+c")
	if got := app.Clipboard(); got != "ne\n\nt" {
		t.Errorf("copied %q", got)
	}
	app.Wheel(image.Pt(1, 1), 1)
	if _, shown := app.Cursor(); shown {
		t.Error("the cursor shows while the caret is scrolled away")
	}
	app.Drag(image.Pt(1, 0), image.Pt(2, 2))
	app.Type("-")
	app.Expect("", "two", "t-ve")
}

func numberedLines(count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "line %d of the text\n", i)
	}
	return text.String()
}

func TestTypingInTenThousandLinesWrapsOne(t *testing.T) {
	app, area := startTextArea(t, numberedLines(10_000), 30, 20)
	app.Press("ctrl+end", "pageup", "pageup", "up", "end")
	wrapped := rowsOf(area).Wrapped
	app.Type("!")
	if !app.Contains("line 9961 of the text!") {
		t.Fatalf("the key is missing:\n%s", app)
	}
	if got := rowsOf(area).Wrapped - wrapped; got != 1 {
		t.Errorf("%d lines were wrapped again", got)
	}
	if s := app.Stats(); s.Rendered > 2 || s.Mounted != 0 || s.Painted > 30 || s.Flushed != 1 {
		t.Errorf("a key cost %+v", s)
	}
	if rows := len(app.FindAll(".textarea-row")); rows != 20 {
		t.Errorf("%d rows are mounted", rows)
	}
	for at, _ := app.Cursor(); at.Y >= 0; at.Y-- {
		app.Press("up")
	}
	if s := app.Stats(); s.Mounted != 1 || rowsOf(area).Wrapped != wrapped+1 {
		t.Errorf("scrolling by a row cost %+v", s)
	}
}

func TestTextAreaTakesAMegabyte(t *testing.T) {
	app, area := startTextArea(t, "", 20, 3)
	app.Paste(strings.Repeat("a\tb and 接続\r\n", 1<<16) + "end")
	app.Expect("a       b and 接続", "a       b and 接続", "end")
	expectCursor(t, app, 3, 2)
	app.Press("ctrl+z")
	app.Expect("Notes")
	app.Press("alt+z")
	if got := len(valueOf(area)); got != 15<<16+3 {
		t.Errorf("%d bytes", got)
	}
}

func TestTextAreaFollowsItsParent(t *testing.T) {
	value := tui.NewRef("")
	app := tuitest.Start(t, tui.Func(func() tui.Node { return &widgets.TextArea{Value: value.Get(), OnChange: value.Set} }), 30, 3, bareTextArea)
	app.Do(func() { value.Set(numberedLines(9)) })
	app.Expect("line 7 of the text", "line 8 of the text", "")
	app.Press("ctrl+z", "ctrl+home", "down")
	app.Expect("line 0 of the text", "line 1 of the text", "line 2 of the text")
	app.Do(func() { value.Set("title\n" + value.Get()) })
	app.Type(">")
	app.Expect("title", "line 0 of the text", ">line 1 of the text")
	app.Press("ctrl+end")
	app.Do(func() { value.Set("short") })
	app.Expect("short")
	expectCursor(t, app, 5, 0)
}

func BenchmarkTextAreaKey(b *testing.B) {
	for _, lines := range []int{100, 10_000, 100_000} {
		b.Run(fmt.Sprint(lines, " lines"), func(b *testing.B) {
			app := tuitest.Start(b, &widgets.TextArea{Value: numberedLines(lines)}, 80, 24, bareTextArea)
			b.ReportAllocs()
			for b.Loop() {
				app.Press("x", "backspace")
			}
		})
	}
}

func TestTextAreaWrapsItsPlaceholder(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.TextArea{Placeholder: "What went wrong?\nSteps"}), 12, 4)
	app.Expect("┃ What went", "┃ wrong?", "┃ Steps")
	app.Click(app.Locate("Steps"))
	app.Type("x")
	app.Expect("┃ x", "┃", "┃")
}

func TestAKeyInALongLineShapesOnlyItsSurroundings(t *testing.T) {
	app, area := startTextArea(t, strings.Repeat(`{"key": 1234, "b": 5}`, 10_000), 60, 10)
	for _, moves := range [][]string{{"ctrl+home"}, {"pagedown", "pagedown", "right"}, {"ctrl+end"}} {
		app.Press(moves...)
		for _, key := range []string{"x", "space", "backspace"} {
			shaped := rowsOf(area).Shaped
			app.Press(key)
			if got, s := rowsOf(area).Shaped-shaped, app.Stats(); got > 24 || s.Rendered > 14 {
				t.Errorf("%s after %v shaped %d bytes and cost %+v", key, moves, got, s)
			}
		}
	}
}

func TestAnEditedTextAreaEqualsAFreshOne(t *testing.T) {
	keys := strings.Fields("x space - 接 enter backspace ctrl+w ctrl+z down pagedown pageup ctrl+end alt+f")
	for seed := range seeds.Count(t, 8) {
		random := rand.New(rand.NewPCG(seed, 0))
		area := &widgets.TextArea{Value: strings.Repeat(`{"key": 1234, "b": 5}`, 30+random.IntN(60))}
		app := tuitest.Start(t, area, 24, 6)
		for range 12 {
			for range 6 {
				app.Press(keys[random.IntN(len(keys))])
			}
			again := &widgets.TextArea{Value: valueOf(area)}
			fresh := tuitest.Start(t, again, 24, 6)
			fresh.Do(func() { windowOf(again).ScrollTo(windowOf(area).Top()) })
			if app.String() != fresh.String() {
				t.Fatalf("seed %d: got\n%s\nwant\n%s", seed, app, fresh)
			}
		}
	}
}
