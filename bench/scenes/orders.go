package main

import (
	"github.com/blocktui/blocktui/bench/scene"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Orders is a table, which sorts itself by its next column on s.
type Orders struct {
	Data *scene.Table

	Columns []widgets.Column[scene.Row]
	Sort    widgets.Sort
}

// Setup is called by the app.
func (o *Orders) Setup(*tui.Context) {
	for i, title := range scene.Titles {
		o.Columns = append(o.Columns, widgets.Column[scene.Row]{
			Title: title, Width: o.Data.ColumnWidth, Text: func(row scene.Row) string { return row[i] },
		})
	}
	o.Sort.Column = scene.Titles[o.Data.SortedBy]
}
