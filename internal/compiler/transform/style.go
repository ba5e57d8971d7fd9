package transform

import (
	"errors"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/vnode"
)

// style transforms style and :style, and checks as much CSS as is known.
func (t *transformer) style(e *ir.Element, attr *syntax.Attr) {
	if attr.Directive == "" {
		css := t.plain(attr)
		t.checkInline(css, true)
		trimmed := strings.TrimRight(strings.TrimLeft(css.Text, syntax.Space), syntax.Space+";")
		e.Style = append(e.Style, ir.Part{Static: trimmed})
		return
	}
	parts := flatten(nil, t.binding(attr), func(value *expr.Expr) (css string) {
		at := value.Pos
		if value.Kind == expr.Go {
			css = t.constantString(value, "style")
		} else {
			item := value.Items[0]
			if !t.checkProperty(item) {
				return ""
			}
			css = block.Style(map[string]any{item.Key: eval.Constant(t.file, item.Value)})
			at = item.Value.Pos
		}
		t.checkInline(syntax.Fragment{Pos: at, Text: css}, false)
		return css
	})
	for _, part := range parts {
		if part.Value != nil && part.Value.Kind == expr.Map {
			t.checkProperty(part.Value.Items[0])
		}
	}
	e.Style = append(e.Style, parts...)
	markLooks(e, parts, "style", vnode.FlagStyle)
}

// checkProperty tries a key of a style map with a value that every property takes.
func (t *transformer) checkProperty(item expr.Item) (ok bool) {
	if strings.ContainsAny(item.Key, ":;") {
		t.fail(item.KeyPos, "", "%q is not the name of a style property", item.Key)
	}
	known := len(t.faults)
	t.checkInline(syntax.Fragment{Pos: item.KeyPos, Text: spelling.Property(item.Key) + ": inherit"}, false)
	return len(t.faults) == known
}

// checkInline reports a fault at its own place if css stands in the file as it is, and otherwise at css.Pos.
func (t *transformer) checkInline(css syntax.Fragment, verbatim bool) {
	_, err := style.ParseInline(css.Text)
	t.failCSS(err, css.Pos, verbatim)
}

func (t *transformer) checkSheet(css syntax.Fragment) {
	_, err := style.Parse(css.Text)
	t.failCSS(err, css.Pos, true)
}

// maxFaults keeps the report of a file short enough to read.
const maxFaults = 100

func (t *transformer) failCSS(err error, start int, verbatim bool) {
	all, _ := errors.AsType[style.Errors](err)
	for _, fault := range all {
		at := start
		if verbatim {
			at += fault.Offset
		}
		if len(t.faults) == maxFaults-1 {
			t.fail(at, fault.Cure, "%s", fault.Cause)
		}
		located := t.file.Errorf(at, "%s", fault.Cause).WithCure(fault.Cure)
		if verbatim {
			located.Err = fault // it knows how long the faulty text is
		}
		t.faults = append(t.faults, located)
	}
}
