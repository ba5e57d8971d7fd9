package widgets

import "github.com/blocktui/blocktui/tui"

// Button does something on Enter, Space or a click. The classes primary and danger colour it.
type Button struct {
	Label    string
	Content  tui.Node // shown after Label
	Disabled bool
	Submit   bool // a press also submits the [Form] around it
	OnPress  func()

	element tui.Element
	form    *Form
}

// Setup is called by the app.
func (b *Button) Setup(ctx *tui.Context) { b.form, _ = tui.Inject[*Form](ctx) }

func (b *Button) press() {
	if b.OnPress != nil {
		b.OnPress()
	}
	if b.Submit && b.form != nil {
		b.form.Submit()
	}
}

// Styles returns the widget's stylesheet.
func (*Button) Styles() string {
	return `@layer widgets {
	.button {
		padding: 0 1; width: fit-content; flex: none; white-space: nowrap;
		user-select: none; background: var(--panel); font-weight: bold;
	}
	.button.primary { color: var(--primary) }
	.button.danger { color: var(--error) }
	.button:hover { text-decoration: underline }
	.button:focus { color: var(--on-primary); background: var(--primary) }
	.button.danger:focus { background: var(--error) }
	.button:active { font-weight: normal }
	.button:disabled { color: var(--muted); font-weight: normal; text-decoration: none }
}`
}
