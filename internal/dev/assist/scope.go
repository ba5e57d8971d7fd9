package assist

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/compiler/transform"
)

// queryAt returns the names in scope at a place, or nil if the package cannot be loaded.
func (d *Document) queryAt(p place) *gogen.Query {
	heading := d.heading()
	subject, err := d.subject(heading)
	if err != nil {
		return nil
	}
	q := subject.Package.Query(heading, subject.Component)
	for i, e := range p.path {
		inItsTag := i == len(p.path)-1 && p.at <= d.outline().Tags[e].Start.End
		if attr := e.Directive("for"); attr != nil {
			d.enterLoop(q, attr, p, inItsTag)
		}
		if attr := e.Directive("slot"); attr != nil && (!inItsTag || p.attr == attr) {
			if params := parsed(d, expr.ParseParams, attr.Value); params != nil {
				q.EnterSlot(d.slotOwner(p.path[:i+1]), transform.SlotName(attr.Arg.Text), params)
			}
		}
	}
	if p.kind != inCode {
		return q
	}
	if p.attr != nil && p.attr.Directive == "on" {
		listener := &ir.Listener{Pos: p.attr.Pos, Event: p.attr.Arg.Text}
		if len(p.attr.Modifiers) > 0 {
			listener.Modifiers = "." + p.attr.Modifiers[0].Text
		}
		q.EnterHandler(d.lowered(p.element()), listener)
	}
	d.enterLocals(q, scanCode(upTo(p.text, p.at)))
	return q
}

// enterLoop declares a loop's variables, except in its own source and in a v-if beside it, which runs first.
func (d *Document) enterLoop(q *gogen.Query, attr *syntax.Attr, p place, inItsTag bool) {
	loop := parsed(d, expr.ParseLoop, attr.Value)
	if loop == nil {
		return
	}
	inSource := p.attr == attr && p.at >= loop.Source.Pos
	inCondition := inItsTag && p.attr != nil && (p.attr.Directive == "if" || p.attr.Directive == "else-if")
	if !inSource && !inCondition {
		q.EnterLoop(loop)
	}
}

// enterLocals declares the parameters of the func literals that are open after the tokens, and what := has declared.
func (d *Document) enterLocals(q *gogen.Query, tokens []goToken) {
	open := openBrackets(tokens)
	for i, t := range tokens {
		rest := tokens[i+1:]
		switch {
		case t.kind == token.FUNC:
			body := slices.IndexFunc(rest, func(t goToken) bool { return t.Text == "{" })
			if body < 0 || !slices.Contains(open, i+1+body) {
				continue
			}
			if header := parsed(d, parseWithEvent, d.between(tokens[i:i+1+body])); header != nil {
				if signature, ok := header.Go.(*ast.FuncType); ok {
					q.EnterFunc(signature)
				}
			}
		case t.kind == token.DEFINE && i > 0:
			if value := parsed(d, parseWithEvent, d.between(rest[:d.statementLength(rest)])); value != nil {
				q.Assign(expr.Var{Pos: tokens[i-1].Pos, Name: tokens[i-1].Text}, value)
			}
		}
	}
}

// parseWithEvent is expr.Parse for a piece of a handler, which may hold $event.
func parseWithEvent(file *source.File, code syntax.Fragment) *expr.Expr {
	code.Text = expr.RenameEvent(code.Text, "$event", expr.Event)
	return expr.Parse(file, code)
}

// statementLength returns how many tokens come before a semicolon or a line's end, or 0 if neither comes.
func (d *Document) statementLength(tokens []goToken) int {
	for i := 1; i < len(tokens); i++ {
		before, _ := d.File.Position(tokens[i-1].Pos)
		line, _ := d.File.Position(tokens[i].Pos)
		if tokens[i].kind == token.SEMICOLON || line > before {
			return i
		}
	}
	return 0
}

// slotOwner returns the component that the last element's v-slot is for.
func (d *Document) slotOwner(path []*syntax.Element) *ir.Element {
	owner := path[len(path)-1]
	if owner.Tag == "template" && len(path) > 1 {
		owner = path[len(path)-2]
	}
	return d.lowered(owner)
}

// lowered returns a compiled element with just its props and ref, from which a component's type arguments are inferred.
// Broken attributes are left out.
func (d *Document) lowered(from *syntax.Element) *ir.Element {
	e := &ir.Element{Pos: from.Pos, Tag: from.Tag, Component: syntax.IsComponent(from.Tag)}
	for _, attr := range from.Attrs {
		prop := &ir.Prop{Pos: attr.Pos, Name: attr.Prop(), Text: attr.Value}
		if attr.Directive == "model" {
			prop.Name = cmp.Or(attr.Arg.Text, "value")
		}
		if attr.Directive != "" || attr.Name == "ref" {
			prop.Value = parsed(d, expr.ParseBinding, attr.Value)
		}
		switch {
		case prop.Name == "ref" && prop.Value != nil:
			e.Ref = &ir.Ref{Target: prop.Value}
		case prop.Name != "" && (attr.Directive == "" || prop.Value != nil):
			e.Props = append(e.Props, prop)
		}
	}
	return e
}

// candidates returns what the name that starts at an offset in some code could stand for.
func (d *Document) candidates(p place, start int) []types.Object {
	q := d.queryAt(p)
	if q == nil {
		return nil
	}
	before := scanCode(upTo(p.text, start))
	if len(before) == 0 || before[len(before)-1].kind != token.PERIOD {
		return q.Names()
	}
	before = before[:len(before)-1]
	if operand := parsed(d, parseWithEvent, d.between(before[operandStart(before):])); operand != nil {
		return q.Members(operand.Go)
	}
	return nil
}
