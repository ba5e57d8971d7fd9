// Listref runs the growth scenes with their lists in a tui.ListRef.
package main

import (
	"github.com/blocktui/blocktui/bench/growth/scenes"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

//go:generate go tool blocktui generate

var all = scenes.OfLists(newRows, newTicker)

func main() { scenes.Main(all) }

// Rows is a keyed list under a line of status.
type Rows struct {
	Items tui.ListRef[*scenes.Row]
	scenes.RowState
}

func newRows(items []*scenes.Row) (scenes.RowList, *scenes.RowState) {
	r := &Rows{}
	r.Items.Set(items)
	return r, &r.RowState
}

// Swap implements [scenes.RowList].
func (r *Rows) Swap() { r.Items.Swap(1, r.Items.Len()-2) }

// Insert implements [scenes.RowList].
func (r *Rows) Insert() { r.Items.Insert(0, &scenes.Row{ID: r.Items.Len()}) }

// Ticker is a sorted table in which one price changes.
type Ticker struct {
	Quotes tui.ListRef[scenes.Quote]
	Sort   widgets.Sort
}

func newTicker(quotes []scenes.Quote, sort widgets.Sort) tui.Node {
	t := &Ticker{Sort: sort}
	t.Quotes.Set(quotes)
	return t
}

func (t *Ticker) press() {
	quote := t.Quotes.At(0)
	quote.Price++
	t.Quotes.SetAt(0, quote)
}
