package widgets_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// showPicture gives a picture the whole screen.
func showPicture(t tuitest.T, picture tui.Node, width, height int, options ...tui.Option) *tuitest.App {
	t.Helper()
	return tuitest.Start(t, tui.Use(picture).Style("height: 100%"), width, height, options...)
}

func barsOf(values []float64) []widgets.Bar {
	bars := make([]widgets.Bar, len(values))
	for i, v := range values {
		bars[i] = widgets.Bar{Label: []string{"a", "日本語", "two\nlines\x1b"}[i%3], Value: v}
	}
	return bars
}

// everyPicture draws values in all the ways there are, in the range from low to high if that is one.
func everyPicture(values []float64, low, high float64) []tui.Node {
	first := slices.Concat(values, []float64{0})[0]
	return []tui.Node{
		&widgets.Sparkline{Values: values, Min: low, Max: high},
		&widgets.Sparkline{Values: values, Tail: true},
		&widgets.BarChart{Items: barsOf(values), Min: low, Max: high},
		&widgets.BarChart{Items: barsOf(values), Min: low, Max: high, Horizontal: true},
		&widgets.LineChart{Series: []widgets.Series{{Label: "日本語", Values: values}}, Min: low, Max: high, XOrigin: low, XStep: high},
		&widgets.LineChart{Values: values, Fill: true, Tail: true},
		&widgets.Progress{Value: first, Max: high, Label: "p"},
		&widgets.Progress{Indeterminate: true},
		&widgets.Gauge{Value: first, Min: low, Max: high, Label: "g"},
	}
}

func TestPicturesTakeAnyDataAtAnySize(t *testing.T) {
	awkward := []float64{
		0, 1, -1, 0.1, 0.3, 99, 1e6 + 1, 1e6 + 2, 1e16, 1e16 + 2, 1e308, 1e-300, 1.1e-300, 5e-324, -5e-324,
		math.MaxFloat64, -math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN(),
	}
	random := rand.New(rand.NewPCG(5, 5))
	pick := func() float64 { return awkward[random.IntN(len(awkward))] }
	for round := range seeds.Count(t, 48) {
		values := make([]float64, []int{0, 1, 2, 2, 3, 90}[random.IntN(6)])
		for i := range values {
			values[i] = pick()
		}
		var options []tui.Option
		if round%4 == 0 {
			options = append(options, tui.WithAmbiguousWide())
		}
		for _, picture := range everyPicture(values, pick(), pick()) {
			app := showPicture(t, picture, 30, 8, options...)
			first := app.Rows()
			for _, size := range []image.Point{{1, 1}, {0, 0}, {random.IntN(40), random.IntN(14)}, {30, 8}} {
				app.Resize(size.X, size.Y)
			}
			if app.Expect(first...); app.Contains("NaN") || app.Contains("Inf") {
				t.Errorf("%T of %v:\n%s", picture, values, app)
			}
		}
	}
}

func TestAPictureDoesNotFeedBackIntoLayout(t *testing.T) {
	for i, picture := range everyPicture([]float64{1, 5, 2}, 0, 0) {
		app := tuitest.Start(t, tui.Box(picture, tui.Text("end")).Style("flex-direction: row; height: 100%"), 90, 20)
		for _, width := range []int{12, 200, 12} {
			app.Resize(width, 20)
			fresh := tuitest.Start(t, tui.Box(everyPicture([]float64{1, 5, 2}, 0, 0)[i], tui.Text("end")).
				Style("flex-direction: row; height: 100%"), width, 20)
			app.Expect(fresh.Rows()...)
		}
	}
}

func TestAPictureKeepsWithinItsBorder(t *testing.T) {
	showPicture(t, tui.Use(&widgets.Sparkline{Values: []float64{1, 1}}).Style("border: single; padding: 0 1"), 8, 4).Expect(
		"┌──────┐",
		"│ ████ │",
		"│ ████ │",
		"└──────┘",
	)
}

