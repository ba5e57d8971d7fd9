// Package dashboard is the demo's screen. Each component is a template, and a Go file of the same name for its logic.
package dashboard

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

import (
	"cmp"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Dashboard is the root component. Its zero value shows the sample machine.
type Dashboard struct {
	Machine  *monitor.Machine
	Interval time.Duration // between readings; the default is a second
	Theme    string        // the first theme, one of [ThemeNames]

	page     tui.Ref[string]
	helpOpen tui.Ref[bool]
	flashing tui.Ref[bool]

	// These outlive the pages that show them.
	feeds     *feeds
	processes *processView
	frames    *frameLog

	ctx      *tui.Context
	theme    int
	commands []widgets.Command // the palette lists these, and the keys that have a description
}

// Setup is called by the app.
func (d *Dashboard) Setup(ctx *tui.Context) {
	machine := d.Machine
	if machine == nil {
		machine = monitor.Sample()
	}
	d.ctx = ctx
	d.feeds = watchMachine(ctx, machine, cmp.Or(d.Interval, time.Second))
	d.processes = newProcessView()
	d.frames = logFrames(ctx, d.flashing.Get)
	d.page.Set("overview")
	d.setTheme(themeNamed(d.Theme))
	for i, theme := range themes {
		d.commands = append(d.commands, widgets.Command{Title: "Use the " + theme.name + " theme", Run: func() { d.setTheme(i) }})
	}
	d.commands = append(d.commands, widgets.Command{Title: "Quit", Run: ctx.Quit})
}

func (d *Dashboard) setTheme(index int) {
	d.theme = index % len(themes)
	d.ctx.SetTheme(themes[d.theme].Theme)
}

func (d *Dashboard) toggleFlash() {
	d.flashing.Set(!d.flashing.Get())
	d.ctx.SetRepaintFlash(d.flashing.Get())
}
