package ui

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/examples/tests/gotest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// call is a run of the fake tool, which lasts until the test ends it.
type call struct {
	ctx    context.Context
	job    gotest.Job
	report func([]gotest.Event)
	end    chan error
}

type fakeTool struct {
	gotest.Tool
	calls chan call
}

func (f fakeTool) Run(ctx context.Context, job gotest.Job, report func([]gotest.Event)) error {
	c := call{ctx, job, report, make(chan error)}
	f.calls <- c
	select {
	case err := <-c.end:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// rig is the app with its tool's present call.
type rig struct {
	*tuitest.App
	t       *testing.T
	session *Session
	calls   chan call
	call    call
}

func start(t *testing.T, keys string) *rig {
	t.Helper()
	keymap := Keymap()
	if err := keymap.Read("keys", strings.NewReader(keys)); err != nil {
		t.Fatal(err)
	}
	r := &rig{t: t, calls: make(chan call, 1)}
	r.session = &Session{Tool: fakeTool{calls: r.calls}, Packages: []string{"./..."}}
	r.App = tuitest.Start(t, &App{Session: r.session, Keymap: keymap}, 64, 14, tui.WithKeymap(keymap))
	r.expectCall("./...")
	return r
}

func (r *rig) expectCall(args string) {
	r.t.Helper()
	r.call = <-r.calls
	if got := strings.Join(gotest.Tool{}.Args(r.call.job), " "); got != args {
		r.t.Errorf("it ran go test %s, want %s", got, args)
	}
}

// report sends events of one package, each written as an action, a test's name and any output.
func (r *rig) report(lines ...string) {
	var events []gotest.Event
	for _, line := range lines {
		action, rest, _ := strings.Cut(line, " ")
		name, output, _ := strings.Cut(rest, " ")
		events = append(events, gotest.Event{Action: action, Package: "m/sums", Test: name, Output: output + "\n"})
	}
	r.Do(func() { r.call.report(events) })
}

func (r *rig) finish(err error) {
	r.call.end <- err
	r.Wait()
}

func (r *rig) expectText(texts ...string) {
	r.t.Helper()
	for _, text := range texts {
		if !r.Contains(text) {
			r.t.Errorf("the screen lacks %q:\n%s", text, r)
		}
	}
}

func (r *rig) expectTests(names string) {
	r.t.Helper()
	isOther := func(word string) bool { return !strings.HasPrefix(word, "Test") || word == "Test" }
	got := slices.DeleteFunc(strings.Fields(r.String()), isOther)
	if strings.Join(got, " ") != names {
		r.t.Errorf("want the tests %s:\n%s", names, r)
	}
}

func finished(t *testing.T, keys string) *rig {
	t.Helper()
	r := start(t, keys)
	r.report("start", "run TestAdd", "pass TestAdd", "run TestDiv", "run TestDiv/zero",
		"output TestDiv/zero want an error", "output TestDiv/zero \x1b[2Jgot no error", "fail TestDiv/zero", "fail TestDiv",
		"run TestMul", "skip TestMul", "fail")
	r.finish(nil)
	return r
}

func TestFailuresComeFirst(t *testing.T) {
	finished(t, "").Expect(
		"│ Filter",
		"    Status ▲  Test                         Package          Time",
		"[ ] FAIL      TestDiv                      m/sums",
		"[ ] FAIL      TestDiv/zero                 m/sums",
		"[ ] skip      TestMul                      m/sums",
		"[ ] ok        TestAdd                      m/sums",
		"", "",
		strings.Repeat("─", 64),
		"want an error",
		"got no error",
		"",
		"Done  2 failed  1 passed  1 skipped",
		"enter Output  r Run again  f Run failed  a Run all  ? Help …",
	)
}

func TestFilterAndSort(t *testing.T) {
	r := finished(t, "")
	r.Type("/div\n")
	r.expectTests("TestDiv TestDiv/zero")
	r.Press("/", "q", "r", "x") // they are letters here
	r.expectText("No tests match")
	r.Press("esc", "s")
	r.expectTests("TestAdd TestDiv TestDiv/zero TestMul")
	r.Press("S", "F")
	r.expectTests("TestDiv/zero TestDiv")
}

func TestRunningAgain(t *testing.T) {
	r := finished(t, "")
	r.Press("G", "space", "up", "space", "r")
	r.expectCall("m/sums -count=1 -run ^TestAdd$|^TestMul$")
	r.expectText("2 failed  2 to go")
	r.report("start", "run TestAdd", "pass TestAdd", "run TestMul", "pass TestMul", "pass")
	r.finish(nil)
	r.expectText("Done  2 failed  2 passed")

	r.Press("f")
	r.expectCall("m/sums -count=1 -run ^TestDiv$/^zero$")
	r.report("start", "run TestDiv", "run TestDiv/zero", "pass TestDiv/zero", "pass TestDiv", "pass")
	r.finish(nil)
	r.expectText("Done  4 passed")
}

func TestARunIsStoppedOnlyIfTheUserAgrees(t *testing.T) {
	r := start(t, "")
	r.report("start", "run TestSlow")
	r.Press("x")
	r.expectText("A run is under way")
	r.Press("esc")
	first := r.call
	if first.ctx.Err() != nil {
		t.Error("Esc stopped the run")
	}
	r.Press("a", "y")
	r.expectCall("./... -count=1")
	r.Do(func() { first.report([]gotest.Event{{Action: "run", Package: "m/sums", Test: "TestLate"}}) })
	r.expectTests("TestSlow")
	r.Press("x", "y")
	r.Wait()
	r.expectText("Done  1 stopped")
}

func TestQuittingEndsTheRun(t *testing.T) {
	for _, key := range []string{"q", "ctrl+c"} {
		r := start(t, "")
		r.Press(key)
		r.session.Wait()
		if !r.Ended() || r.call.ctx.Err() == nil {
			t.Errorf("after %s, the app has ended: %v; the run has %v", key, r.Ended(), r.call.ctx.Err())
		}
	}
}

func TestOutputWithFind(t *testing.T) {
	r := finished(t, "")
	r.Press("enter")
	r.expectText("FAIL  TestDiv m/sums", "want an error", "got no error")
	r.Type("/ERROR\n")
	r.expectText("1 of 2")
	r.Press("n")
	r.expectText("2 of 2")
	r.Press("r")
	r.expectCall("m/sums -count=1 -run ^TestDiv$")
	r.report("start", "run TestDiv", "output TestDiv mended", "pass TestDiv", "pass")
	r.finish(nil)
	r.expectText("ok  TestDiv m/sums", "mended")
	r.Press("esc")
	r.expectTests("TestMul TestAdd TestDiv")
}

func TestTheMenuAndHelpShowTheUsersKeys(t *testing.T) {
	r := finished(t, "tests:rerun = C-r\ntests:copy-command = c")
	r.expectText("ctrl+r Run again")
	r.RightClick(r.Locate("TestDiv/zero"))
	r.Click(r.Locate("Copy"))
	r.Click(r.Locate("Command"))
	if got, want := r.Clipboard(), "go test m/sums -count=1 -run '^TestDiv$/^zero$'"; got != want {
		t.Errorf("copied %s, want %s", got, want)
	}
	r.Press("m")
	if row := r.Rows()[r.Locate("Run again").Y]; !strings.Contains(row, "ctrl+r") {
		t.Errorf("the menu has %q", row)
	}
	r.Press("esc", "y")
	r.expectText("y … n Copy name")
	err := Keymap().Read("keys", strings.NewReader("tests:rerun = j"))
	if !strings.Contains(fmt.Sprint(err), "clashes with list:down") {
		t.Errorf("a key that the table would take gives %v", err)
	}
}

func TestABuildFailureShowsTheCompilersWords(t *testing.T) {
	r := start(t, "")
	r.Do(func() {
		r.call.report([]gotest.Event{
			{Action: "build-output", ImportPath: "m/dep", Output: "dep.go:2:9: undefined: x\n"},
			{Action: "start", Package: "m/sums"},
			{Action: "fail", Package: "m/sums", FailedBuild: "m/dep"},
		})
	})
	r.finish(nil)
	r.expectText("(build failed)", "dep.go:2:9: undefined: x")
	r.Press("r")
	r.expectCall("m/sums -count=1")
}

func TestWhatGoComplainsOfIsShown(t *testing.T) {
	r := start(t, "")
	r.expectText("Building…")
	r.finish(errors.New("no packages to test"))
	r.expectText("No tests in ./...", "no packages to test")
}

func TestAnEventCostsTheSameAmongManyTests(t *testing.T) {
	cost := func(tests int) [2]int {
		r := start(t, "")
		var events []string
		for i := range tests {
			events = append(events, fmt.Sprint("run Test", i))
		}
		r.report(events...)
		r.report("fail Test50")
		return [2]int{r.Stats().Rendered, r.Stats().Compared}
	}
	if few, many := cost(100), cost(5000); few != many {
		t.Errorf("renders and comparisons: %v among 100 tests, %v among 5,000", few, many)
	}
}
