package expr

import (
	"go/token"
	"regexp"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Var is a variable that a loop or a slot declares. Its Name is empty if it was left out.
type Var struct {
	Pos  int
	Name string
}

// Loop is the value of a v-for: (Value, Index) in Source.
type Loop struct {
	Value, Index Var
	Source       *Expr
}

var loopHeader = regexp.MustCompile(`^(?:\(([^()]*)\)\s*|([^()]*?)\s+)(?:in|of)\b`)

// ParseLoop reads the value of a v-for.
func ParseLoop(file *source.File, code syntax.Fragment) *Loop {
	const cure = `write v-for="item in Items" or v-for="(item, index) in Items"`
	code = trim(code)
	match := loopHeader.FindStringSubmatchIndex(code.Text[:min(len(code.Text), 1024)])
	if match == nil {
		source.Fail(file.Errorf(code.Pos, "v-for has no `in`").WithCure(cure))
	}
	names := slice(code, max(match[2], match[4]), max(match[3], match[5]))
	if at := strings.IndexAny(names.Text, "{["); at >= 0 {
		source.Fail(file.Errorf(names.Pos+at, "v-for cannot take a member apart").WithCure("name it whole, and write item.Field"))
	}
	loop := &Loop{}
	if first, _, two := strings.Cut(names.Text, ","); two {
		second := slice(names, len(first)+1, len(names.Text))
		if strings.Contains(second.Text, ",") {
			source.Fail(file.Errorf(second.Pos, "v-for takes at most two variables").WithCure(cure))
		}
		loop.Index = parseVar(file, second)
		names = slice(names, 0, len(first))
	}
	loop.Value = parseVar(file, names)
	if loop.Value.Name == loop.Index.Name && loop.Value.Name != "_" {
		source.Fail(file.Errorf(loop.Index.Pos, "%s is declared twice", loop.Index.Name))
	}
	loop.Source = ParseBinding(file, slice(code, match[1], len(code.Text)))
	if loop.Source.Kind == Map {
		source.Fail(file.Errorf(loop.Source.Pos, "v-for cannot range over {name: value}").WithCure("use a list, or a Go map"))
	}
	return loop
}

func parseVar(file *source.File, code syntax.Fragment) Var {
	if !token.IsIdentifier(code.Text) || code.Text == "true" || code.Text == "false" {
		source.Fail(file.Errorf(code.Pos, "%q cannot be the name of a variable", code.Text))
	}
	return Var{code.Pos, code.Text}
}

// Params is the value of a v-slot: a name for all that the slot is given, or
// {field, field: name} for some of its fields.
type Params struct {
	Whole  Var
	Fields []Field
}

// Field binds a variable to one field of what a slot is given.
type Field struct {
	Pos  int
	Name string
	Var  Var
}

// ParseParams reads the value of a v-slot.
func ParseParams(file *source.File, code syntax.Fragment) *Params {
	code = trim(code)
	if !strings.HasPrefix(code.Text, "{") {
		return &Params{Whole: parseVar(file, code)}
	}
	params := &Params{}
	seen := map[string]bool{}
	fields := ParseBinding(file, code)
	if fields.Kind != Map {
		source.Fail(file.Errorf(code.Pos, "a slot's value takes a name, or {field, field: name}"))
	}
	for _, item := range fields.Items {
		v := parseVar(file, syntax.Fragment{Pos: item.Value.Pos, Text: item.Value.Text})
		if seen[v.Name] {
			source.Fail(file.Errorf(v.Pos, "%s is declared twice", v.Name))
		}
		seen[v.Name] = true
		params.Fields = append(params.Fields, Field{item.KeyPos, item.Key, v})
	}
	return params
}

// Vars returns every variable that p declares. p may be nil.
func (p *Params) Vars() []Var {
	if p == nil {
		return nil
	}
	if p.Whole.Name != "" {
		return []Var{p.Whole}
	}
	vars := make([]Var, len(p.Fields))
	for i, field := range p.Fields {
		vars[i] = field.Var
	}
	return vars
}
