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

// Render implements [tui.Node].
func (c *Checkbox) Render() tui.Node {
	mark, state := "[ ]", "not checked"
	if c.toggle.value.get() {
		mark, state = "[x]", "checked"
	}
	return c.toggle.render("checkbox", mark, state, c.Label, c.Content)
}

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

// Render implements [tui.Node].
func (s *Switch) Render() tui.Node {
	mark, state := "○──", "off"
	if s.toggle.value.get() {
		mark, state = "━━●", "on"
	}
	return s.toggle.render("switch", mark, state, s.Label, s.Content)
}

// Styles returns the widget's stylesheet.
func (*Switch) Styles() string { return `@layer widgets {` + markRules("switch") + `}` }

// toggler is all of a checkbox or a switch but its looks.
type toggler struct {
	value   model[bool]
	control control
}

func (t *toggler) setup(ctx *tui.Context, value *bool, onChange *func(bool), disabled *bool) {
	t.value.bind(ctx, value, onChange)
	t.control.join(ctx, disabled, func() bool { return !t.value.get() }, nil)
}

func (t *toggler) flip() { t.value.set(!t.value.get()) }

func (t *toggler) render(name, mark, state, label string, content tui.Node) tui.Node {
	root := tui.Box(
		tui.Text(mark).Class(name+"-mark"),
		tui.If(label != "" || content != nil, tui.Text(label, content).Class(name+"-label")),
	).Class(name).Role(name).Checked(t.value.get()).Value(state)
	if content != nil {
		label = "" // so that all its text is read
	}
	return t.control.attach(root, label, "").Bind("space.enter", "", t.flip).On("click", func(*tui.Event) { t.flip() })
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
