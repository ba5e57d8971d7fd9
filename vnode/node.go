// Package vnode defines the virtual nodes that a render produces. It is data
// only: package block builds, mounts and patches them.
package vnode

import "strings"

// View is anything that can stand in a tree: a [Node] or a component.
type View interface {
	Render() View
}

// Node describes one part of the screen. The patcher never changes a node, so
// one can be shared between rows, components and apps.
type Node struct {
	Shape  ShapeFlag
	Flag   PatchFlag
	Hidden bool // takes no room and is not drawn, but stays mounted

	// Line and Column are the node's place in its template, where that is known.
	Line, Column int32

	Tag   string // the element's or component's name
	Key   Key
	Text  string // the content of a text, or the target of a teleport
	Class string
	Style string

	Props        []Prop
	DynamicProps []string // the props that FlagProps compares

	Children []*Node
	// DynamicChildren is, for a block, every node inside it that can change, in
	// the order that they were finished.
	DynamicChildren []*Node
	Site            Site

	Component View
	// Scope, if set, replaces the enclosing scope for this node and those inside it.
	Scope *Scope
}

// Render returns the node itself, which makes it a [View].
func (n *Node) Render() View { return n }

// VNode returns the node itself. Types that wrap a node have the same method,
// which tells them from components.
func (n *Node) VNode() *Node { return n }

// IsBlock reports whether the node opens a block.
func (n *Node) IsBlock() bool { return n.Site.Source != nil }

// Prop is a named value on an element. On a component it passes through to the root element.
type Prop struct {
	Name  string
	Value any
}

// RefProp names the prop whose value receives the mounted element or component.
const RefProp = "ref"

// OuterMark is appended to the name of a listener or ref for each component
// that it passes through, so that it joins the root's own and does not replace it.
const OuterMark = "^"

// IsListener reports whether a prop's name has the form "onPress".
func IsListener(name string) bool {
	event, ok := strings.CutPrefix(name, "on")
	return ok && event != "" && 'A' <= event[0] && event[0] <= 'Z'
}

// Scope is a component type's stylesheet. Scopes are compared by pointer.
type Scope struct {
	Name, File, CSS string
	Line, Column    int // where CSS starts in File
}

// Source is one version of one template. Sources are compared by pointer.
type Source struct {
	Scope  *Scope
	Format int // the version of generated code that the template was written in
}

// Site is the place in a template that opens a block. Blocks from one site have
// the same structure, and a site keys each branch of a condition.
type Site struct {
	Source *Source
	ID     int
}
