package inspector

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/vnode"
)

// A node with more children than this starts folded, so a long list costs nothing until it is opened.
const manyChildren = 50

// outline is the mounted tree as rows, some of them folded away, with one selected.
type outline struct {
	host     *app.App
	toggled  map[node]bool // whether it is open, where the user has said
	rows     []row
	selected node
	chosen   bool // the user made the selection
	renders  int  // the recorder's count when the rows were listed

	stale bool // the rows must be listed again
	moved bool // the selection must be described again
}

type row struct {
	node              node
	depth             int
	branch, open      bool
	component         bool
	name, flags, text string
}

// update lists the rows again if they are stale, and reports whether it did.
func (o *outline) update() bool {
	if !o.stale && o.rows != nil {
		return false
	}
	o.stale, o.moved, o.rows = false, true, make([]row, 0, len(o.rows))
	o.list(nodesOf(app.RendererOf(o.host).Records()), 0)
	if o.index() < 0 && len(o.rows) > 0 {
		o.selected, o.chosen = o.rows[0].node, false
	}
	return true
}

func (o *outline) list(nodes []node, depth int) {
	for _, n := range nodes {
		children := n.children()
		open, said := o.toggled[n]
		if !said {
			open = len(children) <= manyChildren
		}
		r := row{
			node: n, depth: depth, branch: len(children) > 0, open: open,
			component: n.isComponent(), name: n.name(), flags: n.flags(),
		}
		if text := n.values().Text; text != "" {
			r.text = fmt.Sprintf("%.40q", text)
		}
		o.rows = append(o.rows, r)
		if r.open {
			o.list(children, depth+1)
		}
	}
}

func (o *outline) index() int {
	return slices.IndexFunc(o.rows, func(r row) bool { return r.node == o.selected })
}

func (o *outline) choose(index int) { o.selected, o.chosen, o.moved = o.rows[index].node, true, true }

// fold opens or closes the selected row. Where there is nothing to close, it selects the parent.
func (o *outline) fold(open bool) {
	at := o.index()
	if at < 0 {
		return
	}
	if r := o.rows[at]; r.branch && r.open != open {
		o.toggled[r.node], o.stale = open, true
		return
	}
	for parent := at - 1; parent >= 0 && !open; parent-- {
		if o.rows[parent].depth < o.rows[at].depth {
			o.choose(parent)
			return
		}
	}
}

func (o *outline) flip() {
	if at := o.index(); at >= 0 && o.rows[at].branch {
		o.fold(!o.rows[at].open)
	}
}

// reveal selects an element's node, and opens those around it.
func (o *outline) reveal(e *element.Element) {
	if e != nil && e.Tag() == "#text" {
		e = e.Parent() // a bare run has no style or box of its own
	}
	o.find(nodesOf(app.RendererOf(o.host).Records()), e)
}

func (o *outline) find(nodes []node, e *element.Element) bool {
	for _, n := range nodes {
		if n.values().Shape.Kind() == vnode.ShapeElement && n.elements()[0] == e {
			o.selected, o.chosen, o.stale = n, true, true
			return true
		}
		if o.find(n.children(), e) {
			o.toggled[n] = true
			return true
		}
	}
	return false
}
