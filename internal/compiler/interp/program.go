// Package interp is the back end that runs a template as it is, by reflection.
// It calls the same block.Builder as generated code, in the same order.
package interp

import (
	"cmp"
	"maps"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/habit"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// Options says what a template may use besides its data.
type Options struct {
	// Names stands for the package that the template belongs to.
	Names eval.Package
	// Packages holds, by path, those that <import> may name.
	Packages map[string]eval.Package
	// Components holds the struct types that each tag may stand for. A generic
	// component has one for each instance; the first that suits the props is used.
	Components map[string][]reflect.Type
	// Scope, if set, is used in place of a new one. Hot reload gives the scope of
	// the template that this one replaces, so that the elements are kept.
	Scope *vnode.Scope
}

// Program is a template that is ready to run. It is safe on many goroutines.
type Program struct {
	*ir.Template
	names      eval.Package
	components map[string][]reflect.Type
	hoists     []*vnode.Node
	habits     *habit.Log
	// Styled is the source of a component that has a Styles method in place of a <style>.
	source, styled *vnode.Source
}

// New prepares a template. Its error is a *source.Error.
func New(t *ir.Template, options Options) (*Program, error) {
	p := &Program{Template: t, names: eval.Package{}, components: options.Components}
	p.habits = habit.NewLog(t.File, t.Warnings...)
	maps.Copy(p.names, options.Names)
	for _, imported := range t.Imports {
		pkg := options.Packages[imported.Path]
		if pkg == nil {
			pkg = eval.Implicit(imported.Path)
		}
		p.names[cmp.Or(imported.Name, path.Base(imported.Path))] = pkg
	}
	p.source = &vnode.Source{Format: block.Format, Scope: cmp.Or(options.Scope, Scope(t))}
	p.styled = p.source
	if t.Style == nil && options.Scope == nil {
		p.styled = &vnode.Source{Format: block.Format}
	}
	err := source.Catch(func() {
		for _, e := range t.Components {
			p.candidates(e.Tag, e.Pos)
		}
		for _, h := range t.Hoists {
			p.hoists = append(p.hoists, p.hoist(h))
		}
	})
	if err != nil {
		return nil, err
	}
	return p, nil
}

// Warnings returns the compiler's, and then those that took the types of values in the renders so far.
func (p *Program) Warnings() []error { return p.habits.Warnings() }

// Scope returns a new scope with the template's stylesheet.
func Scope(t *ir.Template) *vnode.Scope {
	base := filepath.Base(t.File.Name)
	scope := &vnode.Scope{Name: strings.TrimSuffix(base, filepath.Ext(base)), File: t.File.Name}
	if t.Style != nil {
		scope.CSS = t.Style.Text
		scope.Line, scope.Column = t.File.Position(t.Style.Pos)
	}
	return scope
}

func (p *Program) candidates(tag string, at int) []reflect.Type {
	found := p.components[tag]
	if len(found) == 0 {
		known := slices.Collect(maps.Keys(p.components))
		cure := cmp.Or(syntax.TagCure(tag, known), "the interpreter knows the stock widgets and registered components")
		err := p.File.Errorf(at, "unknown component <%s>", tag).WithCure(cure)
		err.Err = eval.ErrNeedsCompiler
		panic(err)
	}
	return found
}

// Check reports a name that the template uses and neither data nor the options
// give, even in a branch that no render has taken yet.
func (p *Program) Check(data any) error {
	return source.Catch(func() {
		env := eval.Env{World: p.world(data)}
		for _, name := range p.Names {
			env.Check(name)
		}
	})
}

func (p *Program) world(data any) *eval.World {
	v := reflect.ValueOf(data)
	switch {
	case data == nil:
		v = reflect.ValueOf(map[string]any{})
	case v.Kind() == reflect.Struct:
		pointer := reflect.New(v.Type())
		pointer.Elem().Set(v)
		v = pointer
	case v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
	case v.Kind() != reflect.Pointer || v.Elem().Kind() != reflect.Struct:
		panic(p.File.Errorf(0, "the data must be a struct, a pointer to one or a map with string keys, not %T", data))
	}
	return &eval.World{File: p.File, Names: p.names, Data: v, Cures: p.Cures, Habits: p.habits}
}

// binding is what an instance of the template was last rendered with.
type binding struct {
	program *Program
	data    any
	source  *vnode.Source
	world   *eval.World
}

// bindingIndex is in the cache, below the indexes of any template and of package block's own.
const bindingIndex = -2

// Render returns the template on data. A fault panics with a *source.Error,
// which a renderer reports as it is.
func (p *Program) Render(data any) block.Template {
	return func(b *block.Builder) *vnode.Node {
		bound := block.Cached(b, bindingIndex, func() *binding { return &binding{} })
		if bound.program != p || !same.Value(bound.data, data) {
			bound = p.bind(b, data, bound.program == p)
		}
		b.Use(bound.source)
		return render{Program: p, b: b, Env: eval.Env{World: bound.world}}.node(p.Root)
	}
}

func (p *Program) bind(b *block.Builder, data any, rebinding bool) *binding {
	bound := binding{program: p, data: data, source: p.source, world: p.world(data)}
	bound.world.Changed = b.Changed
	if _, ok := data.(interface{ Styles() string }); ok {
		bound.source = p.styled
	}
	// Cached handlers and slots hold the old data. A source of its own drops them.
	if rebinding {
		fresh := *bound.source
		bound.source = &fresh
	}
	b.Use(bound.source)
	kept := block.Cached(b, bindingIndex, func() *binding { return &binding{} })
	*kept = bound
	return kept
}

func (p *Program) hoist(h *ir.Hoist) *vnode.Node {
	nodes := p.static(h.Nodes)
	if h.Run {
		return block.HoistRun(nodes...)
	}
	return nodes[0]
}

func (p *Program) static(nodes []ir.Node) (built []*vnode.Node) {
	r := render{Program: p}
	for _, n := range nodes {
		switch n := n.(type) {
		case *ir.Text:
			built = append(built, block.Hoist(p.at(n.Pos, vnode.Node{Text: r.text(n.Parts)})))
		case *ir.Element:
			node := r.attributes(n)
			for _, prop := range n.Props {
				node.Props = append(node.Props, r.elementProp(n, prop, nil))
			}
			built = append(built, block.Hoist(node, p.static(n.Children)...))
		}
	}
	return built
}

// at gives n its place in the template.
func (p *Program) at(offset int, n vnode.Node) vnode.Node {
	line, column := p.File.Position(offset)
	n.Line, n.Column = int32(line), int32(column)
	return n
}
