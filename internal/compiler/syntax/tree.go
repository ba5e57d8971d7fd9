// Package syntax parses a .tui file into a tree that keeps all that was
// written, comments too. It gives directives no meaning: package transform does.
package syntax

import "github.com/blocktui/blocktui/internal/compiler/source"

// Document is a whole file.
type Document struct {
	File *source.File
	// Parts holds the sections and the comments between them, in the order written.
	Parts []Node
	// The sections. Style and Import may be nil; each holds a single raw Text.
	Template, Style, Import *Element
}

// Node is an *Element, *Text, *Interpolation or *Comment.
type Node interface {
	// Extent returns the offsets of the node's first byte and of the byte after its last.
	Extent() Span
}

// Span is a range of offsets in the file.
type Span struct{ Pos, End int }

// Extent returns s.
func (s Span) Extent() Span { return s }

// Fragment is a piece of the file and its offset.
type Fragment struct {
	Pos  int
	Text string
}

// Element is a tag and what it encloses.
type Element struct {
	Span
	Tag      string
	Attrs    []*Attr
	Children []Node
}

// Text is character data as written: its white space and entities are intact.
type Text struct {
	Span
	Raw string
}

// Interpolation is {{ Code }}.
type Interpolation struct {
	Span
	Code Fragment
}

// Comment is <!--Text-->.
type Comment struct {
	Span
	Text string
}

// Attr is a plain attribute or a directive.
type Attr struct {
	Pos  int
	Name string // as written, such as "@key.ctrl.s"

	Directive string   // "bind", "on", "if" and so on; empty for a plain attribute
	Arg       Fragment // what follows the colon, without brackets
	Dynamic   bool     // Arg was in brackets, so it is an expression
	Modifiers []Fragment

	HasValue bool
	Value    Fragment // without quotes
}

// Directive returns the element's first directive with one of the names, or nil.
func (e *Element) Directive(names ...string) *Attr {
	for _, attr := range e.Attrs {
		for _, name := range names {
			if attr.Directive == name {
				return attr
			}
		}
	}
	return nil
}

// Prop returns the attribute that sets name, plain or bound, or nil.
func (e *Element) Prop(name string) *Attr {
	for _, attr := range e.Attrs {
		if attr.Prop() == name {
			return attr
		}
	}
	return nil
}

// Prop returns the name that a plain or bound attribute sets, if it is known
// before the template runs.
func (a *Attr) Prop() string {
	switch {
	case a.Directive == "":
		return a.Name
	case a.Directive == "bind" && !a.Dynamic:
		return a.Arg.Text
	}
	return ""
}

// Raw returns the content of a <style> or <import> section.
func (e *Element) Raw() Fragment {
	text := e.Children[0].(*Text)
	return Fragment{text.Pos, text.Raw}
}

// Space is the white space of markup. A no-break space is not part of it.
const Space = " \t\n\f"
