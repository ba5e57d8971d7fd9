package widgets

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Checkbox is a choice of yes or no, which Space, Enter or a click turns over.
type Checkbox struct {
	Value    bool
	Label    string
	Content  tui.Node // shown after Label
	Disabled bool
	OnChange func(bool)

	toggle toggler
}

// Setup is called by the app.
func (c *Checkbox) Setup(ctx *tui.Context) { c.toggle.setup(ctx, &c.Value, &c.OnChange, &c.Disabled) }

func (c *Checkbox) mark() string { return either(c.toggle.value.Get(), "[x]", "[ ]") }

func (c *Checkbox) state() string { return either(c.toggle.value.Get(), "checked", "not checked") }

// Styles returns the widget's stylesheet.
func (*Checkbox) Styles() string { return `@layer widgets {` + markRules("checkbox") + `}` }

// Switch is a [Checkbox] for a setting that takes effect at once.
type Switch struct {
	Value    bool
	Label    string
	Content  tui.Node // shown after Label
	Disabled bool
	OnChange func(bool)

	toggle toggler
}

// Setup is called by the app.
func (s *Switch) Setup(ctx *tui.Context) { s.toggle.setup(ctx, &s.Value, &s.OnChange, &s.Disabled) }

func (s *Switch) mark() string { return either(s.toggle.value.Get(), "━━●", "○──") }

func (s *Switch) state() string { return either(s.toggle.value.Get(), "on", "off") }

// Styles returns the widget's stylesheet.
func (*Switch) Styles() string { return `@layer widgets {` + markRules("switch") + `}` }

// toggler is all of a checkbox or a switch but its looks.
type toggler struct {
	value   Model[bool]
	control Control
}

func (t *toggler) setup(ctx *tui.Context, value *bool, onChange *func(bool), disabled *bool) {
	t.value.Bind(ctx, value, onChange)
	t.control.Join(ctx, disabled, func() bool { return !t.value.Get() }, nil)
}

func (t *toggler) flip() { t.value.Set(!t.value.Get()) }

// name is the label for screen readers. With content there is none, so that all the text is read.
func (t *toggler) name(label string, content tui.Node) string {
	return t.control.Name(either(content == nil, label, ""), "")
}

// either is the conditional expression that templates lack.
func either(condition bool, then, otherwise string) string {
	if condition {
		return then
	}
	return otherwise
}

// markRules returns the look of a mark with its label, for the element with that class.
func markRules(class string) string {
	return strings.ReplaceAll(`
	.NAME { flex-direction: row; align-items: start; gap: 1; width: fit-content; user-select: none }
	.NAME-mark { flex: none; white-space: pre; color: var(--muted) }
	:checked > .NAME-mark { color: var(--primary); font-weight: bold }
	.NAME:where(:hover) > .NAME-label { text-decoration: underline }
	.NAME:focus > .NAME-mark, :focus > .NAME.current > .NAME-mark { color: var(--on-primary); background: var(--primary) }
	.NAME:disabled > text, :disabled .NAME > text { color: var(--muted); text-decoration: none }`, "NAME", class)
}
