package widgets_test

import (
	"image"
	"math"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// startCanvas shows a surface that fills the screen.
func startCanvas(t *testing.T, width, height int, options ...tui.Option) (*tuitest.App, *tui.Surface) {
	t.Helper()
	surface := new(tui.Surface)
	canvas := tui.Use(&widgets.Canvas{Surface: surface}).Style("flex: 1")
	return tuitest.Start(t, canvas, width, height, options...), surface
}

func expectCanvasStyle(t *testing.T, app *tuitest.App, x, y int, want string) {
	t.Helper()
	if got := app.StyleAt(image.Pt(x, y)); got != want {
		t.Errorf("the cell at %d,%d is %q, want %q", x, y, got, want)
	}
}

func TestCanvasTakesItsSizeFromLayout(t *testing.T) {
	corners := func(s *tui.Surface) {
		s.Set(0, 0, "a", tui.Pen{})
		s.Set(s.Size().X-1, s.Size().Y-1, "z", tui.Pen{})
		s.Text(-2, 1, "clipped at both of its ends", tui.Pen{})
	}
	canvas := tui.Use(&widgets.Canvas{Draw: corners}).Style("flex: 1; border: single; padding: 0 1")
	app := tuitest.Start(t, canvas, 10, 5)
	app.Expect(
		"┌────────┐",
		"│ a      │",
		"│ ipped  │",
		"│      z │",
		"└────────┘",
	)
	app.Resize(12, 6)
	app.Expect(
		"┌──────────┐",
		"│ a        │",
		"│ ipped at │",
		"│          │",
		"│        z │",
		"└──────────┘",
	)
}

func TestCanvasTextStaysText(t *testing.T) {
	app, s := startCanvas(t, 16, 4)
	app.Do(func() {
		if width := s.Text(1, 0, "\x1b[2J\a\xff\r\n世\tx", tui.Pen{}); width != 9 {
			t.Errorf("the text is %d wide, want 9", width)
		}
		for x, character := range []string{"\x1b", "\u009b", "\n", "e\u0301tc", "\u200b", "\x7f"} {
			s.Set(x, 2, character, tui.Pen{})
		}
	})
	app.Expect(" ␛[2J␇�", " 世      x", "␛� e\u0301 ␡")
}

func TestCanvasNeverShowsHalfOfAWideCharacter(t *testing.T) {
	app, s := startCanvas(t, 7, 4)
	app.Do(func() {
		s.Text(-1, 0, "一二三四五", tui.Pen{})
		s.Fill(image.Rect(0, 1, 7, 4), "世", tui.Pen{})
	})
	app.Expect(" 二三四", "世世世", "世世世", "世世世")
	app.Do(func() {
		s.Set(1, 1, "x", tui.Pen{})
		s.Set(2, 2, "x", tui.Pen{})
		s.Set(1, 3, "界", tui.Pen{})
	})
	app.Expect(" 二三四", " x世世", "世x 世", " 界 世")
	app.Resize(5, 2)
	app.Resize(7, 4)
	app.Expect(" 二三", " x世")
}

func TestCanvasCellsTakeFromTheStyleWhatThePenLeaves(t *testing.T) {
	var s tui.Surface
	color := tui.NewRef("#ff0000")
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Use(&widgets.Canvas{Surface: &s}).Style("background: #000080; color: " + color.Get())
	}), 4, 1)
	app.Do(func() {
		s.Set(0, 0, "a", tui.Pen{})
		s.Set(1, 0, "b", tui.Pen{Color: tui.RGB(1, 2, 3), Background: tui.Palette(200), Bold: true, Underline: true})
	})
	expectCanvasStyle(t, app, 0, 0, "fg=#ff0000 bg=#000080")
	expectCanvasStyle(t, app, 1, 0, "fg=#010203 bg=ansi(200) bold underline")
	app.Do(func() { color.Set("#00ff00") })
	expectCanvasStyle(t, app, 0, 0, "fg=#00ff00 bg=#000080")
}

func TestCanvasDrawsDots(t *testing.T) {
	app, s := startCanvas(t, 4, 2)
	app.Do(func() { s.Braille().Line(0, 0, 7, 7, tui.Color{}) })
	app.Expect("⠑⢄", "  ⠑⢄")
	app.Do(func() {
		s.Braille().Erase(0, 0)
		s.Braille().Erase(2, 2)
		s.Braille().Erase(3, 3)
	})
	app.Expect("⠐", "  ⠑⢄")

	red, blue := tui.RGB(255, 0, 0), tui.RGB(0, 0, 255)
	app.Do(func() {
		s.Clear()
		s.HalfBlocks().Line(0, 0, 3, 3, red)
		s.HalfBlocks().Point(0, 1, blue)
		s.HalfBlocks().Point(3, 2, red)
	})
	app.Expect("▀▄", "  ▀█")
	expectCanvasStyle(t, app, 0, 0, "fg=#ff0000 bg=#0000ff")
	app.Do(func() { s.HalfBlocks().Erase(0, 0) })
	app.Expect("▄▄", "  ▀█")
	expectCanvasStyle(t, app, 0, 0, "fg=#0000ff")
}

