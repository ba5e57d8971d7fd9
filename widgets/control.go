package widgets

import (
	"cmp"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// control is what a widget with a value needs to take part in a [Field] and a [Form].
type control struct {
	element  tui.Element
	field    *Field
	form     *Form
	disabled *bool
	// problem is the widget's own objection to its value. It is nil for one that has none.
	problem *tui.Computed[string]
	touched tui.Ref[bool] // outside a field: the user has left it, or tried to submit it
}

// join is called from Setup. Validate may be nil.
func (c *control) join(ctx *tui.Context, disabled *bool, empty func() bool, validate func() error) {
	c.disabled = disabled
	c.form, _ = tui.Inject[*Form](ctx)
	c.field, _ = tui.Inject[*Field](ctx)
	if c.field == nil && validate == nil {
		return
	}
	c.problem = tui.NewComputed(ctx, func() string {
		switch {
		case *disabled:
		case c.field != nil && c.field.required.Get() && empty():
			return "Required"
		case validate != nil:
			if err := validate(); err != nil {
				return cmp.Or(err.Error(), "Invalid")
			}
		}
		return ""
	})
	if c.field != nil {
		enlist(ctx, &c.field.controls, c)
	} else if c.form != nil {
		enlist[checked](ctx, &c.form.parts, c)
	}
}

// check shows what is wrong with the value, and reports whether nothing is.
func (c *control) check() bool {
	if c.field != nil {
		return c.field.check()
	}
	valid := c.problem.Get() == ""
	c.touched.Set(!valid)
	return valid
}

func (c *control) elements() (whole, target *tui.Element) { return &c.element, &c.element }

// complaint returns the problem that the user is to see.
func (c *control) complaint() string {
	switch {
	case c.field != nil:
		return c.field.complaint.Get()
	case c.problem != nil && c.touched.Get():
		return c.problem.Get()
	}
	return ""
}

// message returns the complaint of a widget that has no field to show it.
func (c *control) message(class string) tui.Node {
	if c.field != nil || c.complaint() == "" {
		return nil
	}
	return tui.Text(c.complaint()).Class(class).Live()
}

// name returns the widget's own label, its field's, or else fallback.
func (c *control) name(label, fallback string) string {
	if c.field != nil && label == "" {
		label = c.field.label.Get()
	}
	return cmp.Or(label, fallback)
}

func (c *control) invalid() bool { return c.complaint() != "" }

// state is the widget's condition, for screen readers.
func (c *control) state() string {
	switch {
	case c.invalid():
		return "invalid: " + c.complaint()
	case c.field != nil && c.field.required.Get():
		return "required"
	}
	return ""
}

// attach makes tag the widget's focusable element, and names it.
func (c *control) attach(tag *tui.Tag, label, fallback string) *tui.Tag {
	tag.Ref(&c.element).Focusable().Disabled(*c.disabled).Label(c.name(label, fallback))
	tag.ClassIf(c.invalid(), "invalid")
	if state := c.state(); state != "" {
		tag.State(state)
	}
	if c.field == nil && c.problem != nil {
		tag.On("focusout", func(*tui.Event) { c.check() })
	}
	return tag
}

// joinText is join for a widget that edits text.
func (c *control) joinText(ctx *tui.Context, disabled *bool, value *model[string], validate *func(string) error) {
	c.join(ctx, disabled, func() bool { return strings.TrimSpace(value.get()) == "" }, func() error {
		if *validate == nil {
			return nil
		}
		return (*validate)(value.get())
	})
}

// submit hands valid text to a listener, and reports whether it is valid.
// Without a listener, the key goes on to the elements around the widget.
func (c *control) submit(key *tui.Event, listener func(string), text string) (valid bool) {
	valid = c.check()
	if listener == nil {
		return valid
	}
	takeEvent(key)
	if valid {
		listener(text)
	}
	return valid
}
