package transform

import (
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// slots transforms a component's children, with v-slot on it or on <template>s among them.
func (t *transformer) slots(e *ir.Element, from *syntax.Element) {
	// A slot is rendered apart from its owner, with a cache of its own.
	loops, once := t.loops, t.once
	t.loops, t.once = nil, false
	defer func() { t.loops, t.once = loops, once }()

	named := slices.IndexFunc(from.Children, isSlotTemplate)
	if own := from.Directive("slot"); own != nil {
		if named >= 0 {
			const cure = "put the default content in <template #default>"
			t.fail(own.Pos, cure, "%s cannot be on a component that has named slots", own.Name)
		}
		e.Slots = []ir.Node{t.slot(e, own, from.Pos, from.Children)}
		return
	}
	taken := map[string]bool{}
	if named >= 0 {
		t.namedSlots(e, from, taken)
	}
	rest := slices.DeleteFunc(slices.Clone(from.Children), isSlotTemplate)
	if items := t.items(rest, openFlow); len(items) > 0 {
		if taken[ir.DefaultSlot] {
			t.fail(items[0].pos, "move it into <template #default>", "content stands beside the default slot")
		}
		e.Slots = append(e.Slots, t.slot(e, nil, items[0].pos, rest))
	}
}

func isSlotTemplate(n syntax.Node) bool {
	e, ok := n.(*syntax.Element)
	return ok && e.Tag == "template" && e.Directive("slot") != nil
}

func (t *transformer) namedSlots(e *ir.Element, from *syntax.Element, taken map[string]bool) {
	for items := t.items(from.Children, boxFlow); len(items) > 0; {
		first, used := items[0].element, 1
		switch {
		case first == nil || !isSlotTemplate(first):
		case first.Directive(branchDirectives...) != nil:
			used = t.chainLength(items)
			e.Flag |= vnode.FlagDynamicSlots
			e.Slots = append(e.Slots, t.branches(items[:used], func(i int) ir.Node { return t.slotTemplate(e, items[i].element) }))
		default:
			n := t.slotTemplate(e, first)
			if slot, ok := n.(*ir.Slot); ok && slot.Dynamic == nil {
				if taken[slot.Name] {
					t.fail(slot.Pos, "merge it with the first", "the slot %s is given twice", first.Directive("slot").Name)
				}
				taken[slot.Name] = true
			}
			e.Slots = append(e.Slots, n)
		}
		items = items[used:]
	}
}

func (t *transformer) slotTemplate(e *ir.Element, from *syntax.Element) ir.Node {
	if !isSlotTemplate(from) {
		t.fail(from.Pos, "write <template v-else #name>", "each branch after a conditional slot must be a slot too")
	}
	t.checkAttrs(from)
	for _, attr := range from.Attrs {
		if attr.Directive != "slot" && attr.Directive != "for" && !slices.Contains(branchDirectives, attr.Directive) {
			t.fail(attr.Pos, "move it to an element inside", "a slot's <template> cannot have %s", attr.Name)
		}
	}
	attr := from.Directive("slot")
	repeat := from.Directive("for")
	if repeat == nil {
		return t.slot(e, attr, attr.Pos, from.Children)
	}
	if !attr.Dynamic {
		const cure = "move it to an element inside, or name each with #[name]"
		t.fail(repeat.Pos, cure, "v-for would give the slot %s many times", attr.Name)
	}
	return t.loop(repeat, func(*ir.For) ir.Node { return t.slot(e, attr, attr.Pos, from.Children) })
}

// slot transforms one slot's content. Attr is its v-slot, or nil.
func (t *transformer) slot(e *ir.Element, attr *syntax.Attr, pos int, content []syntax.Node) *ir.Slot {
	s := &ir.Slot{Pos: pos, Name: ir.DefaultSlot, Site: t.site()}
	if attr != nil {
		if attr.Value.Text != "" {
			s.Params = expr.ParseParams(t.file, attr.Value)
		}
		if attr.Dynamic {
			if s.Params != nil {
				t.fail(attr.Value.Pos, "", "a slot with a dynamic name cannot be given a value")
			}
			s.Dynamic = t.expression(attr.Arg)
			e.Flag |= vnode.FlagDynamicSlots
		} else {
			s.Name = SlotName(attr.Arg.Text)
		}
	}
	if t.scope.captures(func() {
		t.scope.declare(s.Params.Vars(), func() { s.Root = t.slotRoot(t.children(content, openFlow)) })
	}) {
		e.Flag |= vnode.FlagDynamicSlots
	} else {
		s.Cache = t.cache()
	}
	return s
}

// slotRoot lets a plain label be content by itself, with no render of its own.
func (t *transformer) slotRoot(nodes []ir.Node) ir.Node {
	if text, ok := only[*ir.Text](nodes); ok && t.isStatic(text) {
		return t.hoist(nodes)[0]
	}
	return t.root(nodes)
}

// SlotName returns the field that a slot, as a template writes it, stands for.
func SlotName(written string) string {
	if written == "" || written == "default" {
		return ir.DefaultSlot
	}
	return written
}
