package element

import (
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/layout"
	"github.com/blocktui/blocktui/vnode"
)

// Create returns a detached element. The tags text, span and #text hold text;
// any other is a box. The scope may be nil.
func (t *Tree) Create(tag string, scope *vnode.Scope) *Element {
	e := new(Element)
	t.init(e, tag, scope)
	return e
}

func (t *Tree) init(e *Element, tag string, scope *vnode.Scope) {
	e.tree = t
	e.set(holdsText, tag == textTag || tag == spanTag || tag == runTag)
	e.set(isRun, tag == runTag)
	e.node.Init(&finder, tag, t.styleScope(scope))
	var content *words
	if e.is(holdsText) {
		content = new(words)
	}
	e.initBox(content)
}

// initBox takes the words of an element that holds text, or nil.
func (e *Element) initBox(content *words) {
	// Until it has a style it takes no place, so that an absolute box disturbs no sibling.
	e.box.SetStyle(&vacantStyle)
	e.box.SetObserver((*observer)(e))
	if content != nil {
		e.box.SetContent(content)
	}
}

// Clone returns a detached copy of e and its descendants.
func (t *Tree) Clone(e *Element) *Element {
	clone := &Element{tree: t, flags: e.flags & (holdsText | isRun | isOwnText | isANSI)}
	if e.Title() != "" || e.Link() != (cell.Link{}) {
		clone.extra = &extra{title: e.Title(), link: e.Link()}
	}
	clone.node.InitFrom(&e.node)
	clone.initBox(e.words().clone())
	clone.drawLike(e)
	for child := e.first(); child != nil; child = child.next() {
		if !child.is(isGenerated) {
			t.Insert(t.Clone(child), clone, clone.last())
		}
	}
	return clone
}

// Insert puts child in parent, behind after, or first if that is nil. A child
// that has a parent is moved.
func (t *Tree) Insert(child, parent, after *Element) {
	if after == nil {
		after = parent.lead()
	}
	inPlace := child.Parent() == parent && child.prev() == after
	if inPlace || after == child {
		return
	}
	child.leave()
	parent.link(child, after)
}

// link puts child, which is in no index, behind after or at the very start.
func (e *Element) link(child, after *Element) {
	var afterNode *style.Node
	var afterBox *layout.Box
	if after != nil {
		afterNode, afterBox = &after.node, &after.box
	}
	e.node.InsertAfter(&child.node, afterNode)
	child.enterIndex()
	child.reportMarks()
	if child.sticky() || child.is(holdsSticky) {
		child.reportSticky()
	}
	if e.is(holdsText) {
		child.box.Remove()
	} else {
		e.box.InsertAfter(&child.box, afterBox)
	}
	child.setInline(e.is(holdsText | isInline))
	if child.is(isRun) {
		child.textChanged(0) // its parent says whether it may hold escape sequences
	}
	if child.is(isInline) {
		e.textChanged(staleColors)
	} else if e.look() != nil {
		child.hold()
		child.flags |= hasArrived
	}
}

// Remove detaches e. It keeps its scroll offsets, and may be inserted again.
func (t *Tree) Remove(e *Element) {
	if e.Parent() != nil {
		e.leave()
		e.node.Remove()
		e.box.Remove()
	}
}

// leave takes e off the screen and out of its parent's index.
func (e *Element) leave() {
	parent := e.Parent()
	if parent == nil {
		return
	}
	if e.is(isInline) {
		parent.textChanged(staleColors)
	} else {
		e.damageSubtree()
	}
	if e.sticky() {
		delete(parent.seldom().stickies, e)
	}
	e.leaveIndex()
}

// SetText sets e's own text, which comes before its children.
func (t *Tree) SetText(e *Element, s string) {
	switch {
	case s == e.Text():
	case e.is(holdsText):
		var also flags
		if e.first() != nil && (s == "" || e.words().text == "") {
			// An element with children has a run only while it has text, so theirs change their numbers.
			also = staleColors
		}
		e.words().text = s
		e.node.SetHasText(s != "")
		e.textChanged(also)
	case e.ownText() != nil:
		t.SetText(e.ownText(), s)
	default:
		own := t.Create(runTag, nil)
		own.words().text = s
		own.node.SetHasText(true)
		own.flags |= isOwnText
		t.Insert(own, e, nil)
	}
}

// SetClass sets e's classes, which white space separates.
func (t *Tree) SetClass(e *Element, class string) {
	e.node.SetClass(class)
	e.showAttributes()
}

// SetStyle sets e's inline style. Bad declarations are reported once, and skipped.
func (t *Tree) SetStyle(e *Element, source string) { e.node.SetInline(source) }

// SetHidden gives e display: none, whatever its style says.
func (t *Tree) SetHidden(e *Element, hidden bool) { e.node.SetHidden(hidden) }

// AddOwner says that e is the root of the component name, used from scope.
func (t *Tree) AddOwner(e *Element, name string, scope *vnode.Scope) {
	e.node.AddOwner(name, t.styleScope(scope))
}

// SetID sets the name by which selectors find e.
func (e *Element) SetID(id string) {
	e.node.SetID(id)
	e.showAttributes()
}

// SetTitle sets the text for e's top border.
func (e *Element) SetTitle(title string) {
	if title == e.Title() {
		return
	}
	e.needExtra().title = title
	if e.look() != nil && e.look().Layout.Border.Top > 0 {
		top := e.ownRect()
		top.Max.Y = min(top.Max.Y, 1)
		e.damage(top)
	}
}

// SetLink makes e's cells a link, or with the zero link leaves that to its parent.
func (e *Element) SetLink(link cell.Link) {
	if link == e.Link() {
		return
	}
	e.needExtra().link = link
	if e.is(isInline) {
		e.textChanged(staleColors)
	} else {
		e.damageSubtree()
	}
}

// SetANSI says whether the text in e may hold escape sequences.
func (e *Element) SetANSI(on bool) {
	if on == e.is(isANSI) {
		return
	}
	e.set(isANSI, on)
	e.textChanged(0)
	for child := e.first(); child != nil && !e.is(holdsText); child = child.next() {
		if child.is(isRun) {
			child.textChanged(0)
		}
	}
}
