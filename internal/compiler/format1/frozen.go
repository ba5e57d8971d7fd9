// Package format1 is code that was generated in format 1, from the templates in
// testdata. It is never generated again: it shows that what users have committed
// goes on compiling and running.
package format1

import "github.com/blocktui/blocktui/tui"

// Shelf uses most directives.
type Shelf struct {
	Books  tui.Ref[[]Book]
	Query  tui.Ref[string]
	Picked tui.Ref[int]
	Stock  map[string]int
	List   tui.Element
}

// Book is a row of the shelf.
type Book struct {
	ID    int
	Title string
}

// Frame has a prop and each kind of slot.
type Frame struct {
	Name    string
	Content tui.Node
	Footer  tui.Slot[int]
}