func TestAMillionPointsKeepTheirPeaks(t *testing.T) {
	values := make([]float64, 1_000_000)
	values[250_001], values[750_001] = 8, -8
	showPicture(t, &widgets.Sparkline{Values: values}, 8, 1).Expect("▅▅█▅▅▅▁▅")
	showPicture(t, &widgets.LineChart{Values: values, HideX: true, HideY: true, Min: -8, Max: 8}, 8, 2).Expect(
		"⣀⣀⣇⣀⣀⣀⣀⣀",
		"     ⢸",
	)
	showPicture(t, &widgets.BarChart{Items: barsOf(values[:800_000])}, 8, 2).Expect(
		"  █",
		"       █",
	)
}

func TestAChangedValueRepaintsFewCells(t *testing.T) {
	with := func(v float64) []float64 {
		values := slices.Repeat([]float64{50}, 80)
		values[40] = v
		return values
	}
	for name, test := range map[string]struct {
		picture func(float64) tui.Node
		height  int
		most    int
	}{
		"progress":  {func(v float64) tui.Node { return &widgets.Progress{Value: v, Max: 100} }, 1, 8},
		"gauge":     {func(v float64) tui.Node { return &widgets.Gauge{Value: v} }, 1, 8},
		"sparkline": {func(v float64) tui.Node { return &widgets.Sparkline{Values: with(v), Max: 100} }, 10, 2},
		"line":      {func(v float64) tui.Node { return &widgets.LineChart{Values: with(v), Max: 100} }, 20, 8},
		"bars":      {func(v float64) tui.Node { return &widgets.BarChart{Items: barsOf(with(v)), Max: 100} }, 20, 2},
	} {
		value := tui.NewRef(51.0)
		app := showPicture(t, tui.Func(func() tui.Node { return test.picture(value.Get()) }), 80, test.height)
		app.Do(func() { value.Set(54) })
		if got := app.Stats(); got.Flushed == 0 || got.Painted > test.most || got.LaidOut > 0 {
			t.Errorf("%s: %+v, want at most %d cells painted and no layout", name, got, test.most)
		}
	}
}

func TestAnAnimationRunsOnlyWhileItShows(t *testing.T) {
	for name, build := range map[string]func(running bool) tui.Node{
		"spinner":  func(running bool) tui.Node { return &widgets.Spinner{Done: !running} },
		"progress": func(running bool) tui.Node { return &widgets.Progress{Indeterminate: running} },
	} {
		var hidden, asleep, finished tui.Ref[bool]
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			return tui.Box(&tui.KeepAlive{Content: tui.If(!asleep.Get(), build(!finished.Get()))}).Show(!hidden.Get())
		}), 20, 1)
		renders := func() int {
			app.Advance(time.Second)
			return app.Stats().Rendered
		}
		for why, stopped := range map[string]*tui.Ref[bool]{"hidden": &hidden, "asleep": &asleep, "finished": &finished} {
			app.Do(func() { stopped.Set(true) })
			if got := renders(); got != 0 {
				t.Errorf("a %s that is %s rendered %d times", name, why, got)
			}
			app.Do(func() { stopped.Set(false) })
			if got := renders(); got < 12 || got > 20 {
				t.Errorf("a %s that is no longer %s rendered %d times in a second", name, why, got)
			}
		}
	}
}

func TestSpinner(t *testing.T) {
	var done tui.Ref[bool]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.Spinner{Label: "Loading", Done: done.Get()},
			&widgets.Spinner{Label: "Waiting", Frames: []string{".", "..", "..."}, Interval: time.Second},
		)
	}), 20, 2)
	app.Expect("⠋ Loading", ".   Waiting")
	app.Advance(80 * time.Millisecond)
	app.Expect("⠙ Loading", ".   Waiting")
	if got := app.Stats(); got.Painted != 1 || got.LaidOut != 0 {
		t.Errorf("a step cost %+v, want one cell", got)
	}
	done.Set(true)
	app.Advance(time.Second)
	app.Expect("✓ Loading", "..  Waiting")
}

