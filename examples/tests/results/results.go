// Package results follows the events of go test, and keeps a row for each test. An event costs the same however many there are.
package results

import (
	"maps"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Results is the tests of all runs so far. The zero value is empty.
type Results struct {
	Tests  tui.ListRef[Test]
	Counts tui.Ref[Counts]

	rows     []*row // in step with Tests
	packages map[string]*pkg
	builds   map[string]string // the compiler's output, by import path
	run      int               // counts runs
}

// row is a test with what the table does not show.
type row struct {
	Test
	index    int
	parent   *row
	children []*row
	run      int  // the last that it took part in
	failed   bool // in that run, which under -count may also have passed it
	obsolete bool // a run that would have had it did not
}

type pkg struct {
	rows   map[string]*row // by name; the package's own is under ""
	output widgets.LogBuffer
	loose  widgets.LogBuffer // the output that belongs to no test
}

// Output returns all that a package printed in its last run.
func (r *Results) Output(path string) *widgets.LogBuffer { return &r.pkg(path).output }

func (r *Results) pkg(path string) *pkg {
	if r.packages == nil {
		r.packages = map[string]*pkg{}
	}
	if r.packages[path] == nil {
		r.packages[path] = &pkg{rows: map[string]*row{}}
	}
	return r.packages[path]
}

// row returns the row of a test, which it adds if there is none.
func (r *Results) row(path, name string) *row {
	p := r.pkg(path)
	if known := p.rows[name]; known != nil {
		return known
	}
	added := &row{Test: Test{Package: path, Name: name, Status: Queued, Output: new(widgets.LogBuffer)}, index: len(r.rows)}
	added.parent = p.parentOf(name)
	if added.parent != nil {
		added.parent.children = append(added.parent.children, added)
	}
	p.rows[name] = added
	r.rows = append(r.rows, added)
	r.Tests.Append(added.Test)
	r.count(Queued, 1)
	return added
}

// parentOf returns the nearest test above one. A subtest's own name may have slashes in it.
func (p *pkg) parentOf(name string) *row {
	for end := strings.LastIndexByte(name, '/'); end > 0; end = strings.LastIndexByte(name[:end], '/') {
		if parent := p.rows[name[:end]]; parent != nil {
			return parent
		}
	}
	return nil
}

func (r *Results) count(status Status, by int) {
	counts := r.Counts.Get()
	counts[status] += by
	r.Counts.Set(counts)
}

// show gives a row a status, and the table its present values.
func (r *Results) show(t *row, status Status) {
	r.count(t.Status, -1)
	r.count(status, 1)
	t.Status = status
	r.Tests.SetAt(t.index, t.Test)
}

// Begin queues the tests that a run will have: those given, with their subtests, or with none all.
func (r *Results) Begin(tests []Test) {
	r.run++
	r.builds = map[string]string{}
	if len(tests) == 0 {
		r.queue(r.rows)
	}
	for _, test := range tests {
		rows := r.pkg(test.Package).rows
		if test.Name == "" {
			r.queue(slices.Collect(maps.Values(rows)))
		} else if t := rows[test.Name]; t != nil {
			r.queue([]*row{t})
		}
	}
}

func (r *Results) queue(rows []*row) {
	for _, t := range rows {
		if t.Status != Queued {
			t.Elapsed = 0
			r.show(t, Queued)
			r.queue(t.children)
		}
	}
}

// End notes that the run is over, whether or not all its packages have reported.
// After a whole run, a test that is still queued is one that no longer exists.
func (r *Results) End(whole bool) {
	for _, t := range r.rows {
		switch {
		case t.Status == Queued && whole:
			t.obsolete = true
		case t.Status == Queued || t.Status == Running || t.Status == Paused:
			r.show(t, Stopped)
		}
	}
	r.dropObsolete()
}

func (r *Results) dropObsolete() {
	isObsolete := func(t *row) bool { return t.obsolete }
	for _, t := range slices.Backward(r.rows) {
		t.children = slices.DeleteFunc(t.children, isObsolete)
		if t.obsolete {
			r.Tests.Delete(t.index, t.index+1)
			r.count(t.Status, -1)
			delete(r.pkg(t.Package).rows, t.Name)
		}
	}
	r.rows = slices.DeleteFunc(r.rows, isObsolete)
	for i, t := range r.rows {
		t.index = i
	}
}

// Failures returns the failed tests that have no failed subtest to blame.
func (r *Results) Failures() (tests []Test) {
	for _, t := range r.rows {
		if t.Status == Failed && !t.hasFailedChild() {
			tests = append(tests, t.Test)
		}
	}
	return tests
}

func (t *row) hasFailedChild() bool {
	return slices.ContainsFunc(t.children, func(child *row) bool { return child.Status == Failed })
}

// StatusOf returns a test's present status, if it still has a row. It is reactive.
func (r *Results) StatusOf(test Test) (status Status, ok bool) {
	r.Counts.Get() // it changes with every status
	if t := r.pkg(test.Package).rows[test.Name]; t != nil {
		return t.Status, true
	}
	return 0, false
}
