package dashboard

import (
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// processView is how the user has chosen to see the processes.
type processView struct {
	filter tui.Ref[string]
	sort   tui.Ref[widgets.Sort]
}

func newProcessView() *processView {
	view := &processView{}
	view.sort.Set(widgets.Sort{Column: cpuColumn, Descending: true})
	return view
}

// Processes is the table of processes, with its filter.
type Processes struct {
	Feeds *feeds
	View  *processView

	matches *tui.Computed[[]process]
	columns *tui.Computed[[]processColumn]
	// The table follows a selected process wherever it moves, so none is selected until the user asks.
	selected tui.Ref[int]
	resets   tui.Ref[int] // the table's key: a new one starts at the top
	opened   tui.Ref[*process]

	ctx           *tui.Context
	search, table tui.Element
}

// Setup is called by the app.
func (p *Processes) Setup(ctx *tui.Context) {
	p.ctx = ctx
	p.selected.Set(-1)
	p.matches = tui.NewComputed(ctx, func() []process {
		return matching(p.Feeds.processes.figures.Get(), p.View.filter.Get())
	})
	p.columns = tui.NewComputed(ctx, func() []processColumn { return columnsFor(ctx.Size().X) })
	tui.Watch(ctx, p.matches.Get, p.dropLostSelection)
}

// dropLostSelection keeps the table from selecting, and following, a neighbour of a process that has gone.
func (p *Processes) dropLostSelection(now, before []process) {
	at := p.selected.Get()
	if at >= 0 && at < len(before) && !slices.ContainsFunc(now, func(other process) bool { return other.PID == before[at].PID }) {
		p.selected.Set(-1)
	}
}

// matching returns the processes that hold every word of a filter.
func matching(all []process, filter string) []process {
	if strings.TrimSpace(filter) == "" {
		return all
	}
	matches := widgets.Matcher(filter)
	return slices.DeleteFunc(slices.Clone(all), func(p process) bool {
		return !matches(strings.Join([]string{pidOf(p), p.Name, p.User, p.Command}, " "))
	})
}

func pidOf(p process) string { return strconv.Itoa(int(p.PID)) }

func (p *Processes) tally() string {
	all := count(len(p.Feeds.processes.figures.Get()))
	if strings.TrimSpace(p.View.filter.Get()) == "" {
		return all
	}
	return count(len(p.matches.Get())) + " of " + all
}

func (p *Processes) open(chosen process) { p.opened.Set(&chosen) }

// openSelected opens the top row while none is selected.
func (p *Processes) openSelected() {
	switch matches, at := p.matches.Get(), p.selected.Get(); {
	case at >= 0 && at < len(matches):
		p.open(matches[at])
	case len(matches) > 0:
		p.open(slices.MinFunc(matches, orderOf(p.View.sort.Get())))
	}
}

func (p *Processes) reset() {
	p.View.filter.Set("")
	p.selected.Set(-1)
	p.resets.Set(p.resets.Get() + 1)
}
