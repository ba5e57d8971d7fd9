package transform

import (
	"cmp"
	"maps"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// structural holds the directives that act on a whole element, before its attributes are read.
var structural = map[string]bool{"if": true, "else-if": true, "else": true, "for": true, "once": true, "memo": true}

// element transforms a box, a text, a span or a component.
func (t *transformer) element(it item) *ir.Element {
	from := it.element
	e := &ir.Element{Pos: from.Pos, Tag: from.Tag, Component: from.Tag == "component" || syntax.IsComponent(from.Tag)}
	t.checkAttrs(from)
	if e.Component {
		t.component(e, from)
	} else if it.flow.inline && e.Tag == "box" {
		t.fail(e.Pos, "use <span>, or put both in a <box>", "<box> cannot stand inside <text>")
	}
	for _, attr := range from.Attrs {
		t.attribute(e, from, attr)
	}
	e.Class, e.Style = merge(e.Class, " "), merge(e.Style, "; ")
	finishFlags(e, from.Prop("key"))

	if e.Component {
		t.slots(e, from)
		return e
	}
	inside := it.flow
	switch {
	case e.Tag == "box":
		inside = boxFlow
	case e.Tag == "text" && !inside.inline:
		inside = textFlow
	}
	children := t.children(from.Children, inside)
	if text, ok := only[*ir.Text](children); ok {
		e.Text = text.Parts
		e.Flag |= text.Flag
	} else {
		e.Children = children
	}
	t.classifyStatic(e)
	return e
}

func only[N ir.Node](nodes []ir.Node) (n N, ok bool) {
	if len(nodes) == 1 {
		n, ok = nodes[0].(N)
	}
	return n, ok
}

func (t *transformer) attribute(e *ir.Element, from *syntax.Element, attr *syntax.Attr) {
	switch attr.Directive {
	case "", "bind":
		t.vBind(e, from, attr)
	case "on":
		t.vOn(e, attr)
	case "model":
		t.vModel(e, from, attr)
	case "show":
		t.vShow(e, attr)
	case "slot":
		if !e.Component {
			t.fail(attr.Pos, "wrap the element in <template "+attr.Name+">", "%s goes on a component or a <template>", attr.Name)
		}
	}
}

// finishFlags decides the flags that depend on all of an element's attributes.
func finishFlags(e *ir.Element, key *syntax.Attr) {
	if e.Flag.Has(vnode.FlagFullProps) {
		e.Flag &= vnode.FlagFullProps | vnode.FlagDynamicSlots
	}
	if key == nil || key.Directive == "" {
		markNeedPatch(e)
	}
}

// markNeedPatch makes sure that a block collects an element with a ref or a v-show.
func markNeedPatch(e *ir.Element) {
	if (e.Ref != nil || e.Show != nil) && e.Flag&^(vnode.FlagNeedHydration|vnode.FlagText|vnode.FlagDynamicSlots) == 0 {
		e.Flag |= vnode.FlagNeedPatch
	}
}

func markDynamic(e *ir.Element, prop string) {
	e.Flag |= vnode.FlagProps
	if !slices.Contains(e.DynamicProps, prop) {
		e.DynamicProps = append(e.DynamicProps, prop)
	}
}

// form is what a directive may be written with.
type form struct{ arg, modifiers, value bool }

var directives = map[string]form{
	"bind": {arg: true, value: true}, "on": {arg: true, modifiers: true, value: true},
	"model": {arg: true, modifiers: true, value: true}, "slot": {arg: true, value: true},
	"if": {value: true}, "else-if": {value: true}, "else": {}, "for": {value: true},
	"show": {value: true}, "once": {}, "memo": {value: true},
}

var directiveCures = map[string]string{
	"text":  "write {{ value }} inside the element",
	"html":  "a value is never markup; write {{ value }}",
	"pre":   "write {{ `{{` }} for the braces",
	"cloak": "remove it",
}

// checkAttrs refuses unknown and misshapen directives, and repeats.
func (t *transformer) checkAttrs(e *syntax.Element) {
	for i, attr := range e.Attrs {
		for _, earlier := range e.Attrs[:i] {
			if repeats(attr, earlier) {
				t.fail(attr.Pos, "remove one of them", "%s repeats %s", attr.Name, earlier.Name)
			}
		}
		if attr.Directive != "" {
			t.checkDirective(attr)
		}
	}
}

func repeats(a, b *syntax.Attr) bool {
	if name := a.Prop(); name != "" && name == b.Prop() {
		return a.Directive == b.Directive || name != "class" && name != "style"
	}
	isBranch := func(attr *syntax.Attr) bool { return slices.Contains(branchDirectives, attr.Directive) }
	if a.Directive == "model" && b.Directive == "model" {
		return cmp.Or(a.Arg.Text, "value") == cmp.Or(b.Arg.Text, "value")
	}
	if isBranch(a) && isBranch(b) || a.Directive == "slot" && b.Directive == "slot" {
		return true
	}
	sameArg := a.Arg.Text == b.Arg.Text && a.Dynamic == b.Dynamic
	return a.Directive != "" && a.Directive == b.Directive && sameArg && modifiers(a) == modifiers(b)
}

func (t *transformer) checkDirective(attr *syntax.Attr) {
	name := "v-" + attr.Directive
	allowed, known := directives[attr.Directive]
	switch {
	case !known:
		var names []string
		for directive := range maps.Keys(directives) {
			names = append(names, "v-"+directive)
		}
		cure, ok := directiveCures[attr.Directive]
		if !ok {
			cure = source.DidYouMean(name, names, "")
		}
		t.fail(attr.Pos, cure, "unknown directive %s", name)
	case attr.Arg.Text != "" && !allowed.arg:
		t.fail(attr.Arg.Pos, "", "%s takes no argument", name)
	case len(attr.Modifiers) > 0 && !allowed.modifiers:
		t.fail(attr.Modifiers[0].Pos, "", "%s takes no modifiers", name)
	case attr.Value.Text != "" && attr.Directive == "else":
		t.fail(attr.Value.Pos, "did you mean v-else-if?", "v-else takes no value")
	case attr.Value.Text != "" && !allowed.value:
		t.fail(attr.Value.Pos, "", "%s takes no value", name)
	}
}
