package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/color"
	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// A ::selection rule sets these custom properties on its element. So they are inherited, as a highlight's
// colours are in CSS, and the widgets that draw a selection of their own can read them.
const (
	selectionColor      = "--::selection-color"
	selectionBackground = "--::selection-background"
)

// Selection is how selected text looks. The zero value is the stock look.
type Selection struct {
	Color      Color // transparent leaves the text its own
	Background Color
}

func isSelection(s selector.Selector) bool { return s.Pseudo == selector.PseudoSelection }

// keepForSelection checks that a selection can have d, and keeps its value as written.
func (d *declaration) keepForSelection(tokens []css.Token) *Error {
	value := tokens[2:]
	if d.important {
		value = value[:len(value)-2]
	}
	switch {
	case d.property == nil:
		return nil
	case d.property.name != "color" && d.property.name != "background" && d.property.name != "background-color":
		return tokens[0].Errorf("::selection cannot have %s", d.property.name).Hint("it takes color and background")
	}
	d.written = &lateValue{selectionBackground, slices.Clone(value), css.Text(value...)}
	if d.property.name == "color" {
		d.written.name = selectionColor
	}
	return nil
}

func selectionDeclarations(declarations []declaration) (custom []declaration) {
	for _, d := range declarations {
		if d.written != nil {
			custom = append(custom, declaration{late: d.written, keyword: d.keyword, important: d.important})
		}
	}
	return custom
}

// resolveSelection gives the style the colours that the element's own ::selection rules set.
func (t *Tree) resolveSelection() {
	c := &t.cascade
	for _, d := range c.custom {
		switch d.late.name {
		case selectionColor:
			c.style.Selection.Color = t.colorOf(selectionColor)
		case selectionBackground:
			c.style.Selection.Background = t.colorOf(selectionBackground)
		}
	}
}

// colorOf returns a custom property as a colour, which is transparent if it is none.
func (t *Tree) colorOf(name string) Color {
	style := &t.cascade.style
	tokens, err := t.onScreen(style.variables.lookup(name).tokens)
	if err != nil || len(tokens) != 1 {
		return Color{}
	}
	value, err := color.Parse(tokens[0])
	if err != nil {
		return Color{}
	}
	return value.Resolve(style.Color)
}
