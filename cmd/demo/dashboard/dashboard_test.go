package dashboard

import (
	"context"
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func expect(t *testing.T, app *tuitest.App, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !app.Contains(text) {
			t.Errorf("the screen lacks %q:\n%s", text, app)
		}
	}
}

// names returns the second column of the process table.
func names(app *tuitest.App) (names []string) {
	body := app.Find(".table-body").Bounds
	for _, row := range app.Rows()[body.Min.Y:body.Max.Y] {
		if fields := strings.Fields(strings.Trim(row, "│ ")); len(fields) > 1 {
			names = append(names, fields[1])
		}
	}
	return names
}

func TestSample(t *testing.T) {
	for _, size := range []image.Point{{80, 24}, {200, 60}} {
		app := tuitest.Start(t, &Dashboard{}, size.X, size.Y)
		expect(t, app, "sample data")
		app.Snapshot(fmt.Sprintf("%dx%d", size.X, size.Y))
	}
}

func TestAHydratedDashboardEqualsAFreshOne(t *testing.T) {
	frame, err := tui.RenderFrame(&Dashboard{}, 120, 40)
	if err != nil {
		t.Fatal(err)
	}
	hydrated, fresh := tuitest.Start(t, &Dashboard{}, 120, 40, tui.WithSavedFrame(frame)), tuitest.Start(t, &Dashboard{}, 120, 40)
	for _, key := range []string{"f5", "down", "s", "enter", "esc", "?", "esc", "2", "tab"} {
		for _, app := range []*tuitest.App{hydrated, fresh} {
			app.Wait()
			app.Press(key)
			app.Wait()
		}
		hydrated.Expect(fresh.Rows()...)
	}
}

func TestEachPageSurvivesATinyScreen(t *testing.T) {
	for _, page := range []string{"1", "2"} {
		app := tuitest.Start(t, &Dashboard{}, 160, 45)
		app.Press(page)
		app.Wait()
		first := app.Rows()
		app.Resize(1, 1)
		app.Resize(0, 0)
		app.Resize(160, 45)
		app.Expect(first...)
	}
	app := tuitest.Start(t, &Dashboard{}, 1, 1)
	app.Press("3", "enter", "2", "1", "enter", "esc", "?", "q")
	if !app.Ended() {
		t.Error("q did not quit")
	}
}

func TestFilterSortAndDetails(t *testing.T) {
	app := tuitest.Start(t, &Dashboard{}, 80, 24)
	app.Type("/WWW worker")
	if got, want := names(app), []string{"python3", "nginx", "nginx"}; !slices.Equal(got, want) {
		t.Errorf("filtered to %q, want %q", got, want)
	}
	expect(t, app, "3 of 32")

	app.Press("enter", "r", "enter")
	expect(t, app, "╭─ nginx ─", "PID          1210", "/usr/bin/nginx")
	app.Press("esc", "down", "down", "enter")
	expect(t, app, "PID          1209")

	app.Press("esc", "esc", "r", "s", "2", "1")
	if got, want := names(app)[:3], []string{"java", "postgres", "prometheus"}; !slices.Equal(got, want) {
		t.Errorf("by memory: %q, want %q", got, want)
	}
}

func TestQTypesInAFieldAndOtherwiseQuits(t *testing.T) {
	app := tuitest.Start(t, &Dashboard{}, 80, 24)
	app.Type("/qq")
	expect(t, app, "No process matches")
	app.Press("esc")
	if expect(t, app, "ffmpeg"); app.Ended() {
		t.Fatal("typing quit")
	}
	if app.Press("q"); !app.Ended() {
		t.Error("q did not quit")
	}
}

func TestThemeHelpPaletteAndFlash(t *testing.T) {
	app, corner := tuitest.Start(t, &Dashboard{}, 80, 24), image.Pt(0, 23)
	dark := app.StyleAt(corner)
	if app.Press("t"); app.StyleAt(corner) == dark {
		t.Error("t did not switch the theme")
	}
	app.Press("ctrl+p")
	if app.Type("dark\n"); app.StyleAt(corner) != dark {
		t.Error("the palette did not switch it back")
	}
	app.Press("?")
	expect(t, app, "╭─ Keys ─", "f  Flash repaints")

	app.Press("esc", "down", "f")
	app.Advance(time.Second)
	app.Press("down")
	flashed, still := app.StyleAt(app.Locate("compile")), app.StyleAt(app.Locate("java"))
	app.Advance(time.Second)
	if flashed == app.StyleAt(app.Locate("compile")) || still != app.StyleAt(app.Locate("java")) {
		t.Error("the flash is not on the repainted rows alone")
	}
}

func TestEveryCoreShows(t *testing.T) {
	for _, c := range []struct{ cores, width, height, gauges int }{
		{1, 80, 24, 1}, {16, 80, 24, 16}, {64, 200, 60, 64}, {256, 80, 24, 0}, {256, 200, 60, 0},
	} {
		machine, cores := monitor.Sample(), slices.Repeat([]monitor.History{{3}}, c.cores)
		cores[c.cores-1] = monitor.History{100}
		machine.CPU = func(context.Context) (monitor.CPU, error) { return monitor.CPU{Cores: cores}, nil }
		app := tuitest.Start(t, &Dashboard{Machine: machine}, c.width, c.height)
		hot := app.FindAll("Cores .critical, Cores .error")
		gauges := len(app.FindAll("Cores Gauge"))
		if gauges != c.gauges || len(hot) == 0 || !hot[0].Bounds.In(app.Find("Cores").Bounds) {
			t.Errorf("%+v: %d gauges, and the last core shows at %v:\n%s", c, gauges, hot, app)
		}
	}
}

