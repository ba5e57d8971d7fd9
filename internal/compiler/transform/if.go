package transform

import (
	"go/ast"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

var branchDirectives = []string{"if", "else-if", "else"}

// chainLength returns how many of items belong to the v-if that they start with.
func (t *transformer) chainLength(items []item) int {
	if first := items[0].element.Directive(branchDirectives...); first.Directive != "if" {
		const cure = "it must come straight after an element with v-if or v-else-if"
		t.fail(first.Pos, cure, "v-%s has no v-if before it", first.Directive)
	}
	n := 1
	for n < len(items) && items[n].element != nil && items[n].element.Directive("else-if", "else") != nil {
		n++
		if items[n-1].element.Directive("else") != nil {
			break
		}
	}
	return n
}

// branches returns the arms of a chain, with what body makes of each item.
func (t *transformer) branches(chain []item, body func(i int) ir.Node) *ir.If {
	n := &ir.If{Branches: make([]ir.Branch, len(chain), len(chain)+1)}
	for i, it := range chain {
		if attr := it.element.Directive("if", "else-if"); attr != nil {
			n.Branches[i].Condition = t.expression(t.value(attr))
			t.noteEarlyUse(n.Branches[i].Condition, it.element.Directive("for"))
		}
		n.Branches[i].Node = body(i)
	}
	return n
}

// noteEarlyUse prepares the cure for a condition that names a variable of the v-for beside it, if there is one.
func (t *transformer) noteEarlyUse(condition *expr.Expr, vFor *syntax.Attr) {
	if vFor == nil {
		return
	}
	loop := expr.ParseLoop(t.file, t.value(vFor))
	expr.Names(condition.Go, func(name *ast.Ident) {
		if name.Name == loop.Value.Name || name.Name == loop.Index.Name {
			t.out.Cures[name.Pos()] = "v-if runs before the v-for beside it; move v-for to a <template> around the element"
		}
	})
}

// vIf transforms a chain. Each branch is a block with a site of its own, so two
// of the same shape are never patched into each other.
func (t *transformer) vIf(chain []item) ir.Node {
	n := t.branches(chain, func(i int) ir.Node {
		// The branches stand in one place, between the same neighbours.
		it := chain[i]
		it.flow.keepStart, it.flow.keepEnd = chain[0].flow.keepStart, chain[len(chain)-1].flow.keepEnd
		branch := t.vFor(it)
		if it.element.Tag == "template" && it.element.Directive("for") == nil {
			branch = t.block(branch, t.key(it.element.Prop("key")))
		}
		// The first branch's v-once covers the whole chain.
		if i > 0 && it.element.Directive("once") != nil {
			return t.remember(branch, nil)
		}
		return t.block(branch, nil)
	})
	if n.Branches[len(chain)-1].Condition != nil {
		n.Branches = append(n.Branches, ir.Branch{Node: &ir.Empty{Site: t.site()}})
	}
	return n
}
