package transform

import (
	"go/ast"
	"go/token"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// vBind transforms a plain attribute, :name, :[name] or v-bind.
func (t *transformer) vBind(e *ir.Element, from *syntax.Element, attr *syntax.Attr) {
	t.warnOfMissingColon(from, attr)
	switch name := attr.Prop(); {
	case name == "":
		t.spread(e, attr)
	case name == "class":
		t.class(e, attr)
	case name == "style":
		t.style(e, attr)
	case name == "ref":
		t.ref(e, attr)
	case name == "key":
		// A loop gives its rows their key.
		if from.Directive("for") == nil {
			e.Key = t.key(attr)
			if attr.Directive != "" {
				t.open(e)
			}
		}
	case name == "is" && from.Tag == "component":
	default:
		t.addProp(e, t.prop(attr))
	}
}

func (t *transformer) prop(attr *syntax.Attr) *ir.Prop {
	p := &ir.Prop{Pos: attr.Pos, Name: attr.Prop()}
	if attr.Directive == "" {
		p.Bare, p.Text = !attr.HasValue, t.plain(attr)
		return p
	}
	p.Value = t.binding(attr)
	if p.Value.Kind == expr.Go && p.Value.Constant() {
		p.Constant = eval.Constant(t.file, p.Value)
	}
	return p
}

func (t *transformer) addProp(e *ir.Element, p *ir.Prop) {
	if !e.Component {
		p.ElementValue(t.file, p.ElementKind(t.file, e.Tag, nil))
		t.habits.CheckShown(p.Value)
	}
	e.Props = append(e.Props, p)
	if p.Value != nil && !p.Value.Constant() {
		markDynamic(e, p.Name)
	}
	for _, spread := range e.Spreads {
		spread.Except = append(spread.Except, p.Name)
	}
}

// plain returns the value of an attribute that is not bound.
func (t *transformer) plain(attr *syntax.Attr) syntax.Fragment {
	if at := strings.Index(attr.Value.Text, "{{"); at >= 0 && strings.Contains(attr.Value.Text[at:], "}}") {
		t.fail(attr.Value.Pos+at, "bind it as :"+attr.Name+`="expression"`, "{{ }} does not work in an attribute")
	}
	return syntax.Fragment{Pos: attr.Value.Pos, Text: syntax.Unescape(attr.Value.Text)}
}

func (t *transformer) spread(e *ir.Element, attr *syntax.Attr) {
	e.Flag |= vnode.FlagFullProps
	if attr.Dynamic {
		e.Spreads = append(e.Spreads, &ir.Spread{Name: t.expression(attr.Arg), Value: t.binding(attr)})
	} else {
		e.Spreads = append(e.Spreads, &ir.Spread{Value: t.binding(attr)})
	}
}

// key returns the value of key or :key, or nil if attr is.
func (t *transformer) key(attr *syntax.Attr) *expr.Expr {
	if attr == nil {
		return nil
	}
	if attr.Directive != "" {
		return t.expression(t.value(attr))
	}
	text := t.plain(attr)
	quoted := strconv.Quote(text.Text)
	literal := &ast.BasicLit{ValuePos: expr.Pos(text.Pos), Kind: token.STRING, Value: quoted}
	return &expr.Expr{Pos: text.Pos, Text: quoted, Go: literal}
}
