package block

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/vnode"
)

// Format is the newest version of generated code that this package runs.
const Format = 1

// Template is a render that opens blocks. A component's Render returns one, and
// the renderer calls it with the instance's builder.
type Template func(*Builder) *vnode.Node

// Render returns the template itself, which makes it a [vnode.View].
func (t Template) Render() vnode.View { return t }

// Builder makes the nodes of one component's renders, and collects those that
// can change into the innermost open block. Its nodes are recycled after the
// patch: use each once, and keep none. The zero value works without a renderer.
type Builder struct {
	owner  *Instance
	source *vnode.Source
	*workspace
	cache cache
}

// Build runs a template outside a renderer and returns its root, for tools that
// show block trees. Components in it are not rendered.
func (b *Builder) Build(t Template) *vnode.Node {
	b.workspace = &workspace{retaining: true}
	return b.run(t)
}

func (b *Builder) run(t Template) *vnode.Node {
	// A panic may have left blocks open.
	b.collected, b.rows = b.collected[:0], b.rows[:0]
	if b.source == nil {
		b.source = &vnode.Source{}
	}
	root := t(b)
	b.cache.sweep()
	return root
}

// Use says which template is rendering, and gives its elements the source's
// scope. Blocks and caches from another source are not trusted.
func (b *Builder) Use(source *vnode.Source) {
	if source == b.source {
		return
	}
	if source.Format > Format {
		const message = "a template was generated in format %d, and this blocktui reads up to %d: upgrade blocktui"
		panic(fmt.Sprintf(message, source.Format, Format))
	}
	b.source, b.cache = source, cache{}
}

// Mark is an open block.
type Mark struct{ site, start int }

// Open opens a block. Site is a number that no other block in the template has.
func (b *Builder) Open(site int) Mark { return Mark{site, len(b.collected)} }

// Block closes a block with root as its node, and returns root:
//
//	b.Block(b.Open(0), b.Element(vnode.Node{Tag: "box"}, children...))
//
// Root must have been made by b since the block was opened.
func (b *Builder) Block(open Mark, root *vnode.Node) *vnode.Node {
	inside := b.collected[open.start:]
	if last := len(inside) - 1; last >= 0 && inside[last] == root {
		inside = inside[:last]
	}
	root.Site = vnode.Site{Source: b.source, ID: open.site}
	if !root.Flag.Has(listFlags) {
		root.DynamicChildren = b.keepNodes(inside)
	}
	b.collected = append(b.collected[:open.start], root)
	return root
}

const listFlags = vnode.FlagKeyedFragment | vnode.FlagUnkeyedFragment

// Element returns a box, text or span.
func (b *Builder) Element(n vnode.Node, children ...*vnode.Node) *vnode.Node {
	n.Shape = vnode.ShapeElement
	return b.finish(&n, children)
}

// Text returns a bare run of text, for use beside spans and components.
func (b *Builder) Text(text string, flag vnode.PatchFlag) *vnode.Node {
	return b.finish(&vnode.Node{Shape: vnode.ShapeText, Text: text, Flag: flag}, nil)
}

// Fragment returns children that have no element of their own.
func (b *Builder) Fragment(n vnode.Node, children ...*vnode.Node) *vnode.Node {
	n.Shape = vnode.ShapeFragment
	return b.finish(&n, children)
}

// Empty returns the block that holds a condition's place when no branch does.
func (b *Builder) Empty(site int) *vnode.Node {
	return b.Block(b.Open(site), b.finish(&vnode.Node{Shape: vnode.ShapeEmpty}, nil))
}

// Component returns the node of n.Component, or an empty one if that is nil. The
// class, style and props of n pass through to the component's root.
func (b *Builder) Component(n vnode.Node) *vnode.Node {
	n.Shape = vnode.ShapeComponent
	if isNil(n.Component) {
		n = vnode.Node{Shape: vnode.ShapeEmpty}
	} else if node, ok := n.Component.(nodeView); ok {
		n.Component = Func(func() vnode.View { return node.VNode() })
	}
	return b.finish(&n, nil)
}

// Embed returns a block that shows any view: a slot's content, a hand-written
// node or a component. What is inside gets a full diff.
func (b *Builder) Embed(site int, view vnode.View) *vnode.Node {
	wrapper := vnode.Node{Shape: vnode.ShapeFragment | vnode.ShapeWrapper, Flag: vnode.FlagBail}
	return b.Block(b.Open(site), b.finish(&wrapper, []*vnode.Node{NodeOf(view)}))
}

// For returns a loop's fragment, a block with the flag and key of n. Loop calls
// [Builder.Row] for each row.
func (b *Builder) For(site int, n vnode.Node, loop func()) *vnode.Node {
	open, first := b.Open(site), len(b.rows)
	loop()
	fragment := b.Fragment(n, b.rows[first:]...)
	b.rows = b.rows[:first]
	return b.Block(open, fragment)
}

// buildsRowsAtOnce reports whether a loop must build all its rows during the render: for a
// tool, for a node that is kept, or so that a full diff can check the faster ways.
func (b *Builder) buildsRowsAtOnce() bool {
	return b.retaining || b.owner == nil || !b.owner.engine.uses(Flattening)
}

// unbuiltRows returns a loop's fragment, with the source of its rows in place of children.
func (b *Builder) unbuiltRows(site int, flag vnode.PatchFlag, rows vnode.View) *vnode.Node {
	return b.Block(b.Open(site), b.Fragment(vnode.Node{Flag: flag, Component: rows}))
}

// Row adds a row to the innermost loop.
func (b *Builder) Row(row *vnode.Node) { b.rows = append(b.rows, row) }

// Props returns its arguments in memory that is recycled with the nodes.
func (b *Builder) Props(props ...vnode.Prop) []vnode.Prop { return b.keepProps(props) }

func (b *Builder) finish(draft *vnode.Node, children []*vnode.Node) *vnode.Node {
	n := b.newNode()
	*n = *draft
	n.Shape |= vnode.ShapeBuilt
	n.Children = b.keepNodes(children)
	if n.Flag != vnode.FlagBail && slices.ContainsFunc(children, handWritten) {
		b.collected = append(b.collected, unknownContent)
	}
	if n.Flag > 0 && n.Flag != vnode.FlagNeedHydration || n.Shape.Kind() == vnode.ShapeComponent {
		b.collected = append(b.collected, n)
	}
	return n
}

// unknownContent stands in a block's list for nodes that no builder has seen.
// It is never mounted, so the block gets a full diff.
var unknownContent = &vnode.Node{Shape: vnode.ShapeEmpty, Flag: vnode.FlagBail}

const originMarks = vnode.ShapeBuilt | vnode.ShapeRetained

func handWritten(n *vnode.Node) bool { return n.Shape&originMarks == 0 }
