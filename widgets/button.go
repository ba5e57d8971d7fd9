package widgets

import "github.com/blocktui/blocktui/tui"

// Button does something on Enter, Space or a click. The classes primary and danger colour it.
type Button struct {
	Label    string
	Content  tui.Node // shown after Label
	Disabled bool
	OnPress  func()
}

// Render implements [tui.Node].
func (b *Button) Render() tui.Node {
	return tui.Text(b.Label, b.Content).Class("button").Role("button").Focusable().Disabled(b.Disabled).
		Bind("enter.space", "", b.press).
		On("click", func(*tui.Event) { b.press() })
}

func (b *Button) press() {
	if b.OnPress != nil {
		b.OnPress()
	}
}

// Styles returns the widget's stylesheet.
func (*Button) Styles() string {
	return `@layer widgets {
	.button { padding: 0 1; width: fit-content; flex: none; white-space: nowrap; user-select: none; background: var(--surface) }
	.button.primary { color: var(--primary); font-weight: bold }
	.button.danger { color: var(--error); font-weight: bold }
	.button:hover { text-decoration: underline }
	.button:focus { color: var(--on-primary); background: var(--primary); font-weight: bold }
	.button:disabled { color: var(--muted); text-decoration: none }
}`
}
