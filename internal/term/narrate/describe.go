package narrate

import (
	"cmp"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// longest is the most bytes of a name or a value that are read out.
const longest = 1000

// controls are the roles that are read as one thing, and not part by part.
var controls = []string{
	"button", "checkbox", "combobox", "img", "link", "menuitem", "meter", "option", "password", "progressbar",
	"radio", "searchbox", "separator", "slider", "spinbutton", "switch", "tab", "textbox",
}

// entries are the controls whose text is their value or a placeholder, and not their name.
var entries = []string{"combobox", "password", "searchbox", "spinbutton", "textbox"}

// isWhole reports whether e's description covers all that is inside it.
func isWhole(e *element.Element) bool {
	return isLive(e) || slices.Contains(controls, interact.SemanticsOf(e).Role)
}

func isLive(e *element.Element) bool { return interact.SemanticsOf(e).Live }

// description is what is said of an element.
type description struct{ name, role, value, state string }

func describe(e *element.Element) description {
	meaning := interact.SemanticsOf(e)
	d := description{name: cmp.Or(meaning.Label, e.Title()), role: meaning.Role, value: meaning.Value, state: meaning.State}
	switch {
	case meaning.Live && d.value == "" && d.name != "":
		if text := interact.TextOf(e); text != d.name {
			d.value = text
		}
	case d.name != "", d.value != "" && (slices.Contains(entries, d.role) || d.role == "progressbar"):
	case isWhole(e) || holdsText(e):
		d.name = interact.TextOf(e)
	}
	if d.state == "" && d.value == "" && e.State()&style.Checked != 0 {
		d.state = "checked"
	}
	if e.State()&style.Disabled != 0 && !strings.Contains(d.state, "disabled") {
		d.state = list(d.state, "disabled")
	}
	d.name, d.value = spoken(d.name), spoken(d.value)
	return d
}

func holdsText(e *element.Element) bool { return e.Tag() != "box" }

func (d description) String() string { return list(d.name, d.role, d.value, d.state) }

// since returns what a listener who has heard old has yet to hear.
func (d description) since(old description) string {
	if d.name != old.name || d.role != old.role {
		return d.String()
	}
	var value, state string
	if d.value != old.value {
		value = cmp.Or(d.value, "blank")
	}
	if d.state != old.state {
		state = cmp.Or(d.state, "not "+old.state)
	}
	return list(value, state)
}

func list(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// spoken puts text on one line, without the characters that only draw: lines, blocks, shapes and braille plots.
func spoken(text string) string {
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return r == ' ' || r == '\t' || r == '\r' || r == '\n' || r >= '─' && r <= '◿' || r >= '⠀' && r <= '⣿'
	}), " ")
}
