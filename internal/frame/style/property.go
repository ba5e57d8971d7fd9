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

// setter gives a property its value in a style that is being worked out.
type setter func(*Computed)

// syntax is a type of value: how to read it, write it and, perhaps, move between two.
type syntax[T any] struct {
	parse  func([]css.Token) (T, *Error)
	format func(T) string
	// These are nil for a type that cannot make a transition.
	equal func(a, b T) bool
	blend func(a, b T, progress float64) (T, bool)
}

// longhand returns a property that is read and written through get and set.
func longhand[T any](s syntax[T], get func(*Computed) T, set func(*Computed, T)) *property {
	p := &property{
		parse: func(tokens []css.Token) (setter, *Error) {
			value, err := s.parse(tokens)
			return func(c *Computed) { set(c, value) }, err
		},
		copy:   func(to, from *Computed) { set(to, get(from)) },
		format: func(c *Computed) string { return s.format(get(c)) },
	}
	if s.blend != nil {
		p.equal = func(a, b *Computed) bool { return s.equal(get(a), get(b)) }
		p.canBlend = func(a, b *Computed) bool {
			_, ok := s.blend(get(a), get(b), 0)
			return ok
		}
		p.blend = func(to, a, b *Computed, progress float64) {
			value, _ := s.blend(get(a), get(b), progress)
			set(to, value)
		}
	}
	return p
}

// field returns a property that is one field of a Computed.
func field[T any](s syntax[T], at func(*Computed) *T) *property {
	return longhand(s, func(c *Computed) T { return *at(c) }, func(c *Computed, value T) { *at(c) = value })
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
