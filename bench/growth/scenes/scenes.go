// Package scenes holds apps that are written the ordinary way, and that can be made at any size. Each answers
// a key with one small change, whose cost should not depend on the size. It uses only released API.
package scenes

import (
	"fmt"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

//go:generate go tool blocktui generate

// Scene is an app that answers a key with one small change that shows.
type Scene struct {
	Name string
	Size int // the smallest
	Unit string
	Key  string
	Make func(size int) tui.Node
}

// Others are the scenes that have only one form.
var Others = []Scene{
	{"transcript", 100, "notes", "x", newTranscript},
	{"markdown", 2, "KB", "x", newStream},
	{"code-fence", 2, "KB", "x", newFence},
	{"long-line", 10, "KB", "x", newEditor},
	{"tree", 1000, "rows", " ", newTree},
	{"wrapped-log", 1000, "lines", "x", newLog},
}

// Row is a member of a RowList.
type Row struct {
	ID    int
	Value tui.Ref[int]
}

// RowList is a keyed list of rows under a line of status.
type RowList interface {
	tui.Node
	// Swap exchanges the second row and the last but one.
	Swap()
	// Insert adds a first row.
	Insert()
}

// RowState is what a RowList has besides its rows.
type RowState struct {
	Selected tui.Ref[int]
	Keys     tui.Ref[int]
	Press    func()
}

// Quote is a row of a sorted table, in which the price of the first changes.
type Quote struct {
	Name  string
	Price int
}

// OfLists returns the scenes that come in a form for each way to hold a list.
func OfLists(newRows func([]*Row) (RowList, *RowState), newTicker func([]Quote, widgets.Sort) tui.Node) []Scene {
	rows := func(name string, change func(list RowList, state *RowState, fourth *Row)) Scene {
		return Scene{name, 100, "rows", "x", func(n int) tui.Node {
			items := make([]*Row, n)
			for i := range items {
				items[i] = &Row{ID: i}
			}
			fourth := items[3]
			list, state := newRows(items)
			state.Press = func() { change(list, state, fourth) }
			return list
		}}
	}
	next := func(n int) int { return n + 1 }
	return []Scene{
		rows("row-ref", func(_ RowList, _ *RowState, fourth *Row) { fourth.Value.Update(next) }),
		rows("row-select", func(_ RowList, s *RowState, _ *Row) { s.Selected.Set((s.Selected.Get() + 1) % 20) }),
		rows("row-swap", func(list RowList, _ *RowState, _ *Row) { list.Swap() }),
		rows("row-insert", func(list RowList, _ *RowState, _ *Row) { list.Insert() }),
		rows("beside-rows", func(_ RowList, s *RowState, _ *Row) { s.Keys.Update(next) }),
		{"table-cell", 1000, "rows", "x", func(n int) tui.Node {
			quotes := make([]Quote, n)
			for i := range quotes {
				quotes[i] = Quote{fmt.Sprint("share ", i), i * 7919 % n}
			}
			quotes[0].Price = n
			return newTicker(quotes, widgets.Sort{Column: "Price", Descending: true})
		}},
	}
}
