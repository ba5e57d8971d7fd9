package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Form submits the widgets inside it together, once all are valid. That is on
// Enter, unless the focused widget uses it, on Alt+Enter, or from a [Button] with Submit set.
type Form struct {
	Content  tui.Node
	Disabled bool
	OnSubmit func()

	parts tui.Ref[[]checked]
}

// checked is a part of a form that can be invalid: a field, or a widget that is in none.
type checked interface {
	// check shows what is wrong with it, and reports whether nothing is.
	check() bool
	// elements returns all of it, with its error, and what should get the focus.
	elements() (whole, target *tui.Element)
}

// enlist keeps an item in a list for as long as its component lasts.
func enlist[T comparable](ctx *tui.Context, list *tui.Ref[[]T], item T) {
	list.Update(func(items []T) []T { return append(items, item) })
	ctx.OnUnmounted(func() {
		list.Update(func(items []T) []T { return slices.DeleteFunc(items, func(other T) bool { return other == item }) })
	})
}

// Setup is called by the app.
func (f *Form) Setup(ctx *tui.Context) { tui.Provide(ctx, f) }

// Submit calls OnSubmit if all is valid. Otherwise it shows every error, and
// gives the focus to the first.
func (f *Form) Submit() {
	if f.check() && f.OnSubmit != nil {
		f.OnSubmit()
	}
}

// check is Submit without the event. It reports whether all is valid.
func (f *Form) check() bool {
	var first, focus *tui.Element
	for _, part := range f.parts.Get() {
		whole, target := part.elements()
		if !part.check() && (first == nil || readsBefore(whole, first)) {
			first, focus = whole, target
		}
	}
	if first != nil {
		first.ScrollIntoView()
		focus.Focus()
	}
	return first == nil
}

// readsBefore orders elements by their place, since a field that appeared later
// may stand above older ones. Hidden ones come last.
func readsBefore(a, b *tui.Element) bool {
	p, q := a.Bounds(), b.Bounds()
	return !p.Empty() && (q.Empty() || p.Min.Y < q.Min.Y || p.Min.Y == q.Min.Y && p.Min.X < q.Min.X)
}

// Render implements [tui.Node].
func (f *Form) Render() tui.Node {
	return tui.Box(f.Content).Class("form").Role("form").Disabled(f.Disabled).
		Bind("enter.alt+enter.ctrl+enter.form:submit", "Submit", f.Submit)
}
