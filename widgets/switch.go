package widgets

import "github.com/blocktui/blocktui/tui"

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
