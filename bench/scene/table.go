package scene

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
)

// The table's size, and the cells between its columns.
const (
	TableRows = 1000
	TableGap  = 2
)

// Titles head the table's columns.
var Titles = [...]string{"order", "customer", "region", "product", "invoice", "status"}

// Row is one row of the table. No two rows are equal in any column.
type Row = [len(Titles)]string

// Table is rows under a header, sorted by one column, whose title is marked.
type Table struct {
	Rows        []Row
	SortedBy    int
	ColumnWidth int
	height      int
}

// NewTable returns the table's first state for a w by h screen.
func NewTable(w, h int) *Table {
	words := strings.Fields("amber birch cedar delta ember fjord grove harbor inlet juniper kestrel lagoon")
	random := rand.New(rand.NewPCG(3, 4))
	t := &Table{Rows: make([]Row, TableRows), SortedBy: -1, ColumnWidth: w/len(Titles) - TableGap, height: h}
	for column := range Titles {
		for i, n := range random.Perm(TableRows) {
			t.Rows[i][column] = fmt.Sprintf("%s-%04d", words[random.IntN(len(words))], n)
		}
	}
	t.Sort()
	return t
}

// TableFromArgs returns the table if the contestant's command line asks for it, or else nil.
func TableFromArgs(w, h int) *Table {
	if os.Args[1] != "table" {
		return nil
	}
	return NewTable(w, h)
}

// Sort orders the rows by the next column.
func (t *Table) Sort() {
	t.SortedBy = (t.SortedBy + 1) % len(Titles)
	slices.SortFunc(t.Rows, func(a, b Row) int { return cmp.Compare(a[t.SortedBy], b[t.SortedBy]) })
}

// Header returns the titles as they are shown.
func (t *Table) Header() Row {
	header := Titles
	header[t.SortedBy] += " ▲"
	return header
}

// Words returns the titles and all cells, for a contestant that is not written in Go.
func (t *Table) Words() string {
	var words strings.Builder
	for _, row := range append([]Row{Titles}, t.Rows...) {
		fmt.Fprintln(&words, strings.Join(row[:], " "))
	}
	return words.String()
}

// Lines is the text that the screen must show.
func (t *Table) Lines() []string {
	lines := make([]string, 0, t.height)
	for _, row := range append([]Row{t.Header()}, t.Rows[:t.height-1]...) {
		var line strings.Builder
		for _, text := range row {
			fmt.Fprintf(&line, "%-*s", t.ColumnWidth+TableGap, text)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return lines
}
