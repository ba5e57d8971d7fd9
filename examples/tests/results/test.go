package results

import (
	"time"

	"github.com/blocktui/blocktui/widgets"
)

// Status is where a test stands. Those that most need a look come first.
type Status int

// The statuses.
const (
	Failed Status = iota
	Running
	Paused // until the tests that are not parallel have ended
	Queued
	Stopped // the run, or the test's process, ended first
	Skipped
	Passed
	statuses
)

func (s Status) String() string {
	return [statuses]string{"FAIL", "running", "paused", "queued", "stopped", "skip", "ok"}[s]
}

// Test is a row of the table: a test, a subtest, or a package that failed with no test to blame.
type Test struct {
	Package string
	Name    string // empty for a package
	Status  Status
	Elapsed time.Duration
	// Output has the output of the test and its subtests.
	Output *widgets.LogBuffer

	trouble string // what went wrong with a package
}

// Key tells the test from all others.
func (t Test) Key() string { return t.Package + " " + t.Name }

// Title is the test's name, or what went wrong with the package.
func (t Test) Title() string { return t.Name + t.trouble }

// Counts is how many rows have each status.
type Counts [statuses]int
