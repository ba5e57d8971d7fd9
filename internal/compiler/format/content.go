package format

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// surroundings says which white space inside an element can show. It follows
// the rules of package transform, and keeps a space wherever that might.
type surroundings struct {
	stacked bool // in a box
	inline  bool // in a text
	edges   bool // a space at the start or the end may show
}

func (s surroundings) inside(e *syntax.Element) surroundings {
	switch {
	case e.Tag == "box":
		return surroundings{stacked: true}
	case e.Tag == "text" || e.Tag == "span":
		return surroundings{inline: true, edges: s.inline || e.Tag == "span"}
	case e.Tag == "slot" || e.Tag == "template" && e.Directive("slot") == nil:
		s.edges = !s.stacked
		return s
	}
	return surroundings{}
}

// gap is what may stand between two atoms.
type gap uint8

const (
	glued     gap = iota // nothing
	space                // a space, and no line break
	breakable            // a space or a line break
	lineBreak            // a line break
	free                 // nothing or a line break
)

// atom is a word, an interpolation, a comment or an element, and the gap before it.
type atom struct {
	node   syntax.Node // nil for the end of the content
	before string      // the white space as written
	gap    gap
}

func (a atom) element() *syntax.Element {
	e, _ := a.node.(*syntax.Element)
	return e
}

// atoms takes an element's content apart. The last atom stands for its end tag.
func atoms(e *syntax.Element, in surroundings) []atom {
	var (
		all     []atom
		pending string
	)
	for _, child := range e.Children {
		text, isText := child.(*syntax.Text)
		if !isText {
			all, pending = append(all, atom{node: child, before: pending}), ""
			continue
		}
		for rest := text.Raw; rest != ""; {
			word := strings.TrimLeft(rest, syntax.Space)
			pending, rest = rest[:len(rest)-len(word)], ""
			if end := strings.IndexAny(word, syntax.Space); end >= 0 {
				word, rest = word[:end], word[end:]
			}
			if word != "" {
				all, pending = append(all, atom{node: &syntax.Text{Raw: word}, before: pending}), ""
			}
		}
	}
	all = append(all, atom{before: pending})
	setGaps(all, in)
	return all
}

// setGaps decides the gaps from each atom to the next that is not a comment together, as the compiler sees them.
func setGaps(all []atom, in surroundings) {
	// Named slots are taken out of the content, which joins the white space on their two sides.
	first, last := slices.IndexFunc(all, isContent), len(all)-1
	for last > first && !isContent(all[last]) {
		last--
	}
	mixed := slices.ContainsFunc(all, isInline)
	var previous *atom
	for start, i := 0, 0; i < len(all); i++ {
		if _, isComment := all[i].node.(*syntax.Comment); isComment {
			continue
		}
		group := all[start : i+1]
		kind := gapBetween(previous, group, in)
		if previous != nil && (isSlot(*previous) || isSlot(all[i])) {
			kind = free
			if mixed && first < i && i <= last {
				kind = space
			}
		}
		for j := range group {
			switch written := group[j].before; {
			case kind == free:
				group[j].gap = free
			case written == "":
				group[j].gap = glued
			case kind == space && strings.Contains(written, "\n"):
				group[j].gap = lineBreak
			default:
				group[j].gap = kind
			}
		}
		previous, start = &all[i], i+1
	}
}

func isSlot(a atom) bool {
	e := a.element()
	return e != nil && e.Tag == "template" && e.Directive("slot") != nil
}

func isContent(a atom) bool {
	_, isComment := a.node.(*syntax.Comment)
	return a.node != nil && !isComment && !isSlot(a)
}

func isInline(a atom) bool {
	e := a.element()
	return isContent(a) && (e == nil || e.Tag == "span")
}

// gapBetween returns free, or the kind that the group's white space must keep.
func gapBetween(previous *atom, group []atom, in surroundings) gap {
	next := group[len(group)-1]
	var written string
	for _, a := range group {
		if strings.Contains(a.before, "\n") || written == "" {
			written = a.before
		}
	}
	onlySpace := written != "" && !strings.Contains(written, "\n")
	switch {
	case previous == nil || next.node == nil:
		if in.edges && onlySpace {
			return space
		}
	case previous.element() != nil && next.element() != nil:
		spans := previous.element().Tag == "span" && next.element().Tag == "span"
		if onlySpace && !in.stacked && (in.inline || spans) && next.element().Directive("else", "else-if") == nil {
			return space
		}
	case !in.stacked || previous.element() == nil && next.element() == nil:
		return breakable
	}
	return free
}
