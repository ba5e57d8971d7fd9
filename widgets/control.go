package widgets

import (
	"cmp"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Control lets a widget take part in the [Field] and the [Form] around it: it gets the field's
// label, is checked on a submit, and gets the focus if it is wrong. Make it a field of the
// widget, and do not copy it. Its methods are reactive, and work outside a form too.
type Control struct {
	// Element is what gets the focus, or has that inside it. A template fills it with ref.
	Element tui.Element

	field    *Field
	disabled *bool
	// problem is the widget's own objection to its value. It is nil for one that has none.
	problem *tui.Computed[string]
	touched tui.Ref[bool] // outside a field: the user has left it, or tried to submit it
}

// Join is called from Setup. Disabled is the address of the widget's Disabled prop. Empty reports whether
// the widget lacks a value, for a required field, and validate says what else is wrong. Both may read refs
// and props, and any of the three may be nil. The widgets that this one is made of do not join its field.
func (c *Control) Join(ctx *tui.Context, disabled *bool, empty func() bool, validate func() error) {
	c.disabled = disabled
	c.field, _ = tui.Inject[*Field](ctx)
	if c.field == nil && validate == nil {
		return
	}
	c.problem = tui.NewComputed(ctx, func() string { return c.findProblem(empty, validate) })
	if c.field != nil {
		enlist(ctx, &c.field.controls, c)
		tui.Provide[*Field](ctx, nil)
	} else if form, inside := tui.Inject[*Form](ctx); inside {
		enlist[checked](ctx, &form.parts, c)
	}
}

func (c *Control) findProblem(empty func() bool, validate func() error) string {
	switch {
	case c.isDisabled():
	case c.isRequired() && empty != nil && empty():
		return "Required"
	case validate != nil:
		if err := validate(); err != nil {
			return cmp.Or(err.Error(), "Invalid")
		}
	}
	return ""
}

func (c *Control) isDisabled() bool { return c.disabled != nil && *c.disabled }

func (c *Control) isRequired() bool { return c.field != nil && c.field.required.Get() }

// Check shows what is wrong with the value, and reports whether nothing is.
// A form calls it on a submit. A template calls it on focusout, as Attach does.
func (c *Control) Check() bool {
	if c.field != nil {
		return c.field.check()
	}
	valid := c.problem == nil || c.problem.Get() == ""
	c.touched.Set(!valid)
	return valid
}

func (c *Control) check() bool { return c.Check() }

func (c *Control) elements() (whole, target *tui.Element) { return &c.Element, &c.Element }

// complaint returns the problem that the user is to see.
func (c *Control) complaint() string {
	switch {
	case c.field != nil:
		return c.field.complaint.Get()
	case c.problem != nil && c.touched.Get():
		return c.problem.Get()
	}
	return ""
}

// Invalid reports whether an error shows, so that the widget can look wrong.
func (c *Control) Invalid() bool { return c.complaint() != "" }

// Message returns the error that the widget is to show itself. In a field there is none, since that shows it.
func (c *Control) Message() string {
	if c.field != nil {
		return ""
	}
	return c.complaint()
}

// Name returns what a screen reader is to call the widget: its own label, its field's, or else fallback.
func (c *Control) Name(label, fallback string) string {
	if c.field != nil && label == "" {
		label = c.field.label.Get()
	}
	return cmp.Or(label, fallback)
}

// State returns the widget's condition for a screen reader: its error, "required", or nothing.
func (c *Control) State() string {
	switch {
	case c.Invalid():
		return "invalid: " + c.complaint()
	case c.isRequired():
		return "required"
	}
	return ""
}

// Attach makes tag the widget's focusable element in a hand-written render, and returns it.
// It sets Element, the name and the state, disables it, and gives it the class invalid when that holds.
func (c *Control) Attach(tag *tui.Tag, label, fallback string) *tui.Tag {
	tag.Ref(&c.Element).Focusable().Disabled(c.isDisabled()).Label(c.Name(label, fallback))
	tag.ClassIf(c.Invalid(), "invalid")
	if state := c.State(); state != "" {
		tag.State(state)
	}
	if c.field == nil && c.problem != nil {
		tag.On("focusout", func(*tui.Event) { c.Check() })
	}
	return tag
}

// message returns the element that shows Message, if there is one.
func (c *Control) message(class string) tui.Node {
	if c.Message() == "" {
		return nil
	}
	return tui.Text(c.Message()).Class(class).Live()
}

// joinText is Join for a widget that edits text.
func (c *Control) joinText(ctx *tui.Context, disabled *bool, value *Model[string], validate *func(string) error) {
	c.Join(ctx, disabled, func() bool { return strings.TrimSpace(value.Get()) == "" }, func() error {
		if *validate == nil {
			return nil
		}
		return (*validate)(value.Get())
	})
}

// submit hands valid text to a listener, and reports whether it is valid.
// Without a listener, the key goes on to the elements around the widget.
func (c *Control) submit(key *tui.Event, listener func(string), text string) (valid bool) {
	valid = c.Check()
	if listener == nil {
		return valid
	}
	takeEvent(key)
	if valid {
		listener(text)
	}
	return valid
}