func TestProgress(t *testing.T) {
	for value, want := range map[float64]string{
		-1:          "░░░░░░░░░░   0%",
		math.NaN():  "░░░░░░░░░░   0%",
		0.0125:      "▏░░░░░░░░░   1%",
		0.29:        "██▉░░░░░░░  29%",
		0.9999:      "█████████▉  99%",
		1:           "██████████ 100%",
		math.Inf(1): "██████████ 100%",
	} {
		showPicture(t, &widgets.Progress{Value: value}, 15, 1).Expect(want)
	}
	showPicture(t, &widgets.Progress{Value: 3, Max: 4, Label: "Copy", HidePercent: true}, 13, 1).Expect("Copy ██████░░")

	app := showPicture(t, &widgets.Progress{Indeterminate: true}, 8, 1)
	for _, want := range []string{"██░░░░░░", "░░░██░░░", "░░░░░░██", "░░░██░░░", "██░░░░░░"} {
		app.Expect(want)
		app.Advance(750 * time.Millisecond)
	}
}

func TestGauge(t *testing.T) {
	degrees := func(v float64) string { return fmt.Sprint(v, "°") }
	showPicture(t, &widgets.Gauge{Label: "CPU", Value: 45}, 19, 1).Expect("CPU ━━━━╸─────  45%")
	showPicture(t, &widgets.Gauge{Label: " 4", Value: 50}, 10, 1).Expect(" 4 ━─  50%")
	showPicture(t, &widgets.Gauge{Label: "Temperature", Value: 50}, 16, 1).Expect("Tempera… ━─  50%")
	showPicture(t, &widgets.Gauge{Value: math.NaN()}, 9, 1).Expect("────    –")
	showPicture(t, &widgets.Gauge{Value: 0, Min: -20, Max: 20, Format: degrees}, 9, 3).Expect("██░░", "██░░   0°", "██░░")

	for _, test := range []struct {
		value, warning, critical float64
		want                     string
	}{
		{69, 70, 90, "fg=ansi(2)"}, {70, 70, 90, "fg=ansi(3)"}, {95, 70, 90, "fg=ansi(1)"}, {95, 0, 0, "fg=ansi(2)"},
		{50, 30, 10, "fg=ansi(2)"}, {20, 30, 10, "fg=ansi(3)"}, {10, 30, 10, "fg=ansi(1)"},
	} {
		app := showPicture(t, &widgets.Gauge{Value: test.value, Warning: test.warning, Critical: test.critical}, 20, 1)
		if got := app.StyleAt(image.Point{}); got != test.want {
			t.Errorf("%+v: got %s", test, got)
		}
	}
}

func TestAClassColoursAPicture(t *testing.T) {
	for _, picture := range []tui.Node{
		&widgets.Sparkline{Values: []float64{1}}, &widgets.Gauge{Value: 50}, &widgets.Progress{Value: 0.5},
		&widgets.BarChart{Items: []widgets.Bar{{Value: 1}}}, &widgets.LineChart{Values: []float64{1, 1}},
	} {
		if got := showPicture(t, tui.Use(picture).Class("accent"), 9, 1).StyleAt(image.Pt(1, 0)); got != "fg=ansi(5)" {
			t.Errorf("%T: got %s", picture, got)
		}
	}
}

func TestSparkline(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	for want, values := range map[string][]float64{
		"▁▂▃▄▅▆▇█": {0, 1, 2, 3, 4, 5, 6, 7},
		"":         nil,
		"████████": {3},
		"▁▁▁▁▁▁▁▁": {0, 0},
		"▁▁▅▅  ██": {-2, 0, nan, 2},
		"██▁▁▅▅██": {inf, -inf, 1, 2},
		"▁▁▁▁████": {-math.MaxFloat64, math.MaxFloat64},
	} {
		showPicture(t, &widgets.Sparkline{Values: values}, 8, 1).Expect(want)
	}
	showPicture(t, &widgets.Sparkline{Values: []float64{1, 2, 4}, Tail: true}, 5, 2).Expect("   ▁█", "  ▅██")
	showPicture(t, &widgets.Sparkline{Values: []float64{900, 0, 7}, Tail: true}, 2, 1).Expect("▁█")
	showPicture(t, &widgets.Sparkline{Values: []float64{0, 15, 99}, Min: 10, Max: 17}, 3, 1).Expect("▁▆█")
}

