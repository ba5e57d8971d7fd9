package ui

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/tui"
)

// Output is the screen for what a test printed, or with no name a package, from output.tui.
type Output struct {
	Session *Session
	Test    results.Test

	finding tui.Ref[bool]
	query   tui.Ref[string]
	matches tui.Ref[string]
	unwrap  tui.Ref[bool]

	ctx         *tui.Context
	search, log tui.Element
}

// Setup is called by the app.
func (o *Output) Setup(ctx *tui.Context) { o.ctx = ctx }

// ScreenTitle names the screen for a screen reader.
func (o *Output) ScreenTitle() string {
	return strings.TrimSpace(o.Test.Title() + " " + o.Test.Package)
}

// status follows the test through later runs.
func (o *Output) status() string {
	if status, ok := o.Session.results.StatusOf(o.Test); ok {
		return status.String()
	}
	return ""
}

func (o *Output) showMatches(current, count int) {
	o.matches.Set(fmt.Sprintf("%d of %d", current, count))
}

func (o *Output) openFind() {
	o.finding.Set(true)
	o.search.Focus()
}

func (o *Output) closeFind() {
	o.finding.Set(false)
	o.query.Set("")
	o.log.Focus()
}

func (o *Output) rerun() { o.Session.rerun([]results.Test{o.Test}) }

func (o *Output) copyAll() { o.ctx.Copy(strings.Join(o.Test.Output.Lines(), "\n")) }
