package explain

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// Outline returns every branch of a template, with its blocks, flags, hoists and caches.
func Outline(t *ir.Template) string {
	var o outline
	o.node(t.Root, 0)
	return o.String()
}

// outline is indented lines, with notes in a column beside them.
type outline struct{ lines []line }

type line struct{ text, notes string }

// maxColumn is as far right as the notes are pushed.
const maxColumn = 60

func (o *outline) add(depth int, text string, notes ...string) {
	notes = slices.DeleteFunc(notes, func(note string) bool { return note == "" })
	indent := strings.Repeat("  ", depth)
	o.lines = append(o.lines, line{indent + source.Printable(text), source.Printable(strings.Join(notes, ", "))})
}

func (o *outline) String() string {
	column := 0
	for _, l := range o.lines {
		column = min(max(column, uniseg.StringWidth(l.text)), maxColumn)
	}
	var out strings.Builder
	for _, l := range o.lines {
		out.WriteString(l.text)
		if l.notes != "" {
			out.WriteString(strings.Repeat(" ", max(column-uniseg.StringWidth(l.text), 0)+2) + l.notes)
		}
		out.WriteByte('\n')
	}
	return out.String()
}

func flagNote(flag vnode.PatchFlag, props []string) string {
	if len(props) > 0 {
		return fmt.Sprint(flag, " ", props)
	}
	return flag.String()
}

func when(condition bool, note string) string {
	if condition {
		return note
	}
	return ""
}

func (o *outline) nodes(nodes []ir.Node, depth int) {
	for _, n := range nodes {
		o.node(n, depth)
	}
}

func (o *outline) node(n ir.Node, depth int) {
	switch n := n.(type) {
	case *ir.Element:
		o.element(n, depth)
	case *ir.Text:
		o.add(depth, quote(n.Parts), when(n.Site != 0, "block"), n.Flag.String())
	case *ir.Fragment:
		o.add(depth, "#fragment", "block", vnode.FlagStableFragment.String())
		o.nodes(n.Children, depth+1)
	case *ir.Empty:
		o.add(depth, "#empty", "block")
	case *ir.If:
		for i, branch := range n.Branches {
			if branch.Condition == nil {
				o.add(depth, "v-else")
			} else {
				o.add(depth, "v-"+when(i > 0, "else-")+"if "+short(branch.Condition.Text))
			}
			o.node(branch.Node, depth+1)
		}
	case *ir.For:
		o.add(depth, "v-for "+n.Value.Name+" in "+short(n.Source.Text), when(n.Site != 0, "block"), n.Flag.String())
		o.node(n.Row, depth+1)
	case *ir.Once:
		o.add(depth, "v-once", "cached")
		o.node(n.Node, depth+1)
	case *ir.Memo:
		o.add(depth, "v-memo", "cached")
		o.node(n.Node, depth+1)
	case *ir.Slot:
		name := n.Name
		if n.Dynamic != nil {
			name = "[" + short(n.Dynamic.Text) + "]"
		}
		o.add(depth, "#"+name, when(n.Cache != 0, "cached"))
		o.node(n.Root, depth+1)
	case *ir.Outlet:
		o.add(depth, "<slot "+n.Name+">", "block", vnode.FlagBail.String())
		o.node(n.Fallback, depth+1)
	case *ir.Hoist:
		o.hoist(n, depth)
	}
}

func (o *outline) element(e *ir.Element, depth int) {
	text := "<" + e.Tag + ">"
	if len(e.Text) > 0 {
		text += " " + quote(e.Text)
	}
	notes := []string{when(e.Site != 0, "block"), when(e.Component, "component"), flagNote(e.Flag, e.DynamicProps)}
	for _, l := range e.Listeners {
		notes = append(notes, when(l.Cache != 0 && l.Dynamic == nil, "cached "+l.Name()))
	}
	o.add(depth, text, notes...)
	o.nodes(e.Children, depth+1)
	o.nodes(e.Slots, depth+1)
}

func (o *outline) hoist(h *ir.Hoist, depth int) {
	if h.Run {
		o.add(depth, "#run", "HOISTED", "mounts by cloning")
		o.nodes(h.Nodes, depth+1)
		return
	}
	first := len(o.lines)
	o.node(h.Nodes[0], depth)
	o.lines[first].notes = "HOISTED"
}

func quote(parts []ir.Part) string {
	var text strings.Builder
	for _, part := range parts {
		text.WriteString(part.Static)
		if part.Value != nil {
			text.WriteString("{{ " + part.Value.Text + " }}")
		}
	}
	return strconv.Quote(short(text.String()))
}

func short(text string) string {
	const most = 40
	if runes := []rune(syntax.Condense(text)); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return syntax.Condense(text)
}
