package layout_test

import (
	"fmt"

	"github.com/blocktui/blocktui/layout"
)

// A label is ASCII text that may wrap anywhere.
type label string

func (l label) Widths() (minContent, maxContent int) { return 1, len(l) }
func (l label) Height(width int) int                 { return (len(l) + width - 1) / width }

func Example() {
	var screen, sidebar, status layout.Box
	screen.SetStyle(&layout.Style{Direction: layout.Row, ColumnGap: layout.Cells(1)})
	sidebar.SetStyle(&layout.Style{Width: layout.Percent(25), Border: layout.All[uint8](1)})
	status.SetStyle(&layout.Style{AlignSelf: layout.AlignCenter})
	status.SetContent(label("7 jobs"))
	screen.InsertAfter(&sidebar, nil)
	screen.InsertAfter(&status, &sidebar)

	var engine layout.Engine
	fmt.Println(engine.Layout(&screen, 80, 25), "laid out:", sidebar.Rect(), status.Rect())

	status.SetContent(label("8 jobs"))
	fmt.Println(engine.Layout(&screen, 80, 25), "laid out")
	// Output:
	// 3 laid out: (0,0)-(20,25) (21,12)-(27,13)
	// 0 laid out
}

func ExampleGrid() {
	var page, head, main layout.Box
	page.SetStyle(&layout.Style{Display: layout.DisplayGrid, Grid: &layout.Grid{
		Columns: layout.Tracks(layout.Cells(20), layout.Fr(1)),
		Rows:    layout.Tracks(layout.Cells(3), layout.Fr(1)),
		Areas:   [][]string{{"head", "head"}, {".", "main"}},
	}})
	head.SetStyle(&layout.Style{Row: layout.Area("head"), Column: layout.Area("head")})
	main.SetStyle(&layout.Style{Row: layout.Area("main"), Column: layout.Area("main")})
	page.InsertAfter(&head, nil)
	page.InsertAfter(&main, &head)

	new(layout.Engine).Layout(&page, 80, 24)
	fmt.Println(head.Rect(), main.Rect())
	// Output: (0,0)-(80,3) (20,3)-(80,24)
}
