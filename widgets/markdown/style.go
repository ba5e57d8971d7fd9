package markdown

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// A role is all about a block that decides its classes and the room around its content.
type role struct {
	kind    kind
	variant uint8
	tight   bool
	centred bool
	headed  bool // a code block with a header
	digits  int  // of the numbers of a list, or 0 for bullets
}

// A style is a role inside a chain of others. Blocks of one style match the same
// rules and have the same width, so one probe can measure for them all.
type style struct {
	role
	parent   *style
	children map[role]*style
	nesting  int // quotes and items around its content, and the document

	spacing
	probe *probe
}

// spacing is what a stylesheet makes of a style.
type spacing struct {
	width float64 // of the content
	extra int32   // rows of border, padding and margin
	gap   int32
}

func roleOf(b *block, parent *style) role {
	r := role{kind: b.kind, variant: b.variant, centred: b.centred}
	switch b.kind {
	case listKind:
		r.tight = !b.detail.loose
		if b.detail.ordered {
			r.digits = len(strconv.Itoa(b.detail.start + len(b.children) - 1))
		}
	case itemKind:
		r.tight = parent.tight && parent.variant != notesList
		r.digits = parent.digits
	}
	return r
}

func (s *style) newChild(r role) *style {
	child := &style{role: r, parent: s, nesting: s.nesting}
	if r.kind == quoteKind || r.kind == itemKind {
		child.nesting++
	}
	if s.children == nil {
		s.children = map[role]*style{}
	}
	s.children[r] = child
	return child
}

// marker returns what stands before an item.
func (s *style) marker(number int) string {
	box := [...]string{uncheckedItem: "[ ]", checkedItem: "[x]"}[s.variant]
	switch {
	case s.digits > 0 && box != "":
		return fmt.Sprintf("%*d. %s", s.digits, number, box)
	case s.digits > 0:
		return fmt.Sprintf("%*d.", s.digits, number)
	case box != "":
		return box
	}
	return [...]string{"•", "◦"}[s.nesting%2]
}

// class returns the classes of the element that holds the content.
func (s *style) class() string {
	class := [...]string{
		documentKind: "md-blocks", paragraphKind: "md-paragraph", headingKind: "md-heading", ruleKind: "md-rule",
		quoteKind: "md-blocks md-quote", listKind: "md-blocks md-list", itemKind: "md-blocks",
		detailsKind: "md-blocks md-details", summaryKind: "md-summary",
		codeKind: "md-code-block", htmlKind: "md-html", tableKind: "md-table", rowKind: "md-row",
	}[s.kind]
	switch {
	case s.kind == headingKind:
		class += " md-h" + strconv.Itoa(int(s.variant))
	case s.kind == rowKind && s.variant == headerRow:
		class += " md-header"
	case s.kind == listKind && s.variant == notesList:
		class += " md-footnotes"
	case s.kind == quoteKind && s.variant != 0:
		class += " md-alert md-" + strings.ToLower(alerts[s.variant])
	}
	if s.tight {
		class += " tight"
	}
	if s.centred {
		class += " md-center"
	}
	return class
}

// frame returns the outer element of a block, given the one that holds its content,
// and what stands before that: an item's marker, or the header of a code block.
func (s *style) frame(content *tui.Tag, before tui.Node) *tui.Tag {
	content.Class(s.class())
	switch {
	case s.kind == itemKind:
		return tui.Box(before, content).Class("md-item")
	case s.headed:
		return tui.Box(tui.Box(before).Class("md-code-header"), content).Class("md-code-frame")
	}
	return content
}

// markerNode returns nil unless the style is an item's.
func (s *style) markerNode(number int) tui.Node {
	if s.kind != itemKind {
		return nil
	}
	return tui.Text(s.marker(number)).Class("md-marker")
}

// inset returns the columns that the widget's own stylesheet takes from the content.
func (s *style) inset(ruler tui.Ruler) int32 {
	switch s.kind {
	case quoteKind:
		return 2
	case codeKind:
		return 4
	case itemKind:
		return int32(ruler.Width(s.marker(0))) + 1
	}
	return 0
}

// stockSpacing returns what the widget's own stylesheet gives, which serves until a probe has been laid out.
func (s *style) stockSpacing(outerWidth float64, ruler tui.Ruler) spacing {
	stock := spacing{width: max(outerWidth-float64(s.inset(ruler)), 0)}
	if s.holdsBlocks() && !s.tight {
		stock.gap = 1
	}
	isUnderlined := s.kind == headingKind && s.variant <= 2 || s.kind == rowKind && s.variant == headerRow
	isOverlined := s.kind == ruleKind || s.kind == listKind && s.variant == notesList
	if isUnderlined || isOverlined || s.headed {
		stock.extra = 1
	}
	return stock
}

func (r role) holdsBlocks() bool {
	return r.kind == documentKind || r.kind == quoteKind || r.kind == listKind || r.kind == itemKind || r.kind == detailsKind
}

func (r role) holdsText() bool {
	return r.kind == paragraphKind || r.kind == headingKind || r.kind == summaryKind
}
