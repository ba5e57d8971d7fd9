package results

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/blocktui/blocktui/examples/tests/gotest"
)

func expectRows(t *testing.T, r *Results, want ...string) {
	t.Helper()
	var got []string
	var counts Counts
	for _, test := range r.Tests.All() {
		got = append(got, fmt.Sprint(test.Package, " ", test.Title(), " ", test.Status))
		counts[test.Status]++
	}
	slices.Sort(got)
	if !slices.Equal(got, want) || counts != r.Counts.Get() {
		t.Errorf("got %v:\n%s\nwant %v:\n%s", r.Counts.Get(), strings.Join(got, "\n"), counts, strings.Join(want, "\n"))
	}
}

func expectOutput(t *testing.T, r *Results, path, name, want string) {
	t.Helper()
	if got := strings.Join(r.pkg(path).rows[name].Output.Lines(), "\n"); !strings.Contains(got, want) {
		t.Errorf("the output of %s %s lacks %q:\n%s", path, name, want, got)
	}
}

func goFile(code string) *fstest.MapFile {
	return &fstest.MapFile{Data: []byte("package p\nimport (\"os\"; \"testing\")\nvar _ = os.Args\n" + code)}
}

func TestWhatGoReallyPrints(t *testing.T) {
	path, err := exec.LookPath("go")
	if err != nil {
		t.Skip(err)
	}
	t.Chdir(t.TempDir())
	t.Setenv("GOWORK", "off")
	err = os.CopyFS(".", fstest.MapFS{
		"go.mod":    {Data: []byte("module m\ngo 1.24\n")},
		"none/p.go": {Data: []byte("package p")},
		"nested/p_test.go": goFile(`func TestN(t *testing.T) {
			t.Run("one two", func(t *testing.T) {
				t.Run("a+b|[c/d", func(t *testing.T) { if os.Getenv("MENDED") == "" { t.Error("wrong sum") } })
				t.Run("other", func(t *testing.T) { t.Fail() })
			})
			t.Run("skip", func(t *testing.T) { t.Skip() })
		}`),
		"panics/p_test.go": goFile(`func TestFirst(t *testing.T) {}
			func TestWaits(t *testing.T) { t.Parallel() }
			func TestPanics(t *testing.T) { go panic("boom"); select {} }`),
		"broken/p_test.go": goFile(`func TestB(t *testing.T) { missing() }`),
	})
	if err != nil {
		t.Fatal(err)
	}
	var r Results
	run := func(tests []Test, job gotest.Job) {
		r.Begin(tests)
		err := gotest.Tool{Path: path, Flags: []string{"-vet=off"}}.Run(t.Context(), job, func(events []gotest.Event) {
			for _, event := range events {
				r.Apply(event)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
		r.End(true)
	}
	const odd = "TestN/one_two/a+b|[c/d"
	want := []string{
		"m/broken (build failed) FAIL",
		"m/nested TestN FAIL", "m/nested TestN/one_two FAIL", "m/nested " + odd + " FAIL",
		"m/nested TestN/one_two/other FAIL", "m/nested TestN/skip skip",
		"m/panics TestFirst ok", "m/panics TestPanics FAIL", "m/panics TestWaits stopped",
	}
	run(nil, gotest.Job{Packages: []string{"./..."}})
	expectRows(t, &r, want...)
	expectOutput(t, &r, "m/broken", "", "undefined: missing")
	expectOutput(t, &r, "m/nested", "TestN", "wrong sum")
	expectOutput(t, &r, "m/panics", "TestPanics", "panic: boom")

	t.Setenv("MENDED", "yes")
	again := []Test{{Package: "m/nested", Name: odd}}
	run(again, Jobs(again)[0])
	want[3] = "m/nested " + odd + " ok"
	expectRows(t, &r, want...)
	if output := strings.Join(r.Output("m/nested").Lines(), "\n"); strings.Contains(output, "other") {
		t.Errorf("another test ran too:\n%s", output)
	}
}

// play applies events of the package p, each written as an action and any test's name.
func play(r *Results, events ...string) {
	for _, event := range events {
		action, name, _ := strings.Cut(event, " ")
		r.Apply(gotest.Event{Action: action, Package: "p", Test: name})
	}
}

func TestLaterRuns(t *testing.T) {
	var r Results
	r.Begin(nil)
	play(&r, "start", "run A", "run A/x", "pass A/x", "pass A",
		"run B", "fail B", "run B", "pass B", "run Bench", "run C", "fail")
	r.End(true)
	expectRows(t, &r, "p A ok", "p A/x ok", "p B FAIL", "p Bench FAIL", "p C FAIL")

	r.Begin([]Test{{Package: "p", Name: "A"}})
	expectRows(t, &r, "p A queued", "p A/x queued", "p B FAIL", "p Bench FAIL", "p C FAIL")
	play(&r, "start", "fail") // as when TestMain exits
	r.End(true)
	expectRows(t, &r, "p (package failed) FAIL", "p A stopped", "p A/x stopped",
		"p B FAIL", "p Bench FAIL", "p C FAIL")

	r.Begin(nil)
	play(&r, "start", "run B")
	r.End(false)
	expectRows(t, &r, "p (package failed) stopped", "p A stopped", "p A/x stopped",
		"p B stopped", "p Bench stopped", "p C stopped")

	r.Begin(nil)
	play(&r, "start", "run B", "pass B", "run Bench", "pass") // the others have been deleted
	r.End(true)
	expectRows(t, &r, "p B ok", "p Bench ok")

	r.Begin([]Test{{Package: "p", Name: "B"}})
	play(&r, "start", "run B", "run B/x", "fail B/x", "fail B", "fail")
	r.End(true)
	expectRows(t, &r, "p B FAIL", "p B/x FAIL", "p Bench ok")
	if failures := r.Failures(); len(failures) != 1 || failures[0].Name != "B/x" {
		t.Errorf("the failures are %v", failures)
	}
}

func TestJobsAreOneForEachPackage(t *testing.T) {
	jobs := Jobs([]Test{{Package: "a", Name: "X"}, {Package: "b"}, {Package: "a", Name: "Y"}, {Package: "b", Name: "Z"}})
	if got, want := fmt.Sprint(jobs), "[{[a] [X Y] true} {[b] [] true}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