// changing returns the sample machine, to be read as a real one is.
func changing() *monitor.Machine {
	machine := monitor.Sample()
	machine.Fixed = false
	return machine
}

func TestASlowOrFailingSourceHoldsUpNothing(t *testing.T) {
	machine, release, reads := changing(), make(chan struct{}), 0
	volumes := machine.Volumes
	machine.Volumes = func(ctx context.Context) ([]monitor.Volume, error) {
		<-release
		reads++
		return volumes(ctx)
	}
	machine.Memory = func(context.Context) (monitor.Memory, error) { return monitor.Memory{}, errors.New("no such file") }
	app := tuitest.Start(t, &Dashboard{Machine: machine}, 160, 45)
	for _, text := range []string{"ffmpeg", "unavailable: no such file", "reading…"} {
		app.WaitFor(text)
	}
	app.Type("/java")
	expect(t, app, "1 of 32")

	app.Advance(patience)
	expect(t, app, "unavailable: the system does not answer")
	close(release)
	app.Wait()
	if expect(t, app, "/home"); reads != 1 || app.Contains("sample data") {
		t.Errorf("%d reads of the slow source; the screen is\n%s", reads, app)
	}
}

func TestProcessesAsTheyComeAndGo(t *testing.T) {
	machine := changing()
	all := []monitor.Process{
		{PID: 7, Name: "\x1b[2J<b>{{x}}", Command: "a\nb", CPU: 50},
		{PID: 8, Name: "secret", CPU: monitor.Unknown, Time: monitor.Unknown, Memory: monitor.Unknown, Threads: monitor.Unknown},
	}
	machine.Processes = func(context.Context) ([]monitor.Process, error) { return all, nil }
	app := tuitest.Start(t, &Dashboard{Machine: machine}, 160, 45)
	app.Wait()
	expect(t, app, "␛[2J<b>{{x}}")
	if row := app.Rows()[app.Locate("secret").Y]; strings.Count(row, unavailable) != 5 {
		t.Errorf("what cannot be read shows as %q", row)
	}
	read := func(next ...monitor.Process) {
		app.Wait()
		all = next
		app.Advance(time.Second)
		app.Wait()
	}
	chosen, other := all[0], all[1]
	app.Press("down")
	read(other, monitor.Process{PID: 9, Name: "busier", CPU: 99}, chosen)
	row := app.Find(".table-row.selected")
	if row.Center.Y != app.Locate("␛[2J").Y || row.Center.Y != app.Locate("busier").Y+1 {
		t.Errorf("the selection is on %q", row.Text)
	}
	app.Press("enter")
	read(other)
	if expect(t, app, "State        ended"); len(app.FindAll(".table-row.selected")) > 0 {
		t.Error("the selection passed to another process")
	}
}

func TestTheRendererPageCountsAChangeAndThenRests(t *testing.T) {
	for _, keys := range []string{"3", "f3"} {
		app := tuitest.Start(t, &Dashboard{}, 160, 45)
		app.Type(keys)
		app.Advance(time.Second)
		app.Press("enter")
		app.Advance(time.Second)
		expect(t, app, "│ 1 rendered", "│ 0 laid out", "│ 1 painted")
		last := app.Stats().Frame
		if app.Advance(time.Minute); app.Stats().Frame != last {
			t.Errorf("after %s: %d more frames with nothing to do", keys, app.Stats().Frame-last)
		}
	}
}

func TestMovingTheSelectionPaintsTwoRows(t *testing.T) {
	app := tuitest.Start(t, &Dashboard{}, 200, 60)
	app.Press("down")
	app.Press("down")
	if painted := app.Stats().Painted; painted == 0 || painted > 2*200 {
		t.Errorf("painted %d cells", painted)
	}
}

func TestFormats(t *testing.T) {
	for _, c := range [][2]string{
		{size(999), "999"}, {size(1000), "1.0K"}, {size(99.96 * 1024), "100K"}, {size(1023.9 * 1024), "1.0M"},
		{rate(0), "0 B/s"}, {rate(999_600), "1.0 MB/s"}, {rate(1500), "1.5 kB/s"},
		{tick(2.5e6), "2.5M"}, {tick(-5e4), " 50k"}, {tick(0.25), ""},
		{span(59 * time.Second), "0m 59s"}, {span(25 * time.Hour), "1d 01h"}, {ago(-0.30000000000000004), "-0.3s"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestTheFooterOffersOnlyKeysThatWork(t *testing.T) {
	app := tuitest.Start(t, &Dashboard{}, 160, 24)
	app.Wait()
	if at, shown := app.Cursor(); shown {
		t.Errorf("the overview opens with a cursor at %v", at)
	}
	expect(t, app, "/ Filter", "q Quit")
	app.Press("/")
	expect(t, app, "enter To the table  esc Clear", "ctrl+c Quit")
	app.Press("esc", "enter")
	expect(t, app, "esc Close  ? Help", "q Quit")
}
