package inspector

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/vnode"
)

// line is a line of a pane: a label, and what it labels.
type line struct {
	label, text string
	heading     bool
}

// details describes the selected node, and its element if it has just one.
func (o *outline) details() []line {
	if o.index() < 0 {
		return nil
	}
	n := o.selected
	lines := []line{{label: n.name(), text: n.flags(), heading: true}}
	if place := n.place(); place != "" {
		lines = append(lines, line{text: place})
	}
	elements := n.elements()
	if len(elements) != 1 {
		return append(lines, line{text: fmt.Sprint(len(elements), " elements")})
	}
	e := elements[0]
	lines = append(lines, geometry(e)...)
	if e.Computed() == nil {
		return lines
	}

	lines = append(lines, line{label: "Rules", heading: true})
	if inline := n.values().Style; inline != "" && n.values().Shape.Kind() != vnode.ShapeFragment {
		lines = append(lines, line{label: "style", text: inline})
	}
	for _, rule := range e.Rules() {
		lines = append(lines, line{label: rule.Selector, text: o.host.Tree.Locate(rule)})
	}
	lines = append(lines, line{label: "Computed", heading: true})
	for _, value := range e.Computed().Values() {
		// The theme's custom properties would bury the rest.
		isThemes := strings.HasPrefix(value.Name, "--") && value.Text == o.host.Tree.Root().Computed().Value(value.Name)
		if !value.Initial && !isThemes {
			lines = append(lines, line{label: value.Name + ":", text: value.Text})
		}
	}
	return lines
}

func geometry(e *element.Element) []line {
	if !e.Displayed() {
		return []line{{label: "box", text: "not displayed"}}
	}
	box, content := e.Bounds(), e.ContentBounds()
	text := fmt.Sprintf("%d×%d at %d,%d", box.Dx(), box.Dy(), box.Min.X, box.Min.Y)
	if content != box {
		text += fmt.Sprintf(", content %d×%d", content.Dx(), content.Dy())
	}
	lines := []line{{label: "box", text: text}}
	if least, most := e.ScrollRange(); least != most {
		at, room := e.ScrollOffset(), most.Sub(least)
		lines = append(lines, line{label: "scroll", text: fmt.Sprintf("%d,%d of %d,%d", at.X, at.Y, room.X, room.Y)})
	}
	return lines
}
