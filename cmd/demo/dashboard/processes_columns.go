package dashboard

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/widgets"
)

type (
	process       = monitor.Process
	processColumn = widgets.Column[process]
)

const cpuColumn = "CPU %"

// Widths are fixed, so that columns stay still from one reading to the next.
var processColumns = []struct {
	from int // the narrowest screen that shows it
	processColumn
}{
	{40, processColumn{
		Title: "PID", Width: 7, Align: widgets.AlignRight, Class: muted, Text: pidOf,
		Compare: by(func(p process) int32 { return p.PID }),
	}},
	{0, processColumn{
		Title: "Name", Flex: 1, MaxWidth: 24, Text: func(p process) string { return cmp.Or(p.Name, unavailable) },
		Compare: by(func(p process) string { return strings.ToLower(p.Name) }),
	}},
	{70, processColumn{
		Title: "User", Width: 9, Class: muted, Text: func(p process) string { return cmp.Or(p.User, unavailable) },
		Compare: by(func(p process) string { return p.User }),
	}},
	{0, processColumn{
		Title: cpuColumn, Width: 7, Align: widgets.AlignRight, Descending: true, Class: heat,
		Text: func(p process) string { return share(p.CPU) },
		// Most processes are idle, and among those the large ones matter most.
		Compare: func(a, b process) int { return cmp.Or(cmp.Compare(a.CPU, b.CPU), cmp.Compare(a.Memory, b.Memory)) },
	}},
	{130, processColumn{Width: barWidth, Unsortable: true, Class: heat, Text: bar}},
	{50, processColumn{
		Title: "Memory", Width: 8, Align: widgets.AlignRight, Descending: true,
		Text:    func(p process) string { return size(p.Memory) },
		Compare: by(func(p process) float64 { return p.Memory }),
	}},
	{110, processColumn{
		Title: "Threads", Width: 9, Align: widgets.AlignRight, Descending: true, Class: muted,
		Text: func(p process) string { return count(p.Threads) }, Compare: by(func(p process) int { return p.Threads }),
	}},
	{100, processColumn{
		Title: "Time", Width: 8, Align: widgets.AlignRight, Descending: true, Class: muted,
		Text: func(p process) string { return span(p.Time) }, Compare: by(func(p process) int64 { return int64(p.Time) }),
	}},
	{76, processColumn{
		Title: "Command", Flex: 2, Class: muted, Text: func(p process) string { return p.Command },
		Compare: by(func(p process) string { return p.Command }),
	}},
}

func columnsFor(screenWidth int) (columns []processColumn) {
	for _, c := range processColumns {
		if screenWidth >= c.from {
			columns = append(columns, c.processColumn)
		}
	}
	return columns
}

// orderOf returns how the table orders its rows under a sort.
func orderOf(sort widgets.Sort) func(a, b process) int {
	all := columnsFor(math.MaxInt)
	compare := all[max(slices.IndexFunc(all, func(c processColumn) bool { return c.Title == sort.Column }), 0)].Compare
	if sort.Descending {
		return func(a, b process) int { return compare(b, a) }
	}
	return compare
}

func by[K cmp.Ordered](key func(process) K) func(a, b process) int {
	return func(a, b process) int { return cmp.Compare(key(a), key(b)) }
}

func muted(process) string { return "muted" }

func heat(p process) string {
	switch {
	case p.CPU >= 90:
		return "error"
	case p.CPU >= 50:
		return "warning"
	case p.CPU >= 0.05:
		return "success"
	}
	return "muted"
}

const barWidth = 12

// bar draws a process's use of one core, to half a cell.
func bar(p process) string {
	halves := int(math.Ceil(min(max(p.CPU, 0), 100) / 100 * 2 * barWidth))
	return strings.Repeat("━", halves/2) + strings.Repeat("╸", halves%2)
}
