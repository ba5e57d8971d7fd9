package transform

import "github.com/blocktui/blocktui/internal/compiler/ir"

// outlet transforms <slot>. Its fallback is a block with a site of its own, so
// it is never patched into the content that replaces it.
func (t *transformer) outlet(it item) *ir.Outlet {
	e := it.element
	t.checkAttrs(e)
	o := &ir.Outlet{Pos: e.Pos, Name: ir.DefaultSlot, Site: t.site()}
	for _, attr := range e.Attrs {
		switch name := attr.Prop(); {
		case structural[attr.Directive] || name == "key" && e.Directive("for") != nil:
		case name == "name" && attr.Directive == "":
			o.Name = SlotName(t.plain(attr).Text)
		case name == "name":
			t.fail(attr.Pos, `a slot is a field; choose among them with <component :is="…">`, "the name of a <slot> cannot be bound")
		case name != "":
			o.Props = append(o.Props, t.prop(attr))
		case attr.Directive == "bind" && !attr.Dynamic:
			o.Value = t.binding(attr)
		default:
			t.fail(attr.Pos, "wrap the slot in a <box>", "<slot> makes no element, so it cannot have %s", attr.Name)
		}
	}
	if o.Value != nil && len(o.Props) > 0 {
		t.fail(o.Props[0].Pos, "remove one of them", "v-bind gives the slot its whole value already")
	}
	if fallback := t.children(e.Children, it.flow); len(fallback) == 1 {
		o.Fallback = t.block(fallback[0], nil)
	} else {
		o.Fallback = t.root(fallback)
	}
	return o
}
