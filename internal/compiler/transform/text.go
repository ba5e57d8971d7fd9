package transform

import (
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// text transforms a run of text and {{ }} into one node.
func (t *transformer) text(run item) *ir.Text {
	var parts []ir.Part
	for _, p := range run.pieces {
		if p.code == nil {
			parts = append(parts, ir.Part{Static: syntax.Unescape(syntax.Condense(p.raw))})
			continue
		}
		value := t.expression(*p.code)
		t.habits.CheckShown(value)
		if value.Constant() {
			parts = append(parts, ir.Part{Static: block.Display(eval.Constant(t.file, value))})
		} else {
			parts = append(parts, ir.Part{Value: value})
		}
	}
	text := &ir.Text{Pos: run.pos, Parts: merge(parts, "")}
	if _, static := ir.Static(text.Parts); !static {
		text.Flag = vnode.FlagText
	}
	return text
}

// merge joins neighbouring static parts, and drops empty ones.
func merge(parts []ir.Part, separator string) []ir.Part {
	var (
		merged []ir.Part
		static []string
	)
	flush := func() {
		if len(static) > 0 {
			merged, static = append(merged, ir.Part{Static: strings.Join(static, separator)}), static[:0]
		}
	}
	for _, part := range parts {
		if part.Value != nil {
			flush()
			merged = append(merged, part)
		} else if part.Static != "" {
			static = append(static, part.Static)
		}
	}
	flush()
	return merged
}
