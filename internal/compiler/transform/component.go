package transform

import (
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// blockComponents move or hold their content, so each opens a block.
var blockComponents = []string{"Teleport", "KeepAlive", "Suspense"}

// component decides which component e is: the one that its tag names, or that of :is.
func (t *transformer) component(e *ir.Element, from *syntax.Element) {
	if from.Tag == "component" {
		switch is := from.Prop("is"); {
		case is == nil:
			t.fail(e.Pos, `write <component :is="Page" />`, "<component> needs :is")
		case is.Directive != "":
			e.Is, e.Site = t.expression(t.value(is)), t.site()
			return
		case !syntax.IsComponent(is.Value.Text):
			t.fail(is.Value.Pos, "to give it a value, bind it as :is", "%q is not the name of a component", is.Value.Text)
		default:
			e.Tag, e.Site = is.Value.Text, t.site()
		}
	}
	t.warnOfLoneZeroLimit(from)
	t.out.Components = append(t.out.Components, e)
	if slices.Contains(blockComponents, e.Tag) {
		t.open(e)
	}
	if e.Tag == "KeepAlive" {
		e.Flag |= vnode.FlagDynamicSlots
	}
}
