package block

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/vnode"
)

// An element shows its own attributes joined with those of each component that
// it is the root of. A component's attributes therefore change without a render.

// passesThrough reports whether m hands its attributes to its only child, or to content and its fallback.
func (m *record[E]) passesThrough() bool {
	return m.is(vnode.ShapeComponent|vnode.ShapeWrapper|vnode.ShapeKeepAlive) && len(m.children) == 1 || m.isOutlet()
}

// heir returns the child that shows the attributes that m hands on.
func (m *record[E]) heir() *record[E] {
	if fallback := m.fallback(); fallback != nil && !fallback.idle {
		return m.children[1]
	}
	return m.children[0]
}

// wrapper returns the record that hands its attributes to m, if any.
func (m *record[E]) wrapper() *record[E] {
	if m.parent.passesThrough() {
		return m.parent
	}
	return nil
}

// wearer returns the element that shows m's attributes, and how many records lie between.
func (m *record[E]) wearer() (element *record[E], distance int) {
	for ; m.passesThrough(); m = m.heir() {
		distance++
	}
	if !m.is(vnode.ShapeElement) {
		return nil, 0
	}
	return m, distance
}

// looks returns an element's class, style and hiding, with its wrappers'.
func (m *record[E]) looks() (class, style string, hidden bool) {
	for w := m; w != nil; w = w.wrapper() {
		class = join(class, " ", w.class)
		style = join(style, "; ", w.style)
		hidden = hidden || w.hidden
	}
	return class, style, hidden
}

func join(a, separator, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + separator + b
}

// dress gives a new element its attributes.
func (r *Renderer[E]) dress(m *record[E]) {
	if !m.is(vnode.ShapeElement) {
		return
	}
	class, style, hidden := m.looks()
	r.setLooks(m.element, class, style, hidden)
	for w, distance := m, 0; w != nil; w, distance = w.wrapper(), distance+1 {
		if w.is(vnode.ShapeComponent) && !w.instance.Anonymous() {
			r.host.AddOwner(m.element, w.instance.Name(), hostScope(w.scope))
		}
		for _, p := range w.props {
			r.setProp(m, distance, p)
		}
	}
}

func (r *Renderer[E]) setLooks(e E, class, style string, hidden bool) {
	if class != "" {
		r.host.SetClass(e, class)
	}
	if style != "" {
		r.host.SetStyle(e, style)
	}
	if hidden {
		r.host.SetHidden(e, true)
	}
}

// belongsToInstance reports whether p is a listener or a ref, which ends with the instance that gave it.
func belongsToInstance(p vnode.Prop) bool { return p.Name == vnode.RefProp || vnode.IsListener(p.Name) }

// setProp shows on element a prop of the record that is distance above it.
func (r *Renderer[E]) setProp(element *record[E], distance int, p vnode.Prop) {
	if _, forComponent := p.Value.(ComponentRef); forComponent {
		return
	}
	if belongsToInstance(p) {
		if !element.bound {
			element.bound = true
			r.host.Bind(element.element, element.instance)
		}
		r.host.SetProp(element.element, p.Name+strings.Repeat(vnode.OuterMark, distance), p.Value)
		return
	}
	var outermost any
	for w := element; w != nil; w = w.wrapper() {
		if value := propValue(w.props, p.Name); value != nil {
			outermost = value
		}
	}
	r.host.SetProp(element.element, p.Name, outermost)
}

func propValue(props []vnode.Prop, name string) any {
	for _, p := range slices.Backward(props) {
		if p.Name == name {
			return p.Value
		}
	}
	return nil
}

// patchAttributes compares what flag names, on an element or a component.
func (r *Renderer[E]) patchAttributes(m *record[E], n *vnode.Node, flag vnode.PatchFlag) {
	// Dynamic names may be "class" or "style", and on a component those two are plain props.
	both := flag.Has(vnode.FlagFullProps) || m.is(vnode.ShapeComponent)
	newClass := (both || flag.Has(vnode.FlagClass)) && m.class != n.Class
	newStyle := (both || flag.Has(vnode.FlagStyle)) && m.style != n.Style
	newHiding := m.hidden != n.Hidden
	if newClass {
		m.class = n.Class
	}
	if newStyle {
		m.style = n.Style
	}
	m.hidden = n.Hidden
	if newClass || newStyle || newHiding {
		r.showLooks(m, newClass, newStyle, newHiding)
	}

	switch {
	case len(m.props)+len(n.Props) == 0:
	case flag.Has(vnode.FlagFullProps) || len(m.props) != len(n.Props):
		r.patchAllProps(m, n.Props)
	case flag > 0:
		for i, p := range n.Props {
			listed := p.Name == vnode.RefProp || flag.Has(vnode.FlagProps) && slices.Contains(n.DynamicProps, p.Name)
			if listed && !same.Value(m.props[i].Value, p.Value) {
				m.props[i] = p
				r.showProp(m, p)
			}
		}
	}
}

func (r *Renderer[E]) showLooks(m *record[E], newClass, newStyle, newHiding bool) {
	element, _ := m.wearer()
	if element == nil {
		return
	}
	class, style, hidden := element.looks()
	if r.directors > 0 && r.showThroughPassage(element, transit.Looks{Class: class, Style: style, Hidden: hidden}, newHiding) {
		return
	}
	if newClass {
		r.host.SetClass(element.element, class)
	}
	if newStyle {
		r.host.SetStyle(element.element, style)
	}
	if newHiding {
		r.host.SetHidden(element.element, hidden)
	}
}

func (r *Renderer[E]) showProp(m *record[E], p vnode.Prop) {
	if element, distance := m.wearer(); element != nil {
		r.setProp(element, distance, p)
	}
}

func (r *Renderer[E]) patchAllProps(m *record[E], props []vnode.Prop) {
	var buffer [8]vnode.Prop
	old := append(buffer[:0], m.props...)
	clear(m.props)
	m.props = append(m.props[:0], props...)
	for _, p := range old {
		if p.Value != nil && propValue(props, p.Name) == nil {
			r.showProp(m, vnode.Prop{Name: p.Name})
		}
	}
	for _, p := range props {
		if value := propValue(props, p.Name); value != nil && !same.Value(propValue(old, p.Name), value) {
			r.showProp(m, vnode.Prop{Name: p.Name, Value: value})
		}
	}
}
