package element

import (
	"unsafe"

	"github.com/blocktui/blocktui/internal/frame/style"
)

// elementAt returns the element that n is part of, or nil for nil.
func elementAt(n *style.Node) *Element {
	if n == nil {
		return nil
	}
	return (*Element)(unsafe.Add(unsafe.Pointer(n), -int(unsafe.Offsetof(Element{}.node))))
}

var finder style.Finder = func(n *style.Node) style.Element { return (*observer)(elementAt(n)) }

// Parent returns the element that e is in, or nil.
func (e *Element) Parent() *Element { return elementAt(e.node.Parent()) }

// Unlike their exported twins, these do not pass over a box's own text, a ::before or an ::after.
func (e *Element) first() *Element { return elementAt(e.node.First()) }
func (e *Element) last() *Element  { return elementAt(e.node.Last()) }
func (e *Element) prev() *Element  { return elementAt(e.node.Prev()) }
func (e *Element) next() *Element  { return elementAt(e.node.Next()) }

// FirstChild returns e's first child, or nil.
func (e *Element) FirstChild() *Element {
	if lead := e.lead(); lead != nil {
		return lead.Next()
	}
	return e.first().public()
}

// LastChild returns e's last child, or nil.
func (e *Element) LastChild() *Element {
	last := e.last()
	if last != nil && last.is(isGenerated) {
		last = last.prev()
	}
	return last.public()
}

// Next returns the sibling after e, or nil.
func (e *Element) Next() *Element { return e.next().public() }

// Prev returns the sibling before e, or nil.
func (e *Element) Prev() *Element { return e.prev().public() }

func (e *Element) public() *Element {
	if e == nil || e.is(isOwnText|isGenerated) {
		return nil
	}
	return e
}

func (e *Element) ownText() *Element {
	if lead := e.lead(); lead != nil && lead.is(isOwnText) {
		return lead
	}
	return nil
}

// lead returns the last of the children that come before those that were inserted: a ::before, and then own text.
func (e *Element) lead() *Element {
	before, first := e.before(), e.first()
	if before != nil {
		first = before.next()
	}
	if first != nil && first.is(isOwnText) {
		return first
	}
	return before
}

// Mark makes e one of the few elements that the tree's user looks for, so that a walk can pass over the rest.
// Clone does not copy the mark.
func (e *Element) Mark() {
	e.flags |= isMarked
	e.reportMarks()
}

// MayHoldMarked reports whether a marked element is inside e, or ever was.
func (e *Element) MayHoldMarked() bool { return e.is(holdsMarked) }

func (e *Element) reportMarks() {
	if !e.is(isMarked | holdsMarked) {
		return
	}
	for outer := e.Parent(); outer != nil && !outer.is(holdsMarked); outer = outer.Parent() {
		outer.flags |= holdsMarked
	}
}
