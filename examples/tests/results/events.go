package results

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/blocktui/blocktui/examples/tests/gotest"
)

// Apply follows one event of the run that [Results.Begin] began.
func (r *Results) Apply(event gotest.Event) {
	switch {
	case event.Action == "build-output":
		r.builds[event.ImportPath] += event.Output
	case event.Package == "":
	case event.Test == "":
		r.applyToPackage(event)
	default:
		r.applyToTest(r.row(event.Package, event.Test), event)
	}
}

func (r *Results) applyToTest(t *row, event gotest.Event) {
	if t.run != r.run {
		t.run, t.failed = r.run, false
		t.Output.Clear()
	}
	switch event.Action {
	case "output":
		r.print(t, event.Output)
	case "run", "cont":
		r.show(t, Running)
	case "pause":
		r.show(t, Paused)
	case "pass", "bench":
		r.finish(t, Passed, event.Elapsed)
	case "skip":
		r.finish(t, Skipped, event.Elapsed)
	case "fail":
		r.finish(t, Failed, event.Elapsed)
	}
}

// print adds to the output of a test and of all around it. It leaves out the lines that only say a test has gone on or paused.
func (r *Results) print(t *row, text string) {
	for _, mark := range []string{"=== PAUSE ", "=== CONT ", "=== NAME "} {
		if strings.HasPrefix(text, mark) {
			return
		}
	}
	fmt.Fprint(r.Output(t.Package), text)
	for ; t != nil; t = t.parent {
		fmt.Fprint(t.Output, text)
	}
}

func (r *Results) finish(t *row, status Status, seconds float64) {
	t.failed = t.failed || status == Failed
	if t.failed || t.hasFailedChild() { // a run of one subtest leaves the others' failures standing
		status = Failed
	}
	t.Elapsed = time.Duration(seconds * float64(time.Second))
	r.show(t, status)
}

func (r *Results) applyToPackage(event gotest.Event) {
	p := r.pkg(event.Package)
	both := io.MultiWriter(&p.output, &p.loose)
	switch event.Action {
	case "start":
		p.output.Clear()
		p.loose.Clear()
	case "output":
		fmt.Fprint(both, event.Output)
	case "pass", "skip":
		r.packagePassed(p)
	case "fail":
		fmt.Fprint(both, r.builds[event.FailedBuild])
		r.packageFailed(p, event)
	}
}

func (r *Results) packagePassed(p *pkg) {
	for name, t := range p.rows {
		if t.Status == Running {
			r.show(t, Passed) // a benchmark reports no end
		}
		t.obsolete = name == ""
	}
}

// packageFailed settles the tests that a panic, a timeout or os.Exit cut short. If no test is to blame, the package gets a row.
func (r *Results) packageFailed(p *pkg, event gotest.Event) {
	blamed := false
	for _, t := range p.rows {
		switch t.Status {
		case Running:
			t.failed = true
			fmt.Fprintln(t.Output, "The package's process ended during this test. The cause may be in the package's output.")
			r.show(t, Failed)
		case Paused, Queued:
			r.show(t, Stopped)
		}
		blamed = blamed || t.failed && t.run == r.run
	}
	if blamed {
		if own := p.rows[""]; own != nil {
			own.obsolete = true
		}
		return
	}
	own := r.row(event.Package, "")
	own.Output, own.trouble = &p.loose, "(package failed)"
	if event.FailedBuild != "" {
		own.trouble = "(build failed)"
	}
	r.show(own, Failed)
}