func TestCanvasClipsWhatIsFarOutside(t *testing.T) {
	app, s := startCanvas(t, 4, 2)
	app.Do(func() {
		s.HalfBlocks().Line(math.MinInt, 0, math.MaxInt, 0, tui.Color{})
		s.HalfBlocks().Line(1, 2, 1, math.MaxInt, tui.Color{})
		s.Set(math.MaxInt, math.MinInt, "世", tui.Pen{})
		s.Text(math.MaxInt-1, 0, "overflow", tui.Pen{})
		s.Fill(image.Rect(3, 1, math.MaxInt, math.MaxInt), "#", tui.Pen{})
	})
	app.Expect("▀▀▀▀", " █ #")
}

func TestCanvasPaintsOnlyWhatChanged(t *testing.T) {
	for _, size := range []image.Point{{20, 5}, {400, 120}} {
		app, s := startCanvas(t, size.X, size.Y)
		app.Do(func() { s.Fill(image.Rectangle{Max: size}, ".", tui.Pen{}) })
		app.Do(func() { s.Set(3, 2, "x", tui.Pen{}) })
		if got := app.Stats(); got.Painted != 1 || got.Flushed != 1 || got.Rendered+got.Restyled+got.LaidOut != 0 {
			t.Errorf("one cell of %v cost %+v", size, got)
		}
	}

	ball := tui.NewRef(0)
	app := tuitest.Start(t, &widgets.Canvas{Draw: func(s *tui.Surface) {
		s.Fill(image.Rectangle{Max: s.Size()}, ".", tui.Pen{})
		s.Set(ball.Get(), 0, "o", tui.Pen{})
	}}, 8, 1)
	app.Do(func() { ball.Set(5) })
	app.Expect(".....o..")
	if got := app.Stats(); got.Painted != 2 || got.LaidOut != 0 {
		t.Errorf("moving the ball cost %+v", got)
	}
}

func TestCanvasTellsTheCellUnderTheMouse(t *testing.T) {
	var s tui.Surface
	mark := func(e *tui.Event) { s.Set(e.At.X, e.At.Y, "x", tui.Pen{}) }
	canvas := tui.Use(&widgets.Canvas{Surface: &s}).Style("flex: none; height: 20; margin-left: 2").On("mousedown", mark)
	app := tuitest.Start(t, tui.Box(canvas).Style("overflow: auto; scrollbar-width: none"), 6, 4)
	app.Wheel(image.Pt(3, 1), 1)
	app.Click(image.Pt(3, 0))
	app.Expect("   x")
	app.Wheel(image.Pt(3, 1), -1)
	app.Expect("", "", "", "   x")
}

func TestCanvasTextIsSelectedWhereTheStyleAllows(t *testing.T) {
	draw := func(s *tui.Surface) {
		s.Text(0, 0, "one 世界", tui.Pen{})
		s.Text(9, 0, "two", tui.Pen{})
		s.Text(2, 2, "three four", tui.Pen{})
	}
	app := tuitest.Start(t, &widgets.Canvas{Draw: draw}, 16, 5)
	app.Drag(image.Pt(0, 0), image.Pt(4, 2))
	if got := app.Clipboard(); got != "" {
		t.Errorf("a stock canvas gave %q", got)
	}

	app = tuitest.Start(t, tui.Use(&widgets.Canvas{Draw: draw}).Style("user-select: text; border: single"), 16, 5)
	app.Drag(image.Pt(6, 1), image.Pt(5, 3))
	if got, want := app.Clipboard(), "世界 two\n\n  thr"; got != want {
		t.Errorf("a drag copied %q, want %q", got, want)
	}
	expectCanvasStyle(t, app, 10, 1, "reverse")
	app.Click(image.Pt(10, 3))
	app.Click(image.Pt(10, 3))
	if got := app.Clipboard(); got != "four" {
		t.Errorf("a double click copied %q", got)
	}
}

func TestCanvasPastTheLimitIsCutWithAWarning(t *testing.T) {
	var s tui.Surface
	var warnings []string
	warn := tui.WithWarnings(func(err error) { warnings = append(warnings, err.Error()) })
	tuitest.Start(t, tui.Use(&widgets.Canvas{Surface: &s}).Style("flex: none; width: 5000; height: 100000"), 9, 2, warn)
	if len(warnings) == 0 || !strings.Contains(warnings[0], "5000×100000 cells is cut to 4096×1024") || s.Size() != image.Pt(4096, 1024) {
		t.Errorf("the size is %v, and the warnings are %q", s.Size(), warnings)
	}
}
