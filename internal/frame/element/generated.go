package element

import "github.com/blocktui/blocktui/internal/frame/style"

// A ::before or an ::after is a text element that styles make and remove. It is
// its parent's first or last child, and the exported ways through the tree pass over it.

// Generate gives the element a ::before or an ::after.
func (o *observer) Generate(after bool) {
	parent := (*Element)(o)
	e := &Element{tree: parent.tree, flags: holdsText | isGenerated}
	e.node.InitGenerated(&finder, after)
	e.initBox(new(words))
	if after {
		parent.link(e, parent.last())
	} else {
		parent.link(e, nil)
	}
}

// Discard removes a ::before or an ::after.
func (o *observer) Discard() { o.tree.Remove((*Element)(o)) }

// before returns e's ::before, or nil.
func (e *Element) before() *Element {
	if first := e.node.First(); first != nil && first.IsBefore() {
		return elementAt(first)
	}
	return nil
}

// showContent brings the text of a ::before or an ::after up to date.
func (e *Element) showContent() {
	if text := e.look().Content().Text(e.node.Parent()); text != e.words().text {
		e.words().text = text
		e.textChanged(0)
	}
}

// Attributes is what a Watcher may also be, to give its element attributes for selectors and attr().
type Attributes interface {
	Attribute(name string) (value string, ok bool)
}

// Attribute returns the value of a prop. One that is on has the empty value, and one that is off or empty is absent.
func (o *observer) Attribute(name string) (value string, ok bool) {
	e := (*Element)(o)
	switch name {
	case "title":
		return e.Title(), e.Title() != ""
	case "href":
		return e.Link().URL(), e.Link().URL() != ""
	case "ansi":
		return "", e.is(isANSI)
	case "checked":
		return "", e.State()&style.Checked != 0
	case "disabled":
		return "", e.State()&style.Disabled != 0
	}
	if others, ok := e.Watcher().(Attributes); ok {
		return others.Attribute(name)
	}
	return "", false
}

// AttributeChanged tells the styles that one of e's props has been set.
func (e *Element) AttributeChanged(name string) {
	e.node.AttributeChanged(name)
	e.showAttributes()
}

func (e *Element) showAttributes() {
	if !e.node.MayHaveGenerated() {
		return
	}
	for _, end := range [...]*Element{e.first(), e.last()} {
		if end != nil && end.is(isGenerated) {
			end.showContent()
		}
	}
}
