package widgets_test

import (
	"fmt"
	"math"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// printFramed prints a view's first frame, with a bar before each row so that its indentation shows.
func printFramed(view tui.Node, width int) {
	frame, err := tui.RenderString(view, width)
	if err != nil {
		fmt.Println(err)
	}
	for row := range strings.Lines(frame) {
		fmt.Println("|" + strings.TrimRight(row, " \n"))
	}
}

func ExampleProgress() {
	bar := &widgets.Progress{Label: "Copying", Value: 43, Max: 100}
	printFramed(bar, 32)
	// Output:
	// |Copying ████████▏░░░░░░░░░░  43%
}

func ExampleSpinner() {
	steps := tui.Box(
		&widgets.Spinner{Label: "Fetch", Done: true},
		&widgets.Spinner{Label: "Build"},
	)
	printFramed(steps, 32)
	// Output:
	// |✓ Fetch
	// |⠋ Build
}

func ExampleGauge() {
	gauges := tui.Box(
		&widgets.Gauge{Label: "CPU", Value: 63, Warning: 70, Critical: 90},
		&widgets.Gauge{Label: "Mem", Value: 12, Max: 16, Format: func(gb float64) string { return fmt.Sprint(gb, " G") }},
	)
	printFramed(gauges, 32)
	// Output:
	// |CPU ━━━━━━━━━━━━━━╸────────  63%
	// |Mem ━━━━━━━━━━━━━━━━━╸───── 12 G
}

func ExampleSparkline() {
	load := &widgets.Sparkline{Values: []float64{0, 2, 3, 7, 5, math.NaN(), 4, 1}}
	printFramed(load, 16)
	// Output:
	// |▁▁▃▃▄▄██▆▆  ▅▅▂▂
}

func ExampleBarChart() {
	sales := &widgets.BarChart{Horizontal: true, Items: []widgets.Bar{
		{Label: "North", Value: 1200},
		{Label: "South", Value: 875},
		{Label: "West", Value: -300, Class: "error"},
	}}
	printFramed(sales, 32)
	// Output:
	// |North     ████████████████ 1200
	// |South     ███████████▋ 875
	// |West  ████ -300
}

func ExampleLineChart() {
	traffic := &widgets.LineChart{
		Series: []widgets.Series{
			{Label: "in", Values: []float64{12, 30, 75, 90, 60, 65, 40}},
			{Label: "out", Values: []float64{5, 8, 20, 35, 15, 10, 22}},
		},
		XStep:   10,
		FormatX: func(s float64) string { return fmt.Sprint(s, "s") },
	}
	printFramed(traffic, 40)
	// Output:
	// |                             ━ in  ━ out
	// |100┤                 ⣀⣀
	// |   │            ⡠⠤⠒⠊⠉  ⠑⠤⡀
	// |   │          ⡠⠊         ⠈⠒⢄⣀⠤⠤⠤⠤⠔⢄⡀
	// | 50┤        ⡠⠊                     ⠈⠑⠢⣀
	// |   │     ⢀⡠⠊       ⢀⣀⠤⠤⣀               ⠉
	// |   │⢀⣀⠤⠒⠊⠁  ⢀⣀⡠⠤⠔⠒⠉⠁    ⠉⠑⠢⢄⣀⣀     ⣀⣀⠤⠤⠒
	// |  0┤⠥⠔⠒⠒⠒⠒⠒⠉⠁                 ⠉⠉⠉⠉⠉
	// |   └┬─────┬─────┬─────┬────┬─────┬─────┬
	// |   0s    10s   20s   30s  40s   50s  60s
}

func ExampleCanvas() {
	wave := &widgets.Canvas{Draw: func(s *tui.Surface) {
		plot := s.Braille()
		size := plot.Size()
		for x := range size.X {
			y := (1 - math.Sin(float64(x)/6)) / 2 * float64(size.Y-1)
			plot.Point(x, int(math.Round(y)), tui.RGB(90, 160, 255))
		}
		s.Text(0, 2, "sin", tui.Pen{Bold: true})
	}}
	printFramed(tui.Use(wave).Style("height: 3"), 32)
	// Output:
	// | ⢀⠔⠊⠉⠉⠑⠤⡀           ⣀⠔⠊⠉⠉⠒⠤⡀
	// |⠔⠁      ⠈⠢⣀       ⡠⠊       ⠈⠢⡀
	// |sin        ⠑⠤⣀⣀⡠⠔⠊           ⠈⠑⠤
}
