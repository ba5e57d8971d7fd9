package tui

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/vnode"
)

// Tag is an element or a component in a hand-written render. Its methods set what
// a template's attributes do, and return the tag.
type Tag struct{ node vnode.Node }

// Render returns the tag itself, which makes it a [Node].
func (t *Tag) Render() Node { return t }

// VNode returns the node that the tag describes.
func (t *Tag) VNode() *vnode.Node { return &t.node }

// Key identifies a row among its siblings.
func (t *Tag) Key(key any) *Tag {
	t.node.Key = vnode.KeyOf(key)
	return t
}

// Class adds classes, which spaces separate.
func (t *Tag) Class(class string) *Tag {
	t.node.Class = joined(t.node.Class, " ", class)
	return t
}

// ClassIf adds classes when condition holds.
func (t *Tag) ClassIf(condition bool, class string) *Tag {
	if condition {
		t.Class(class)
	}
	return t
}

// Style adds inline declarations, such as "color: red; width: 10".
func (t *Tag) Style(css string) *Tag {
	t.node.Style = joined(t.node.Style, "; ", css)
	return t
}

func joined(a, separator, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + separator + b
}

// Show hides the element, without unmounting it, unless shown is true.
func (t *Tag) Show(shown bool) *Tag {
	t.node.Hidden = !shown
	return t
}

// ID names the element for selectors.
func (t *Tag) ID(id string) *Tag { return t.prop("id", id) }

// Data sets the prop data-name, which stylesheets can select as [data-name="value"] and show with attr().
func (t *Tag) Data(name, value string) *Tag { return t.prop("data-"+name, value) }

// Title is drawn in the top border.
func (t *Tag) Title(title string) *Tag { return t.prop("title", title) }

// Href makes the text inside a hyperlink.
func (t *Tag) Href(url string) *Tag { return t.prop("href", url) }

// ANSI shows each line of the text as a terminal would: in the colours that its escape sequences set,
// and with what a carriage return, a backspace or an erasure leaves. It drops all other controls.
func (t *Tag) ANSI() *Tag { return t.prop("ansi", true) }

// Disabled keeps the focus and events from the element and all inside it, and matches :disabled.
func (t *Tag) Disabled(disabled bool) *Tag { return t.prop("disabled", disabled) }

// Checked matches :checked.
func (t *Tag) Checked(checked bool) *Tag { return t.prop("checked", checked) }

// Focusable lets Tab and clicks give the element the focus.
func (t *Tag) Focusable() *Tag { return t.prop("focusable", true) }

// Autofocus gives the element the focus when it appears.
func (t *Tag) Autofocus() *Tag { return t.prop("autofocus", true) }

// Trap keeps the focus inside the element while it is shown, and then returns it.
func (t *Tag) Trap() *Tag { return t.prop("trap", true) }

// Caret puts the terminal's cursor at a cell of the element's content while it has the focus.
func (t *Tag) Caret(at image.Point) *Tag { return t.prop("caret", at) }

// Cursor rests the terminal's cursor at the element's bottom left while it has the
// focus, as a pager does. It marks the focus with no colour, and changes no cell.
func (t *Tag) Cursor() *Tag { return t.prop("cursor", true) }

// Role says what the element is, such as "button", for a screen reader.
func (t *Tag) Role(role string) *Tag { return t.prop("role", role) }

// Label names the element for a screen reader, in place of its text.
func (t *Tag) Label(label string) *Tag { return t.prop("label", label) }

// Value is what the element holds, for a screen reader.
func (t *Tag) Value(value string) *Tag { return t.prop("value", value) }

// State is the element's condition, such as "expanded", for a screen reader.
func (t *Tag) State(state string) *Tag { return t.prop("state", state) }

// Live has a screen reader announce the element's text when it appears or changes.
func (t *Tag) Live() *Tag { return t.prop("live", true) }

// Ref attaches the mounted element to e.
func (t *Tag) Ref(e *Element) *Tag { return t.prop(vnode.RefProp, e) }

// On listens for an event, written as in a template: "click", "mousedown.prevent", "key.up.k".
// A later On or [Tag.Bind] on this tag that is written the same replaces the listener.
func (t *Tag) On(event string, handle func(*Event)) *Tag {
	if event == "" {
		return t.prop("onNothing", handle) // reported when it is mounted
	}
	return t.prop("on"+strings.ToUpper(event[:1])+event[1:], handle)
}

// Bind does something on any of the keys, which dots separate: "ctrl+s", "down.j",
// "q.global", or the sequence "g g". A name after them, as in "ctrl+s.file:save", lets
// a keymap change them. Help and the command palette list it, unless the description is
// empty. A nil do, such as an event that no one listens for, binds nothing.
func (t *Tag) Bind(keys, description string, do func()) *Tag {
	if do == nil {
		return t
	}
	return t.prop("onKey."+keys, Listener{Handle: func(*Event) { do() }, Description: description})
}

func (t *Tag) prop(name string, value any) *Tag {
	t.node.Props = append(t.node.Props, vnode.Prop{Name: name, Value: value})
	return t
}
