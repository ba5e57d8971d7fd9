package widgets

import "github.com/blocktui/blocktui/tui"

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
