package dashboard

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
)

// Details is a dialog that follows one process.
type Details struct {
	Feeds   *feeds
	Process monitor.Process // as it was when it was chosen
	OnClose func()

	details *feed[monitor.Details]
}

// Setup is called by the app.
func (d *Details) Setup(ctx *tui.Context) {
	d.details = follow(ctx, d.Feeds, d.Feeds.machine.Details(d.Process.PID))
}

type fact struct{ name, value string }

func (d *Details) facts() []fact {
	all := d.Feeds.processes.figures.Get()
	at := slices.IndexFunc(all, func(p process) bool { return p.PID == d.Process.PID })
	if at < 0 {
		return []fact{{"PID", pidOf(d.Process)}, {"State", "ended"}, {"Command", d.Process.Command}}
	}
	p, more := all[at], d.details.figures.Get()
	detail := func(value string) string { return cmp.Or(d.details.trouble.Get(), value) }
	return []fact{
		{"PID", pidOf(p)}, {"Parent", detail(count(more.Parent))}, {"User", p.User}, {"State", detail(more.State)},
		{"Running for", detail(span(more.Age))}, {"CPU %", share(p.CPU)}, {"CPU time", span(p.Time)},
		{"Memory", size(p.Memory)}, {"Threads", count(p.Threads)}, {"Open files", detail(count(more.OpenFiles))},
		{"Program", detail(more.Program)}, {"Folder", detail(more.Folder)}, {"Command", p.Command},
	}
}
