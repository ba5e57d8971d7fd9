package style

import (
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/color"
	"github.com/blocktui/blocktui/internal/frame/style/css"
)

var lineShapes = numbered[cell.LineShape](cell.LineShapeNames)

func underlineShape() *property {
	return longhand(lineShapes.syntax(),
		func(c *Computed) cell.LineShape { return c.Stroke.Shape() },
		func(c *Computed, shape cell.LineShape) { c.Stroke = c.Stroke.WithShape(shape) })
}

// underlineColor drops any opacity. With no colour of its own, a line has that of each cell's text.
func underlineColor() *property {
	format := func(base cell.Color) string {
		if base == 0 {
			return "currentcolor"
		}
		return Color{Base: base, Alpha: color.Default.Alpha}.String()
	}
	set := func(c *Computed, base cell.Color) { c.Stroke = c.Stroke.WithColor(base) }
	p := longhand(syntax[cell.Color]{format: format}, func(c *Computed) cell.Color { return c.Stroke.Color() }, set)
	p.parse = one(func(t css.Token) (setter, *Error) {
		if t.Is("currentcolor") {
			return p.reset, nil
		}
		value, err := color.Parse(t)
		return func(c *Computed) { set(c, value.Resolve(c.Color).Base) }, err
	})
	return p
}

// splitDecoration reads lines, a shape and a colour, in any order.
func splitDecoration(tokens []css.Token, longhands []*property) ([][]css.Token, *Error) {
	const lines, shape, colour = 0, 1, 2
	parts := make([][]css.Token, 3)
	for _, t := range tokens {
		part := lines // which also takes what is none of the three, and names the lines in its error
		if lineShapes.has(t) {
			part = shape
		} else if reads(longhands[colour], t) {
			part = colour
		}
		parts[part] = append(parts[part], t)
	}
	if parts[lines] == nil {
		return nil, spanOf(tokens).Errorf("expected a line").Hint("add underline")
	}
	return parts, nil
}
