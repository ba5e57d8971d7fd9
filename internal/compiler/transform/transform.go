// Package transform gives a template's directives their meaning. It infers
// patch flags, opens blocks, hoists what is static and caches handlers, by the
// rules of Vue 3's compiler. Each directive has a file of its own.
package transform

import (
	"errors"
	"go/token"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/habit"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Compile parses and transforms a file. Its error is a *source.Error, or joins one for each fault in the file's CSS.
func Compile(file *source.File) (*ir.Template, error) {
	compiled, err := CompileDraft(file)
	if err != nil {
		return nil, err
	}
	return compiled, nil
}

// CompileDraft is [Compile] for an editor. If the only faults are in CSS, it returns the template
// beside the error, so that they do not hide the template's other faults.
func CompileDraft(file *source.File) (*ir.Template, error) {
	doc, err := syntax.Parse(file)
	if err != nil {
		return nil, err
	}
	t := &transformer{
		file: file, out: &ir.Template{File: file, Cures: map[token.Pos]string{}},
		scope: newScope(), habits: habit.NewLog(file), static: map[ir.Node]bool{},
	}
	if err := source.Catch(func() { t.document(doc) }); err != nil {
		t.faults = append(t.faults, err)
		t.out = nil
	}
	if len(t.faults) == 1 {
		return t.out, t.faults[0]
	}
	return t.out, errors.Join(t.faults...)
}

type transformer struct {
	file  *source.File
	out   *ir.Template
	scope scope
	loops []*ir.For // those open in the render or slot being transformed
	once  bool      // inside a v-once

	faults []error // in CSS, which stop nothing else from being checked
	habits *habit.Log

	static map[ir.Node]bool // the finished elements in which nothing can change

	sites  ir.Site
	caches ir.Cache
}

func (t *transformer) document(doc *syntax.Document) {
	if doc.Import != nil {
		t.out.Imports = expr.ParseImports(t.file, doc.Import.Raw())
	}
	t.out.Root = t.root(t.children(doc.Template.Children, openFlow))
	if doc.Style != nil {
		css := doc.Style.Raw()
		t.checkSheet(css)
		t.out.Style = &css
	}
	t.out.Names = t.scope.free
	t.out.Warnings = t.habits.Warnings()
}

func (t *transformer) fail(at int, cure, format string, args ...any) {
	source.Fail(t.file.Errorf(at, format, args...).WithCure(cure))
}

func (t *transformer) site() ir.Site {
	t.sites++
	return t.sites
}

func (t *transformer) cache() ir.Cache {
	t.caches++
	return t.caches
}

// children transforms the content of an element.
func (t *transformer) children(content []syntax.Node, f flow) []ir.Node {
	var nodes []ir.Node
	for items := t.items(content, f); len(items) > 0; {
		first, used := items[0], 1
		switch {
		case first.element == nil:
			nodes = append(nodes, t.text(first))
		case first.element.Directive(branchDirectives...) != nil:
			used = t.chainLength(items)
			nodes = append(nodes, t.vOnce(first.element, func() ir.Node { return t.vIf(items[:used]) }))
		case isGroup(first.element):
			t.checkGroup(first.element)
			nodes = append(nodes, t.children(first.element.Children, first.flow)...)
		default:
			nodes = append(nodes, t.vOnce(first.element, func() ir.Node { return t.vFor(first) }))
		}
		items = items[used:]
	}
	return nodes
}

// isGroup reports whether e is a <template> that only wraps its children.
func isGroup(e *syntax.Element) bool {
	return e.Tag == "template" && e.Directive("for", "once", "memo") == nil
}

// content transforms an element whose v-if, v-for, v-once and v-memo have been dealt with.
func (t *transformer) content(it item) ir.Node {
	switch e := it.element; e.Tag {
	case "template":
		t.checkGroup(e)
		nodes := t.children(e.Children, it.flow)
		if len(nodes) == 1 {
			return nodes[0]
		}
		return t.fragment(nodes)
	case "slot":
		return t.outlet(it)
	}
	return t.element(it)
}

func (t *transformer) checkGroup(e *syntax.Element) {
	t.checkAttrs(e)
	for _, attr := range e.Attrs {
		switch {
		case attr.Directive == "slot":
			t.fail(attr.Pos, "put it directly inside a component", "%s is not the content of a component", attr.Name)
		case attr.Prop() == "key" && e.Directive("for", "if", "else-if", "else") != nil:
		case !structural[attr.Directive]:
			const cure = "use a <box>, or move it to an element inside"
			t.fail(attr.Pos, cure, "<template> makes no element, so it cannot have %s", attr.Name)
		}
	}
}
