package transform

import (
	"go/ast"
	"go/token"
	"math"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// scope follows the variables of loops and slots, to learn what captures them.
type scope struct {
	levels    map[string][]int // for each name, the depths that declare it
	depth     int
	outermost int           // the least depth among the variables used since captures began
	uses      []variableUse // in the order met

	free []*ast.Ident
	seen map[string]bool
}

type variableUse struct {
	name  string
	depth int // that declares it
}

func newScope() scope {
	return scope{levels: map[string][]int{}, seen: map[string]bool{}, outermost: math.MaxInt}
}

// declare runs inside with the variables in scope.
func (s *scope) declare(vars []expr.Var, inside func()) {
	s.depth++
	for _, v := range vars {
		s.levels[v.Name] = append(s.levels[v.Name], s.depth)
	}
	inside()
	for _, v := range vars {
		s.levels[v.Name] = s.levels[v.Name][:len(s.levels[v.Name])-1]
	}
	s.depth--
}

// captures runs work, and reports whether it used a variable declared around it.
func (s *scope) captures(work func()) bool {
	before := s.outermost
	s.outermost = math.MaxInt
	work()
	captured := s.outermost <= s.depth
	s.outermost = min(s.outermost, before)
	return captured
}

// captured runs work, and returns the variables declared around it that it used.
func (s *scope) captured(work func()) (names []string) {
	before := len(s.uses)
	work()
	for _, use := range s.uses[before:] {
		if use.depth <= s.depth && !slices.Contains(names, use.name) {
			names = append(names, use.name)
		}
	}
	return names
}

func (s *scope) use(code ast.Node) {
	known := len(s.free)
	expr.Names(code, func(name *ast.Ident) {
		if levels := s.levels[name.Name]; len(levels) > 0 {
			s.outermost = min(s.outermost, levels[len(levels)-1])
			s.uses = append(s.uses, variableUse{name.Name, levels[len(levels)-1]})
		} else if !s.seen[name.Name] && name.Name != expr.Event && name.Name != "_" {
			s.seen[name.Name] = true
			s.free = append(s.free, name)
		}
	})
	if len(s.free) > known && hasOwnNames(code) {
		for _, name := range s.free[known:] {
			delete(s.seen, name.Name)
		}
		s.free = s.free[:known]
	}
}

// hasOwnNames reports whether code may declare names, or use them as keys. Only a back end can then tell what each means.
func hasOwnNames(code ast.Node) bool {
	for n := range ast.Preorder(code) {
		switch n := n.(type) {
		case *ast.FuncLit, *ast.CompositeLit:
			return true
		case *ast.AssignStmt:
			if n.Tok == token.DEFINE {
				return true
			}
		}
	}
	return false
}

// used notes the names in e, and returns it.
func (t *transformer) used(e *expr.Expr) *expr.Expr {
	if e.Kind == expr.Go {
		t.scope.use(e.Go)
		t.habits.CheckCode(e.Go)
	}
	for _, item := range e.Items {
		t.used(item.Value)
	}
	return e
}

func (t *transformer) expression(code syntax.Fragment) *expr.Expr {
	return t.used(expr.Parse(t.file, code))
}

// value returns the code of a directive that must have some.
func (t *transformer) value(attr *syntax.Attr) syntax.Fragment {
	switch {
	case attr.HasValue:
		return attr.Value
	case attr.Directive == "bind" && !attr.Dynamic && token.IsIdentifier(attr.Arg.Text):
		return attr.Arg // :title is short for :title="title"
	}
	panic(t.file.Errorf(attr.Pos, "%s needs a value", attr.Name).WithCure("write " + attr.Name + `="…"`))
}

func (t *transformer) binding(attr *syntax.Attr) *expr.Expr {
	return t.used(expr.ParseBinding(t.file, t.value(attr)))
}