func TestBarChart(t *testing.T) {
	week := []widgets.Bar{{Label: "Mon", Value: 3}, {Label: "Tuesday", Value: 8}, {Label: "水曜", Value: -2}, {Label: "Thu", Value: math.NaN()}}
	showPicture(t, &widgets.BarChart{Items: week}, 23, 7).Expect(
		"        8",
		"      █████",
		"  3   █████",
		"▄▄▄▄▄ █████",
		"█████ █████  -2     –",
		"            █████",
		" Mon  Tues… 水曜   Thu",
	)
	showPicture(t, &widgets.BarChart{Items: week, Horizontal: true}, 21, 4).Expect(
		"Mon       ███ 3",
		"Tuesday   ████████ 8",
		"水曜    ██ -2",
		"Thu        –",
	)
	large := []widgets.Bar{{Value: 1234567}, {Value: 1}, {Value: math.Inf(1)}}
	showPicture(t, &widgets.BarChart{Items: large, Horizontal: true}, 10, 3).Expect("████ 1.23M", "▏ 1", "████ ∞")
	showPicture(t, &widgets.BarChart{}, 10, 3).Expect()
}

func TestLineChart(t *testing.T) {
	app := showPicture(t, &widgets.LineChart{Series: []widgets.Series{
		{Label: "in", Values: []float64{0, 40, 90, 60, 20}},
		{Label: "out", Values: []float64{70, 70, math.NaN(), 5, 5}},
	}}, 24, 8)
	app.Snapshot("two-series")

	showPicture(t, &widgets.LineChart{Values: []float64{9, 9, 0, 1, 2, 3}, Tail: true, Fill: true, Max: 3}, 2, 1).Expect("⣠⣾")
	showPicture(t, &widgets.LineChart{Values: []float64{5}, HideX: true}, 8, 3).Expect("7.5┤", "  5┤⠂", "2.5┤")
	showPicture(t, &widgets.LineChart{Values: []float64{0, 0}, HideX: true}, 8, 2).Expect("1┤", "0┤⣀⣀⣀⣀⣀⣀")
	showPicture(t, &widgets.LineChart{}, 8, 5).Expect("  1┤", "0.5┤", "  0┤", "   └────")
}

func TestLineChartTicksAreRound(t *testing.T) {
	for want, ends := range map[string][]float64{
		"100 75 50 25 0":        {3, 97},
		"0.3 0.25 0.2 0.15 0.1": {0.1, 0.3},
		"10 5 0 -5 -10":         {-7, 9},
		"4G 3G 2G 1G 0":         {0, 3.7e9},
		"1.000002M 1.0000015M 1.000001M 1.0000005M 1M": {1e6, 1e6 + 2},
		"1e+300 5e+299 0 -5e+299 -1e+300":              {-1e300, 1e300},
		"4e-09 3e-09 2e-09 1e-09 0":                    {0, 3.5e-9},
		"1e+308 0 -1e+308":                             {-math.MaxFloat64, math.MaxFloat64},
	} {
		var labels []string
		for _, row := range showPicture(t, &widgets.LineChart{Values: ends, HideX: true}, 40, 9).Rows() {
			if label, _, ok := strings.Cut(row, "┤"); ok {
				labels = append(labels, strings.TrimSpace(label))
			}
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%v: got %s, want %s", ends, got, want)
		}
	}
}

func TestLineChartLabelsTimeFromTheRight(t *testing.T) {
	seconds := func(v float64) string { return fmt.Sprint(v, "s") }
	rows := showPicture(t, &widgets.LineChart{Tail: true, XStep: 0.5, FormatX: seconds, HideY: true}, 26, 5).Rows()
	if want := []string{"─────┬─────────┬─────────┬", "   -20s      -10s       0s"}; !slices.Equal(rows[3:], want) {
		t.Errorf("got %q, want %q", rows[3:], want)
	}
}

func BenchmarkLineChart(b *testing.B) {
	for _, count := range []int{200, 100_000, 1_000_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			values := make([]float64, count+1)
			for i := range values {
				values[i] = math.Sin(float64(i) * 20 / float64(count))
			}
			var start tui.Ref[int]
			app := showPicture(b, tui.Func(func() tui.Node { return &widgets.LineChart{Values: values[start.Get():][:count]} }), 100, 20)
			b.ReportAllocs()
			for b.Loop() {
				app.Do(func() { start.Set(1 - start.Get()) })
			}
		})
	}
}
