package style

import (
	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/layout"
)

// property is a row of the table in properties.go.
type property struct {
	name  string
	index int
	// longhands is what a declaration of the property sets: for a longhand, itself.
	longhands []*property

	// A shorthand has these.
	parts []string
	split splitter

	// A longhand has these.
	inherited, inLayout bool
	inFlow              bool
	parse               func([]css.Token) (setter, *Error)
	initial             setter // needed only if the variable initial does not hold the initial value
	copy                func(to, from *Computed)
	format              func(*Computed) string

	// A longhand that can make a transition has these too.
	equal    func(a, b *Computed) bool
	canBlend func(a, b *Computed) bool
	blend    func(to, a, b *Computed, progress float64)
}

// The functions that make properties and syntaxes run once, at start-up. Some are kept from being
// inlined, since each call would otherwise put another copy of their closures in every app.

// setter gives a property its value in a style that is being worked out.
type setter func(*Computed)

// syntax is a type of value: how to read it, write it and, perhaps, move between two.
type syntax[T any] struct {
	parse  func([]css.Token) (T, *Error)
	format func(T) string
	// animate is nil for a type that cannot make a transition.
	animate func(p *property, at func(*Computed) *T)
}

// blending returns a syntax's animate. Blend reports false for two values that have nothing between them.
//
//go:noinline
func blending[T comparable](blend func(a, b T, progress float64) (T, bool)) func(*property, func(*Computed) *T) {
	return func(p *property, at func(*Computed) *T) {
		p.equal = func(a, b *Computed) bool { return *at(a) == *at(b) }
		p.canBlend = func(a, b *Computed) bool {
			_, ok := blend(*at(a), *at(b), 0)
			return ok
		}
		p.blend = func(to, a, b *Computed, progress float64) { *at(to), _ = blend(*at(a), *at(b), progress) }
	}
}

// field returns a property that is one field of a Computed.
func field[T any](s syntax[T], at func(*Computed) *T) *property {
	parse, format := s.parse, s.format
	p := new(property)
	p.parse = func(tokens []css.Token) (setter, *Error) {
		value, err := parse(tokens)
		return func(c *Computed) { *at(c) = value }, err
	}
	p.copy = func(to, from *Computed) { *at(to) = *at(from) }
	p.format = func(c *Computed) string { return format(*at(c)) }
	if s.animate != nil {
		s.animate(p, at)
	}
	return p
}

// longhand returns a property that is read and written through get and set. It makes no transitions.
//
//go:noinline
func longhand[T any](s syntax[T], get func(*Computed) T, set func(*Computed, T)) *property {
	parse, format := s.parse, s.format
	p := new(property)
	p.parse = func(tokens []css.Token) (setter, *Error) {
		value, err := parse(tokens)
		return func(c *Computed) { set(c, value) }, err
	}
	p.copy = func(to, from *Computed) { set(to, get(from)) }
	p.format = func(c *Computed) string { return format(get(c)) }
	return p
}

// box returns a property that is one field of a layout.Style.
func box[T any](s syntax[T], at func(*layout.Style) *T) *property {
	return forLayout(field(s, func(c *Computed) *T { return at(c.Layout) }))
}

// grid returns a property that is one field of a layout.Grid.
func grid[T any](s syntax[T], at func(*layout.Grid) *T) *property {
	return forLayout(field(s, func(c *Computed) *T { return at(gridOf(c)) }))
}

var noGrid layout.Grid

// gridOf returns c's grid. Only a style that is being worked out is written to, and it always has one.
func gridOf(c *Computed) *layout.Grid {
	if c.Layout.Grid == nil {
		return &noGrid
	}
	return c.Layout.Grid
}

func forLayout(p *property) *property {
	p.inLayout = true
	return p
}

func inherits(p *property) *property {
	p.inherited = true
	return p
}

//go:noinline
func shorthand(split splitter, parts ...string) *property {
	return &property{split: split, parts: parts}
}

// The table, by name and in order. They are filled in init because the syntax of transition-property refers to them.
var (
	propertyNamed = map[string]*property{}
	propertyNames []string
	longhands     []*property
)

func init() {
	rows := table()
	for _, row := range rows {
		p := row.property
		p.name = row.name
		propertyNamed[p.name], propertyNames = p, append(propertyNames, p.name)
		if p.split == nil {
			p.index, p.longhands = len(longhands), []*property{p}
			longhands = append(longhands, p)
		}
	}
	for _, row := range rows {
		for _, part := range row.property.parts {
			row.property.longhands = append(row.property.longhands, propertyNamed[part])
		}
	}
}
