// Package library is two templates, and the code that was generated from them in format 1.
package library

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
