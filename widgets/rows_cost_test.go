package widgets_test

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// rowWidgets each show so many rows, and count in reads the items that they look at.
var rowWidgets = []struct {
	name, row string
	make      func(count int, reads *int) tui.Node
}{
	{"List", ".list-row", func(count int, reads *int) tui.Node {
		return &widgets.List[int]{Items: countTo(count), Text: countedText(reads)}
	}},
	{"Table", ".table-row", func(count int, reads *int) tui.Node {
		return &widgets.Table[int]{Items: countTo(count), Columns: []widgets.Column[int]{
			{Title: "Fitted", Text: countedText(reads)}, {Title: "Flexible", Text: countedText(reads), Flex: 1},
		}}
	}},
	{"Tree", ".tree-row", func(count int, reads *int) tui.Node {
		return &widgets.Tree[int]{Items: countTo(count), Text: countedText(reads)}
	}},
	{"Log", ".log-line", func(count int, _ *int) tui.Node { return &widgets.Log{Lines: logLines(count), FromTop: true} }},
	{"WrappedLog", ".log-line", func(count int, _ *int) tui.Node {
		return &widgets.Log{Lines: logLines(count), FromTop: true, Wrap: true}
	}},
}

func countedText(reads *int) func(int) string {
	return func(n int) string {
		*reads++
		return strconv.Itoa(10_000_000 + n)
	}
}

func logLines(count int) []string {
	lines := make([]string, min(count, 1000))
	for i := range lines {
		lines[i] = strconv.Itoa(10_000_000+i) + " cache miss 接続 retry"
	}
	return slices.Repeat(lines, count/len(lines))
}

func TestAStepCostsTheSameAmongAnyNumberOfRows(t *testing.T) {
	const width, height = 40, 20
	for _, widget := range rowWidgets {
		step := func(count int) (tui.Stats, int) {
			reads := 0
			screen := tuitest.Start(t, widget.make(count, &reads), width, height, noScrollbars)
			if rows, made := len(screen.FindAll(widget.row)), screen.Stats().Mounted; rows > height || rows < height-1 || made > 5*height {
				t.Errorf("%s: %d rows are mounted, from %d elements", widget.name, rows, made)
			}
			if widget.name != "Tree" && reads > 1100 {
				t.Errorf("%s: the first frame read %d items", widget.name, reads)
			}
			screen.Press("pagedown", "pagedown")
			reads = 0
			screen.Press("j")
			return screen.Stats(), reads
		}
		few, fewReads := step(1000)
		count := 1_000_000
		if widget.name == "Tree" {
			count = 50_000 // it keeps a node for each row
		}
		many, manyReads := step(count)
		if few != many || fewReads != manyReads || few.Painted > 2*width || few.Rendered > 4 {
			t.Errorf("%s: a step costs\n%+v and %d reads among 1,000 rows, and\n%+v and %d among %d",
				widget.name, few, fewReads, many, manyReads, count)
		}
	}
}

func TestMovingTheSelectionRepaintsTwoRows(t *testing.T) {
	for _, widget := range rowWidgets[:3] {
		screen := tuitest.Start(t, widget.make(1000, new(int)), 40, 20, noScrollbars)
		screen.Press("down")
		// The third render is the root's, which tells a screen reader of the new row.
		if got := screen.Stats(); got.Rendered != 3 || got.Painted != 2*40 || got.Mounted != 0 || got.LaidOut != 0 {
			t.Errorf("%s: %+v", widget.name, got)
		}
		screen.Hover(image.Pt(4, 5))
		screen.Hover(image.Pt(5, 5))
		if got := screen.Stats(); got != (tui.Stats{Frame: got.Frame}) {
			t.Errorf("%s: a move within a row costs %+v", widget.name, got)
		}
	}
}

