package widgets_test

import (
	"fmt"
	"image"
	"log/slog"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestLogFollowsUntilTheUserScrollsUp(t *testing.T) {
	var follows []bool
	log := &widgets.Log{Empty: tui.Text("quiet"), OnFollow: func(on bool) { follows = append(follows, on) }}
	app := tuitest.Start(t, log, 7, 2, noScrollbars)
	write := func(text string) { app.Do(func() { fmt.Fprint(log, text) }) }
	app.Expect("", " quiet")
	write("a\nb\r\nc\n")
	app.Expect("b", "c")
	app.Press("k")
	write("d\ne\n")
	app.Expect("a", "b")
	app.Press("j", "down", "j")
	write("f\n")
	app.Expect("e", "f")
	app.Wheel(image.Pt(0, 0), -1)
	write("g\n")
	app.Expect("b", "c")
	app.Press("end")
	write("h")
	app.Expect("g", "h")
	if !slices.Equal(follows, []bool{false, true, false, true}) {
		t.Errorf("OnFollow heard %v", follows)
	}
}

func TestLogIsBounded(t *testing.T) {
	buffer := &widgets.LogBuffer{Max: 100}
	app := tuitest.Start(t, &widgets.Log{Buffer: buffer}, 7, 2, noScrollbars)
	for i := range 205 {
		app.Do(func() { fmt.Fprintln(buffer, i) })
	}
	app.Press("up")
	app.Do(func() { fmt.Fprintln(buffer, 205) })
	app.Expect("202", "203")
	app.Press("home")
	app.Expect("106", "107")
	app.Do(buffer.Clear)
	app.Expect()
}

func TestLogTakesTextInAnyPieces(t *testing.T) {
	const text = "é接\r\n😀 end"
	log := &widgets.Log{}
	app := tuitest.Start(t, log, 9, 2)
	for i := range len(text) {
		if app.Do(func() { fmt.Fprint(log, text[i:i+1]) }); app.Contains("�") || app.Contains("␍") {
			t.Fatalf("after %d bytes:\n%s", i+1, app)
		}
	}
	app.Expect("é接", "😀 end")
}

func TestLogBufferBreaksAnEndlessLineBetweenCharacters(t *testing.T) {
	var buffer widgets.LogBuffer
	text := strings.Repeat("接", 50_000)
	fmt.Fprint(&buffer, text)
	lines := buffer.Lines()
	if len(lines) != 3 || len(lines[0])%len("接") != 0 || strings.Join(lines, "") != text {
		t.Errorf("got %d lines, the first of %d bytes", len(lines), len(lines[0]))
	}
}

func TestSlogWritesFromHandlersAndGoroutines(t *testing.T) {
	var buffer widgets.LogBuffer
	logger := slog.New(slog.NewTextHandler(&buffer, nil))
	app := tuitest.Start(t, tui.Use(&widgets.Log{Buffer: &buffer}).Bind("x", "", func() { logger.Info("pressed") }), 80, 3)
	if app.Press("x"); !app.Contains("msg=pressed") || app.Stats().Frame != 2 {
		t.Errorf("in frame %d:\n%s", app.Stats().Frame, app)
	}
	var writers sync.WaitGroup
	for range 8 {
		writers.Go(func() {
			for range 500 {
				logger.Info("busy")
			}
		})
	}
	app.Press("x")
	writers.Wait()
	logger.Info("done")
	app.WaitFor("msg=done")
	if got := len(buffer.Lines()); got != 4003 {
		t.Errorf("kept %d lines, want 4003", got)
	}
}

func TestWrappedLogShowsItsLastCell(t *testing.T) {
	lines := append(slices.Repeat([]string{"one two three four"}, 1000), "abcdefghijklmnopqrstuvwxy!")
	app := tuitest.Start(t, &widgets.Log{Lines: lines, Wrap: true, FromTop: true}, 10, 3)
	app.Press("end")
	for _, width := range []int{10, 6, 14, 40} {
		app.Resize(width, 3)
		if at := app.Locate("!"); at.Y != 2 {
			t.Errorf("at width %d:\n%s", width, app)
		}
	}
}

func TestLogANSI(t *testing.T) {
	lines := []string{"\x1b[38:2::255:0:0mred\x1b[2J\x1b]0;title\a abc", "plain"}
	app := tuitest.Start(t, &widgets.Log{Lines: lines, ANSI: true, Wrap: true}, 7, 3)
	app.Expect("red abc", "plain")
	if got := app.StyleAt(image.Pt(0, 0)) + "," + app.StyleAt(image.Pt(0, 1)); got != "fg=#ff0000," {
		t.Errorf("the styles are %q", got)
	}
	tuitest.Start(t, &widgets.Log{Lines: lines}, 7, 3).Expect("␛[38:2:", "plain")
}

func TestLogScrollsSideways(t *testing.T) {
	app := tuitest.Start(t, &widgets.Log{Lines: []string{"0123456789abcd", "b", "c", "0123456789"}, FromTop: true}, 4, 2, noScrollbars)
	app.Press("right")
	app.Expect("89ab")
	app.Press("j", "j")
	app.Expect("", "89")
	app.Press("left")
	app.Expect("c", "0123")
}

// logModel is a log that wraps every line anew for each screen.
type logModel struct {
	rows      []string
	top       int
	following bool
}

func (m *logModel) fill(lines []string, width int) {
	m.rows = nil
	for _, line := range lines {
		for _, part := range (tui.Ruler{}).Wrap(line, width) {
			m.rows = append(m.rows, strings.TrimRight(line[part.Start:part.End], " "))
		}
	}
}

func TestLogScrollsAsThoughAllWereMeasured(t *testing.T) {
	const width, height = 12, 5
	for seed := range seeds.Count(t, 30) {
		random, wrapAt := rand.New(rand.NewPCG(seed, 0)), []int{width, 1000}[seed%2]
		buffer, model := &widgets.LogBuffer{Max: 3 + random.IntN(300)}, logModel{following: true}
		app := tuitest.Start(t, &widgets.Log{Buffer: buffer, Wrap: wrapAt == width}, width, height, noScrollbars)
		var whole strings.Builder
		var dropped logModel
		for step := range 150 {
			action := []string{"write", "write", "k", "k", "j", "pageup", "pageup", "pagedown", "home", "end"}[random.IntN(10)]
			if action == "write" {
				text := randomLogText(random, whole.Len())
				whole.WriteString(text)
				app.Do(func() { fmt.Fprint(buffer, text) })
				all, kept, before := strings.Split(strings.TrimSuffix(whole.String(), "\n"), "\n"), buffer.Lines(), len(dropped.rows)
				dropped.fill(all[:len(all)-len(kept)], wrapAt)
				model.fill(kept, wrapAt)
				model.top -= len(dropped.rows) - before
			} else {
				app.Press(action)
			}
			model.scroll(action, height)
			for y, got := range app.Rows() {
				want := ""
				if model.top+y < len(model.rows) {
					want = model.rows[model.top+y]
				}
				if want = strings.TrimRight(want[:min(len(want), width)], " "); got != want {
					t.Fatalf("seed %d, step %d, %s: row %d should be %q:\n%s", seed, step, action, y, want, app)
				}
			}
		}
	}
}

func (m *logModel) scroll(key string, height int) {
	last := max(len(m.rows)-height, 0)
	if key == "write" && m.following {
		m.top = last
	}
	before := m.top
	m.top += map[string]int{"k": -1, "j": 1, "pageup": 1 - height, "pagedown": height - 1, "home": -last, "end": last}[key]
	if m.top = min(max(m.top, 0), last); key != "write" && m.top != before || key == "end" {
		m.following = m.top == last
	}
}

func randomLogText(random *rand.Rand, serial int) string {
	var text strings.Builder
	for i := range 1 + random.IntN([]int{3, 200}[random.IntN(2)]) {
		fmt.Fprintf(&text, "%d.%d%c", serial, i, "  \n"[random.IntN(3)])
	}
	return text.String()
}
