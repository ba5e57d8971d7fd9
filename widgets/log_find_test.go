package widgets_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// findStatus keeps what OnFind last heard.
type findStatus struct{ current, count int }

func (s *findStatus) hear(current, count int) { *s = findStatus{current, count} }

func (s *findStatus) expect(t *testing.T, current, count int) {
	t.Helper()
	if s.current != current || s.count != count {
		t.Errorf("OnFind heard %d of %d, want %d of %d", s.current, s.count, current, count)
	}
}

// expectCurrentMatch checks that the first place where a text shows is the current match.
func expectCurrentMatch(t *testing.T, app *tuitest.App, text string) {
	t.Helper()
	if style := app.StyleAt(app.Locate(text)); !strings.Contains(style, "reverse") {
		t.Errorf("%q has the style %q on\n%s", text, style, app)
	}
}

func TestLogFindsLinesThatAreNotMounted(t *testing.T) {
	buffer, typed, status := &widgets.LogBuffer{Max: 1000}, tui.NewRef(""), findStatus{}
	special := map[int]string{0: "café", 500: "one two three four CAFE\u0301", 998: "cafe Café"}
	for i := range 1000 {
		fmt.Fprintln(buffer, i, special[i])
	}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Log{Buffer: buffer, Wrap: true, Find: typed.Get(), OnFind: status.hear}
	}), 14, 3, noScrollbars)
	typed.Set("cafe")
	app.Expect("997", "998 cafe Café", "999")
	status.expect(t, 3, 4)
	app.Press("n")
	expectCurrentMatch(t, app, "Café")
	app.Press("n")
	app.Expect("0 café", "1", "2")
	app.Press("n")
	app.Expect("CAFE\u0301", "501", "502")
	status.expect(t, 2, 4)

	app.Do(func() { fmt.Fprint(buffer, "drops the first\nca") })
	status.expect(t, 1, 3)
	app.Do(func() { fmt.Fprint(buffer, "fe") })
	app.Expect("CAFE\u0301", "501", "502")
	app.Press("N")
	status.expect(t, 4, 4)
	app.Do(func() { typed.Set("") })
	status.expect(t, 0, 0)
	if marks := app.FindAll(".find-match"); len(marks) > 0 {
		t.Errorf("%d marks are left", len(marks))
	}
}

func TestLogFindsWhatATerminalWouldShow(t *testing.T) {
	var status findStatus
	lines := []string{"error\r\x1b[Kfine", strings.Repeat(".", 40) + "\x1b[31man er\x1b[1mror here"}
	app := tuitest.Start(t, &widgets.Log{Lines: lines, ANSI: true, Find: "error", OnFind: status.hear}, 11, 2)
	app.Expect("", "an error he")
	status.expect(t, 1, 1)
	expectCurrentMatch(t, app, "ror")
	if got := app.StyleAt(app.Locate("he")); got != "fg=ansi(1) bold" {
		t.Errorf("the text after the match is %q", got)
	}
}

func TestLogGoesToALine(t *testing.T) {
	lines, line := make([]string, 1000), tui.NewRef(600)
	for i := range lines {
		lines[i] = fmt.Sprint("line ", i+1, strings.Repeat(" word", i%3))
	}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Log{Lines: lines, Wrap: true, Line: line.Get()}
	}), 9, 3, noScrollbars)
	app.Expect("line 600", "word word", "line 601")
	line.Set(2)
	app.Expect("line 2", "word", "line 3")
	if got := app.Find(".marked").Text; got != lines[1] {
		t.Errorf("%q is marked", got)
	}
	line.Set(5000)
	app.Expect("line 999", "word word", "line 1000")
}

func TestLogShowsProgressOnOneLineHoweverLongItRuns(t *testing.T) {
	output := &widgets.LogBuffer{}
	app := tuitest.Start(t, &widgets.Log{Buffer: output, ANSI: true}, 30, 2)
	fmt.Fprint(output, "               of 20000\x1b[32m")
	for step := range 20_001 {
		fmt.Fprintf(output, "\rfetching %d", step)
	}
	app.Expect("fetching 20000 of 20000")
	if got := app.StyleAt(image.Pt(0, 0)) + "," + app.StyleAt(app.Locate("of")); got != "fg=ansi(2)," {
		t.Errorf("the styles are %q", got)
	}
}

func TestLogCarriesAStyleAcrossLines(t *testing.T) {
	random, buffer := rand.New(rand.NewPCG(1, 1)), &widgets.LogBuffer{Max: 150}
	app := tuitest.Start(t, &widgets.Log{Buffer: buffer, ANSI: true, CarryStyle: true}, 12, 3)
	color := 1
	fmt.Fprint(buffer, "\x1b[31m")
	for range 200 {
		for range 1 + random.IntN(20) {
			fmt.Fprint(buffer, color)
			if random.IntN(60) == 0 {
				color = 1 + random.IntN(7)
				fmt.Fprintf(buffer, "\x1b[3%dm", color)
			}
			fmt.Fprintln(buffer)
		}
		app.Press([]string{"home", "end", "pageup", "pagedown"}[random.IntN(4)])
		if got, want := app.StyleAt(image.Pt(0, 0)), "fg=ansi("+app.Rows()[0][:1]+")"; got != want {
			t.Fatalf("the first line is %q, want %q", got, want)
		}
	}
}

func TestLogKeepsLinksOnlyIfAsked(t *testing.T) {
	lines := []string{"\x1b]8;;https://example.com/a;b\x1b\\web\x1b]8;;\x1b\\ \x1b]8;;run:x\aapp\x1b]8;;\a"}
	for links, want := range map[bool]int{false: 0, true: 1} {
		frame, err := tui.RenderFrame(&widgets.Log{Lines: lines, ANSI: true, Links: links}, 10, 1)
		if got := frame.ANSI(); err != nil || strings.Count(got, "example.com/a;b") != want || strings.Contains(got, "run:") {
			t.Errorf("with Links %v: %q, %v", links, got, err)
		}
	}
}