func TestAFullLogScrollsAsCells(t *testing.T) {
	buffer := &widgets.LogBuffer{Max: 400}
	screen := tuitest.Start(t, &widgets.Log{Buffer: buffer}, 40, 20, noScrollbars)
	repaints := 0
	for i := range 600 {
		if screen.Do(func() { fmt.Fprintln(buffer, i) }); screen.Stats().Painted > 40 {
			repaints++
		}
	}
	if repaints > 4 {
		t.Errorf("%d of 600 new lines painted more than a line", repaints)
	}
}

func TestRowWidgetsSurviveAnySize(t *testing.T) {
	for _, widget := range rowWidgets {
		screen := tuitest.Start(t, widget.make(100, new(int)), 40, 8)
		first := screen.Rows()
		for _, side := range []int{1, 0, 2} {
			screen.Resize(side, side)
		}
		screen.Resize(40, 8)
		screen.Expect(first...)
	}
}

// startBare starts an app with no terminal, so that a benchmark times all but the flush.
func startBare(b *testing.B, view tui.Node) *app.App {
	config := tui.Configure(noScrollbars)
	config.Width, config.Height = 200, 60
	a := app.New(view, nil, config)
	a.Start()
	b.Cleanup(a.Close)
	b.ReportAllocs()
	return a
}

func pressing(a *app.App, name string) func() {
	return func() { a.Router.Press(key.Press{Name: name, Exact: name}) }
}

// BenchmarkStep walks down and up the same 900 rows, however many there are.
func BenchmarkStep(b *testing.B) {
	for _, widget := range rowWidgets {
		for _, count := range []int{1000, 1_000_000} {
			b.Run(fmt.Sprint(widget.name, "/", count), func(b *testing.B) {
				a := startBare(b, widget.make(count, new(int)))
				down, up := pressing(a, "j"), pressing(a, "k")
				for i := 0; b.Loop(); i++ {
					if i/900%2 == 0 {
						a.Do(down)
					} else {
						a.Do(up)
					}
				}
			})
		}
	}
}

// BenchmarkScrollLog meets a new line at each step, whose style no cache holds.
func BenchmarkScrollLog(b *testing.B) {
	const count = 100_000
	a := startBare(b, &widgets.Log{Lines: logLines(count), FromTop: true})
	down, home := pressing(a, "j"), pressing(a, "home")
	for i := 1; b.Loop(); i++ {
		if a.Do(down); i%(count-100) == 0 {
			a.Do(home)
		}
	}
}

func BenchmarkMoveSelection(b *testing.B) {
	a := startBare(b, rowWidgets[1].make(1_000_000, new(int)))
	keys := [2]func(){pressing(a, "down"), pressing(a, "up")}
	for i := 0; b.Loop(); i++ {
		a.Do(keys[i%2])
	}
}

func BenchmarkMouseMove(b *testing.B) {
	a := startBare(b, rowWidgets[1].make(1_000_000, new(int)))
	moves := [2][]tcell.Event{{tcell.NewEventMouse(4, 5, 0, 0)}, {tcell.NewEventMouse(5, 5, 0, 0)}}
	for i := 0; b.Loop(); i++ {
		a.Handle(moves[i%2])
	}
}

func BenchmarkSortTable(b *testing.B) {
	type process struct {
		PID, Memory int
		Name, User  string
	}
	items := make([]process, 1000)
	for i := range items {
		items[i] = process{i, i * 7919 % 1009, fmt.Sprint("worker-", i*31%997), fmt.Sprint("user", i%7)}
	}
	for name, key := range map[string]string{"NextColumn": "s", "Reverse": "r"} {
		b.Run(name, func(b *testing.B) {
			a := startBare(b, &widgets.Table[process]{Items: items, Value: -1, Sort: widgets.Sort{Column: "Memory"}})
			press := pressing(a, key)
			for b.Loop() {
				a.Do(press)
			}
		})
	}
}

func BenchmarkLogWrite(b *testing.B) {
	var buffer widgets.LogBuffer
	a := startBare(b, &widgets.Log{Buffer: &buffer})
	line := 0
	write := func() { fmt.Fprintln(&buffer, "served request", line) }
	for ; b.Loop(); line++ {
		a.Do(write)
	}
}
