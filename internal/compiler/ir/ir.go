// Package ir is the tree that the transforms make and both back ends read.
// Every choice that shapes the block tree (flags, blocks, hoists, caches) is
// made before this point, so the back ends cannot disagree on one.
package ir

import (
	"go/ast"
	"go/token"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// Template is a compiled file.
type Template struct {
	File    *source.File
	Root    Node
	Imports []expr.Import
	Style   *syntax.Fragment // nil without a <style>

	Hoists     []*Hoist
	Components []*Element   // every use of a component by its tag
	Names      []*ast.Ident // the first use of each name that only a field, a method or the package can give
	// Cures says, by position, what to do about a name should it prove unknown.
	Cures map[token.Pos]string
	// Warnings holds a *source.Error for each thing that compiles but is almost surely not meant.
	Warnings []error
}

// Node is an *Element, *Text, *Fragment, *Empty, *If, *For, *Once, *Memo,
// *Outlet or *Hoist, or among a component's slots a *Slot.
type Node interface{ node() }

func (*Element) node()  {}
func (*Text) node()     {}
func (*Fragment) node() {}
func (*Empty) node()    {}
func (*If) node()       {}
func (*For) node()      {}
func (*Once) node()     {}
func (*Memo) node()     {}
func (*Outlet) node()   {}
func (*Hoist) node()    {}
func (*Slot) node()     {}

// Site numbers a block, from 1. Zero means that the node opens none.
type Site int

// Cache numbers a value that is kept between renders, from 1. Zero means that
// it is made anew for each.
type Cache int

// Element is a box, a text, a span or a component.
type Element struct {
	Pos       int
	Tag       string
	Component bool
	Is        *expr.Expr // of <component :is>

	Site         Site
	Flag         vnode.PatchFlag
	DynamicProps []string

	Key          *expr.Expr
	Class, Style []Part
	Show         *expr.Expr
	Ref          *Ref
	Props        []*Prop
	Listeners    []*Listener
	Spreads      []*Spread

	Text     []Part // the content, if it is text alone
	Children []Node
	Slots    []Node // a *Slot, or an *If or *For around slots
}

// Part is a piece of a text, a class or a style: Static, unless Value is set.
type Part struct {
	Static string
	Value  *expr.Expr
}

// Static returns the text of parts, if it is known before the template runs.
// Neighbouring static parts are always merged.
func Static(parts []Part) (text string, ok bool) {
	if len(parts) == 0 {
		return "", true
	}
	return parts[0].Static, len(parts) == 1 && parts[0].Value == nil
}

// Text is a run of text beside other children.
type Text struct {
	Pos   int
	Parts []Part
	Site  Site
	Flag  vnode.PatchFlag
}

// Fragment is a block of children with no element of its own.
type Fragment struct {
	Site     Site
	Key      *expr.Expr
	Children []Node
}

// Empty holds the place of content that is absent.
type Empty struct{ Site Site }

// If is a chain of branches. Each is a block, and the last has no condition,
// except around slots.
type If struct{ Branches []Branch }

// Branch is one arm of an If.
type Branch struct {
	Condition *expr.Expr
	Node      Node
}

// For is a loop.
type For struct {
	*expr.Loop
	Site Site
	Flag vnode.PatchFlag
	Key  *expr.Expr // of each row; may be nil
	Row  Node
	// Captured names the loop and slot variables from around it that its rows use.
	Captured []string
}

// Once is built on the first render only.
type Once struct {
	Cache Cache
	Node  Node
}

// Memo is a block that is built again only when one of Deps has changed.
type Memo struct {
	Cache Cache
	Deps  []*expr.Expr
	// Loops are those around it in the same render, outermost first. It is kept
	// for each of their rows, which are known by their key or else their index.
	Loops []*For
	Node  Node
}

// Hoist is static content that is built once and shared.
type Hoist struct {
	Index int    // in Template.Hoists
	Nodes []Node // static elements and texts; just one, unless it is a run
	Run   bool   // it is long enough to be worth mounting by cloning
}

// Slot is content for a component.
type Slot struct {
	Pos     int
	Name    string     // DefaultSlot, if it has none
	Dynamic *expr.Expr // of #[name]
	Params  *expr.Params
	Site    Site
	Cache   Cache
	Root    Node // a block, or a *Hoist, which is the content itself
}

// DefaultSlot is the name of the field that takes a component's children.
const DefaultSlot = "content"

// Outlet is a <slot>.
type Outlet struct {
	Pos      int
	Name     string
	Site     Site
	Value    *expr.Expr // of v-bind: all that a scoped slot is given
	Props    []*Prop    // or its fields, one by one
	Fallback Node
}

// Ref is the place that receives an element or a component.
type Ref struct {
	Target *expr.Expr
	Cache  Cache
}

// Listener is an @event, the writing half of a v-model, or both.
type Listener struct {
	Pos       int
	Event     string
	Dynamic   *expr.Expr // of @[event]
	Modifiers string     // each with its dot
	Handlers  []*expr.Handler
	Model     bool
	Cache     Cache
}

// Description returns what the listener tells users about itself.
func (l *Listener) Description() string { return l.Handlers[len(l.Handlers)-1].Description }

// Model is a v-model with modifiers, which act on a prop that is a string.
type Model struct {
	Listener           *Listener
	Trim, Number, Lazy bool
}

// Spread is a v-bind with a dynamic name, or with none and a map of props.
type Spread struct {
	Name   *expr.Expr // may be nil
	Value  *expr.Expr
	Except []string // the props written after it, which win
}
