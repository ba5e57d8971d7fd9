package inspector

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// node is one place in the mounted tree. Inside a hoisted node there are no
// records, so there it is the shared node and the element that was made from it.
type node struct {
	record  block.Record[*element.Element]
	static  *vnode.Node
	element *element.Element
}

func (n node) values() vnode.Node {
	if n.static == nil {
		return n.record.Node()
	}
	values := *n.static
	values.Scope = n.record.Node().Scope
	return values
}

func (n node) elements() []*element.Element {
	if n.static != nil {
		return []*element.Element{n.element}
	}
	return n.record.Elements()
}

func (n node) children() (children []node) {
	values := n.values()
	if len(values.Children) == 0 {
		return nodesOf(n.record.Children())
	}
	next := n.elements()[0]
	if values.Shape.Kind() == vnode.ShapeElement {
		next = next.FirstChild()
	}
	var add func([]*vnode.Node)
	add = func(statics []*vnode.Node) {
		for _, static := range statics {
			if static.Shape&(vnode.ShapeElement|vnode.ShapeText) == 0 {
				add(static.Children)
			} else if next != nil {
				children, next = append(children, node{n.record, static, next}), next.Next()
			}
		}
	}
	add(values.Children)
	return children
}

// nodesOf leaves out the gaps that nil leaves in a hand-written render.
func nodesOf(records []block.Record[*element.Element]) []node {
	nodes := make([]node, 0, len(records))
	for _, record := range records {
		if values := record.Node(); values.Shape.Kind() != vnode.ShapeEmpty || values.IsBlock() {
			nodes = append(nodes, node{record: record})
		}
	}
	return nodes
}

func (n node) isComponent() bool { return n.values().Shape.Kind() == vnode.ShapeComponent }

// name returns the node as a selector or a tag would have it.
func (n node) name() string {
	switch values := n.values(); values.Shape.Kind() {
	case vnode.ShapeComponent:
		return instanceName(n.record.Instance())
	case vnode.ShapeElement:
		name := values.Tag
		if id := n.elements()[0].ID(); id != "" {
			name += "#" + id
		}
		for class := range strings.FieldsSeq(n.elements()[0].Class()) {
			name += "." + class
		}
		return name
	case vnode.ShapeText:
		return "#text"
	case vnode.ShapeEmpty:
		return "#empty"
	case vnode.ShapeTeleport:
		return "#teleport"
	case vnode.ShapeKeepAlive:
		return "#keep-alive"
	}
	return "#fragment"
}

func instanceName(i *block.Instance) string {
	switch _, isFunc := i.Component().(tui.Func); {
	case isFunc:
		return "func in <" + i.Name() + ">"
	case i.Anonymous():
		return "slot of <" + i.Name() + ">"
	}
	return "<" + i.Name() + ">"
}

// flags says what a patch does with the node.
func (n node) flags() string {
	var words []string
	values := n.values()
	if values.IsBlock() && !values.Flag.Has(vnode.FlagKeyedFragment|vnode.FlagUnkeyedFragment) {
		words = append(words, fmt.Sprintf("block(%d)", n.record.Dynamic()))
	}
	if values.Flag != 0 {
		words = append(words, values.Flag.String())
	}
	if !values.Key.IsZero() {
		words = append(words, fmt.Sprintf("key=%.20s", values.Key))
	}
	return strings.Join(words, " ")
}

// place returns where the node was written: in a template, or else the Go func that renders it.
func (n node) place() string {
	values, owner := n.values(), n.record.Instance()
	if n.isComponent() {
		owner = owner.Parent()
	}
	if values.Line > 0 {
		file := "the template of " + owner.Name()
		if scope := values.Scope; scope != nil && !strings.HasSuffix(scope.File, ".Styles") {
			file = scope.File
		}
		return fmt.Sprintf("%s:%d:%d", file, values.Line, values.Column)
	}
	if owner == nil {
		return ""
	}
	return strings.TrimSpace("in " + instanceName(owner) + " " + renderPlace(owner))
}

func renderPlace(owner *block.Instance) string {
	render := reflect.ValueOf(owner.Component())
	if method, ok := render.Type().MethodByName("Render"); ok && !owner.Anonymous() {
		render = method.Func
	}
	if render.Kind() != reflect.Func {
		return ""
	}
	file, line := runtime.FuncForPC(render.Pointer()).FileLine(render.Pointer())
	if !strings.HasSuffix(file, ".go") || strings.HasSuffix(file, "_tui.go") {
		return ""
	}
	return fmt.Sprintf("%s:%d", file[strings.LastIndexByte(file, '/')+1:], line)
}
