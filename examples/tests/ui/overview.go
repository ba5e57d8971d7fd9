package ui

import (
	"cmp"
	"strings"

	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Overview is the first screen, from overview.tui.
type Overview struct {
	Session *Session
	Keymap  *tui.Keymap

	current    tui.Ref[results.Test] // the selected one
	filter     tui.Ref[string]
	onlyFailed tui.Ref[bool]
	where      func(results.Test) bool // made once, since a new func has the table filter all rows again

	ctx    *tui.Context
	table  *widgets.Table[results.Test]
	search tui.Element
}

// Setup is called by the app.
func (o *Overview) Setup(ctx *tui.Context) {
	o.ctx = ctx
	o.where = func(test results.Test) bool { return !o.onlyFailed.Get() || test.Status < results.Skipped }
}

var failuresFirst = widgets.Sort{Column: "Status"}

// selected returns the test that the cursor is on, if there is one.
func (o *Overview) selected() []results.Test {
	if at := o.table.Position(); at >= 0 {
		return []results.Test{o.table.At(at)}
	}
	return nil
}

// chosen returns the checked tests or, with none, the selected one.
func (o *Overview) chosen() []results.Test {
	if tests := o.table.CheckedItems(); len(tests) > 0 {
		return tests
	}
	return o.selected()
}

func (o *Overview) rerun() {
	if tests := o.chosen(); len(tests) > 0 {
		o.Session.rerun(tests)
	}
}

func (o *Overview) rerunFailed() {
	if tests := o.Session.results.Failures(); len(tests) > 0 {
		o.Session.rerun(tests)
	}
}

func (o *Overview) rerunAll() { o.Session.rerun(nil) }

func (o *Overview) open(test results.Test) {
	widgets.ScreensOf(o.ctx).Push(&Output{Session: o.Session, Test: test})
}

func (o *Overview) openSelected() {
	for _, test := range o.selected() {
		o.open(test)
	}
}

func (o *Overview) openPackage() {
	for _, test := range o.selected() {
		o.open(results.Test{Package: test.Package, Output: o.Session.results.Output(test.Package)})
	}
}

func (o *Overview) copyNames() {
	var names []string
	for _, test := range o.chosen() {
		names = append(names, cmp.Or(test.Name, test.Package))
	}
	if len(names) > 0 {
		o.ctx.Copy(strings.Join(names, "\n"))
	}
}

func (o *Overview) copyCommand() {
	if tests := o.chosen(); len(tests) > 0 {
		o.ctx.Copy(o.Session.commands(tests))
	}
}

// menu shows each item's key as the user's keymap has it.
func (o *Overview) menu() []widgets.MenuItem {
	item := func(label, binding string, run func()) widgets.MenuItem {
		return widgets.MenuItem{Label: label, Hint: strings.Join(o.Keymap.Keys(binding), ", "), Run: run}
	}
	return []widgets.MenuItem{
		item("Show output", "list:activate", o.openSelected),
		item("Show the package's output", "tests:package-output", o.openPackage),
		{Label: "Copy", Items: []widgets.MenuItem{
			item("Name", "tests:copy-name", o.copyNames),
			item("Command", "tests:copy-command", o.copyCommand),
		}},
		{Separator: true},
		item("Run again", "tests:rerun", o.rerun),
		item("Run the failed", "tests:rerun-failed", o.rerunFailed),
		item("Run all", "tests:rerun-all", o.rerunAll),
	}
}

func (o *Overview) whyEmpty() string {
	switch {
	case o.Session.results.Tests.Len() > 0:
		return "No tests match"
	case o.Session.running.Get():
		return "Building…"
	}
	return "No tests in " + strings.Join(o.Session.Packages, " ")
}
