package tui

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// Node is anything that can be rendered: what the helpers return, or a
// component. Nil shows nothing. As a component's field, it is a slot.
type Node = vnode.View

// Slot is a scoped slot: a field whose content the component builds from a value.
type Slot[T any] = block.ScopedSlot[T]

// Func is a part of a render that runs alone when a ref that it reads changes.
type Func = block.Func

// Box returns a flex container, a column unless it is styled otherwise.
func Box(children ...Node) *Tag { return newTag("box", "", children) }

// Text returns a paragraph: content, and then any spans.
func Text(content string, spans ...Node) *Tag { return newTag("text", content, spans) }

// Textf returns a paragraph formatted as by [fmt.Sprintf].
func Textf(format string, args ...any) *Tag { return Text(fmt.Sprintf(format, args...)) }

// Span returns a part of a text that can have a style of its own.
func Span(content string, spans ...Node) *Tag { return newTag("span", content, spans) }

func newTag(name, text string, children []Node) *Tag {
	return &Tag{node: vnode.Node{Shape: vnode.ShapeElement, Tag: name, Text: text, Children: nodesOf(children)}}
}

func nodesOf(children []Node) []*vnode.Node {
	if len(children) == 0 {
		return nil
	}
	nodes := make([]*vnode.Node, len(children))
	for i, child := range children {
		nodes[i] = block.NodeOf(child)
	}
	return nodes
}

// Use lets a component take a key, and a class, style, props and listeners for its root element.
func Use(component Node) *Tag {
	tag := &Tag{node: *block.NodeOf(component)}
	tag.node.Props = slices.Clip(tag.node.Props) // they may be another tag's
	return tag
}

// Is is [Use] for a component that the caller holds on to. Another one of the
// same type replaces it, where Use would hand it the other's props.
func Is(component Node) *Tag {
	tag := Use(component)
	if key := block.Identity(component); !key.IsZero() {
		tag.node.Key = key
	}
	return tag
}

// Group returns several nodes as one, with no element around them.
func Group(children ...Node) Node {
	return &vnode.Node{Shape: vnode.ShapeFragment, Children: nodesOf(children)}
}

// If returns then when condition holds, and nothing otherwise.
func If(condition bool, then Node) Node {
	if condition {
		return then
	}
	return nil
}

// Or returns content, or else fallback for as long as content has neither an element nor
// a component in it. It is a template's <slot> with children of its own.
func Or(content, fallback Node) Node {
	return block.Template(func(b *block.Builder) *vnode.Node { return b.EmbedOr(1, content, fallback) })
}

// For returns a row for each item. Rows that have keys keep their elements and
// state when the items move.
func For[T any](items []T, row func(item T, index int) Node) Node {
	rows := make([]*vnode.Node, len(items))
	for i, item := range items {
		rows[i] = block.NodeOf(row(item, i))
	}
	return &vnode.Node{Shape: vnode.ShapeFragment, Children: rows}
}

// Static marks a node that is built once and kept, such as a package's variable.
// No patch looks inside it again. Components in it still update themselves.
func Static(node Node) Node {
	return &vnode.Node{
		Shape:    vnode.ShapeFragment | vnode.ShapeWrapper | vnode.ShapeRetained,
		Children: []*vnode.Node{block.NodeOf(node)},
	}
}
