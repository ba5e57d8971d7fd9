package style

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/gradient"
	"github.com/blocktui/blocktui/layout"
)

// effects is the properties that few styles set. They are apart, so that other styles stay quick to copy and compare.
type effects struct {
	animation animationLists
	content   Content
	image     *gradient.Linear
	sticky    bool
	// stickyInset stands in for Layout's, since to layout a sticky box is a relative one with no offset.
	stickyInset layout.Sides[layout.Length]
}

var noEffects effects

// effectsOf returns c's effects. Only a style that is being worked out is written to, and it always has its own.
func effectsOf(c *Computed) *effects {
	if c.effects == nil {
		return &noEffects
	}
	return c.effects
}

// shareEffects returns the one copy of the effects that have been worked out, which is nil for none.
func (t *Tree) shareEffects() *effects {
	made := &t.cascade.effects
	if *made == noEffects {
		return nil
	}
	shared, ok := t.sharedEffects.entries[*made]
	if !ok {
		shared = new(*made)
		t.sharedEffects.put(*made, shared, 0)
	}
	return shared
}

// Content returns the value of content.
func (c *Computed) Content() Content { return effectsOf(c).content }

// Sticky reports whether the position is sticky.
func (c *Computed) Sticky() bool { return c.effects != nil && c.effects.sticky }

// StickyInset returns how near a sticky box may come to each edge of the view.
func (c *Computed) StickyInset() layout.Sides[layout.Length] { return effectsOf(c).stickyInset }

// HasGradient reports whether there is a background-image.
func (c *Computed) HasGradient() bool { return c.effects != nil && c.effects.image != nil }

// Gradient returns the background-image, which there must be, over a box.
func (c *Computed) Gradient(box image.Rectangle) gradient.Shader {
	return c.effects.image.Fit(box, c.Color)
}

// SameGradient reports whether two styles are sure to have the same background-image, or none.
func (c *Computed) SameGradient(other *Computed) bool {
	if !c.HasGradient() || !other.HasGradient() {
		return c.HasGradient() == other.HasGradient()
	}
	return c.Color == other.Color && c.effects.image.String() == other.effects.image.String()
}

func backgroundImage() *property {
	return field(syntax[*gradient.Linear]{
		parse: one(func(t css.Token) (*gradient.Linear, *Error) {
			if t.Is("none") {
				return nil, nil
			}
			return gradient.Parse(t)
		}),
		format: func(g *gradient.Linear) string {
			if g == nil {
				return "none"
			}
			return g.String()
		},
	}, func(c *Computed) **gradient.Linear { return &effectsOf(c).image })
}

// placing is the value of position.
type placing struct {
	layout.Position
	sticky bool
}

func position() *property {
	names := words[placing]{
		{"relative", placing{}}, {"absolute", placing{Position: layout.Absolute}},
		{"fixed", placing{Position: layout.Fixed}}, {"sticky", placing{sticky: true}},
	}
	get := func(c *Computed) placing { return placing{c.Layout.Position, c.Sticky()} }
	set := func(c *Computed, p placing) { c.Layout.Position, c.effects.sticky = p.Position, p.sticky }
	return forLayout(longhand(names.syntax(), get, set))
}

// inset returns top, right, bottom or left. They are set after position, which says where they are kept.
func inset(side func(*layout.Sides[layout.Length]) *layout.Length) *property {
	return forLayout(field(offset, func(c *Computed) *layout.Length {
		if c.Sticky() {
			return side(&c.effects.stickyInset)
		}
		return side(&c.Layout.Inset)
	}))
}
