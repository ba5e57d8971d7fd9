package frames

import (
	"fmt"
	"image"
	"strconv"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// heat returns a colour that differs from its neighbours' and from its own in the last frame.
func heat(x, y, frame int) (r, g, b uint8) { return uint8(x + frame), uint8(4*y + frame), uint8(x ^ y) }

// heatMap returns what draws the next frame of a canvas that fills the screen.
func heatMap(tb testing.TB) (*Rig, func()) {
	var frame tui.Ref[int]
	canvas := &widgets.Canvas{Draw: func(s *tui.Surface) {
		size, now := s.Size(), frame.Get()
		for y := range size.Y {
			for x := range size.X {
				s.Set(x, y, " ", tui.Pen{Background: tui.RGB(heat(x, y, now))})
			}
		}
	}}
	rig := start(tb, tui.Use(canvas).Style("flex: 1"), app.Config{})
	advance := func() { frame.Set(frame.Get() + 1) }
	return rig, func() { rig.Do(advance) }
}

func TestAFullCanvasAllocatesNothingForEachCell(t *testing.T) {
	rig, frame := heatMap(t)
	frame()
	if got := rig.Stats(); got.Painted != Width*Height || got.Flushed != Width*Height || got.Restyled+got.LaidOut != 0 {
		t.Errorf("a frame cost %+v", got)
	}
	if allocations := testing.AllocsPerRun(10, frame); allocations > 16 {
		t.Errorf("%v allocations for %d cells", allocations, Width*Height)
	}
}

// The canvas is held to two hand-written loops: one that makes the bytes itself, and one on stock tcell.
func BenchmarkFullCanvas(b *testing.B) {
	b.Run("canvas", func(b *testing.B) {
		_, frame := heatMap(b)
		measure(b, frame)
	})
	b.Run("raw-bytes", func(b *testing.B) { measure(b, rawHeatMap(NewSink())) })
	b.Run("tcell", func(b *testing.B) { measure(b, tcellHeatMap(b)) })
}

func rawHeatMap(sink *Sink) func() {
	var out []byte
	number := func(before string, n int) { out = strconv.AppendInt(append(out, before...), int64(n), 10) }
	frame := 0
	return func() {
		frame++
		out = out[:0]
		for y := range Height {
			number("\x1b[", y+1)
			out = append(out, 'H')
			for x := range Width {
				r, g, b := heat(x, y, frame)
				number("\x1b[48;2;", int(r))
				number(";", int(g))
				number(";", int(b))
				out = append(out, "m "...)
			}
		}
		_, _ = sink.Write(out) // it cannot fail
	}
}

func tcellHeatMap(b *testing.B) func() {
	b.Setenv("COLORTERM", "truecolor")
	info, err := tcell.LookupTerminfo("xterm-256color")
	if err != nil {
		b.Fatal(err)
	}
	screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(NewSink(), info)
	if err == nil {
		err = screen.Init()
	}
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(screen.Fini)
	frame := 0
	return func() {
		frame++
		for y := range Height {
			for x := range Width {
				r, g, b := heat(x, y, frame)
				screen.Put(x, y, " ", tcell.StyleDefault.Background(tcell.NewRGBColor(int32(r), int32(g), int32(b))))
			}
		}
		screen.Show()
	}
}

var canvasSizes = []image.Point{{20, 6}, {Width, Height}, {2000, 600}}

// oneCell returns what changes one cell of a full canvas, on a screen of its size.
func oneCell(tb testing.TB, size image.Point) (*Rig, func()) {
	var s tui.Surface
	rig := start(tb, tui.Use(&widgets.Canvas{Surface: &s}).Style("flex: 1"), app.Config{Width: size.X, Height: size.Y})
	rig.Sink.Resize(size.X, size.Y)
	rig.Handle([]tcell.Event{tcell.NewEventResize(size.X, size.Y)})
	rig.Do(func() { s.Fill(image.Rectangle{Max: size}, ".", tui.Pen{}) })
	if s.Size() != size {
		tb.Fatalf("the canvas is %v, want %v", s.Size(), size)
	}
	frame := 0
	change := func() {
		frame++
		s.Set(5, 3, "xo"[frame%2:][:1], tui.Pen{})
	}
	return rig, func() { rig.Do(change) }
}

func TestOneCellCostsTheSameOnAnyCanvas(t *testing.T) {
	for _, size := range canvasSizes {
		rig, frame := oneCell(t, size)
		frame()
		frame()
		got := rig.Stats()
		if want := (app.Stats{Frame: got.Frame, Painted: 1, Flushed: 1, Bytes: 2, Time: got.Time}); got != want {
			t.Errorf("on %v: %+v", size, got)
		}
		if allocations := testing.AllocsPerRun(100, frame); allocations > 1 {
			t.Errorf("on %v: %v allocations", size, allocations)
		}
	}
}

func BenchmarkOneCell(b *testing.B) {
	for _, size := range canvasSizes {
		b.Run(fmt.Sprintf("%dx%d", size.X, size.Y), func(b *testing.B) {
			_, frame := oneCell(b, size)
			measure(b, frame)
		})
	}
}
