package widgets

import (
	"github.com/blocktui/blocktui/tui"
)

// Field gives the widget inside it a label, and a line for a hint or an error.
// An error shows once the user has left the field or tried to submit it, and
// goes as soon as it is mended.
type Field struct {
	Label    string
	Hint     string
	Required bool   // the widget must not be blank, unchecked or without a choice
	Error    string // the app's own objection, which shows at once and stops a submit
	Disabled bool
	Content  tui.Node

	element   tui.Element
	controls  tui.Ref[[]*Control]
	touched   tui.Ref[bool]
	label     *tui.Computed[string]
	required  *tui.Computed[bool]
	complaint *tui.Computed[string]
}

// Setup is called by the app.
func (f *Field) Setup(ctx *tui.Context) {
	tui.Provide(ctx, f)
	f.label = tui.NewComputed(ctx, func() string { return f.Label })
	f.required = tui.NewComputed(ctx, func() bool { return f.Required })
	f.complaint = tui.NewComputed(ctx, func() string {
		if !f.touched.Get() {
			return f.Error
		}
		return f.problem()
	})
	if form, ok := tui.Inject[*Form](ctx); ok {
		enlist[checked](ctx, &form.parts, f)
	}
}

func (f *Field) problem() string {
	if f.Disabled {
		return ""
	}
	for _, c := range f.controls.Get() {
		if problem := c.problem.Get(); problem != "" {
			return problem
		}
	}
	return f.Error
}

func (f *Field) check() bool {
	valid := f.problem() == ""
	f.touched.Set(!valid)
	return valid
}

func (f *Field) elements() (whole, target *tui.Element) {
	for _, c := range f.controls.Get() {
		if c.problem.Get() != "" {
			return &f.element, &c.Element
		}
	}
	return &f.element, &f.element
}

func (f *Field) note() string {
	if complaint := f.complaint.Get(); complaint != "" {
		return "✗ " + complaint
	}
	return f.Hint
}

// Styles returns the widget's stylesheet.
func (*Field) Styles() string {
	return `@layer widgets {
	.field { min-width: 0 }
	.field:disabled, .field-hint, .field-required { color: var(--muted) }
	.field-label { font-weight: bold; user-select: none }
	.field:focus-within > .field-label { color: var(--focus) }
	/* The line is always there: an error that appeared as the focus left would move what is being clicked. */
	.field-hint { min-height: 1 }
	.field-error { color: var(--error) }
}`
}
