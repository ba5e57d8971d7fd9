// Slice runs the growth scenes with their lists in plain slices. It also builds against the release.
package main

import (
	"github.com/blocktui/blocktui/bench/growth/scenes"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

//go:generate go tool blocktui generate

var all = append(scenes.OfLists(newRows, newTicker), scenes.Others...)

func main() { scenes.Main(all) }

// Rows is a keyed list under a line of status.
type Rows struct {
	Items tui.Ref[[]*scenes.Row]
	scenes.RowState
}

func newRows(items []*scenes.Row) (scenes.RowList, *scenes.RowState) {
	r := &Rows{}
	r.Items.Set(items)
	return r, &r.RowState
}

// Swap implements [scenes.RowList].
func (r *Rows) Swap() {
	items := r.Items.Get()
	items[1], items[len(items)-2] = items[len(items)-2], items[1]
	r.Items.Set(items)
}

// Insert implements [scenes.RowList].
func (r *Rows) Insert() {
	items := r.Items.Get()
	r.Items.Set(append([]*scenes.Row{{ID: len(items)}}, items...))
}

// Ticker is a sorted table in which one price changes.
type Ticker struct {
	Quotes tui.Ref[[]scenes.Quote]
	Sort   widgets.Sort
}

func newTicker(quotes []scenes.Quote, sort widgets.Sort) tui.Node {
	t := &Ticker{Sort: sort}
	t.Quotes.Set(quotes)
	return t
}

func (t *Ticker) press() {
	quotes := t.Quotes.Get()
	quotes[0].Price++
	t.Quotes.Set(quotes)
}
