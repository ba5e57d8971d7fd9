package widgets

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// Wizard is a form of several steps: the [Step] components in its content. It shows one at a time, and goes on
// once that is valid. Those that are done shrink to a line each, so an inline app leaves its answers behind.
type Wizard struct {
	Value    string // the Name of the step that is shown; the first stands in for any other
	Content  tui.Node
	Disabled bool
	// The texts of the buttons. The defaults are Back, Next and Finish.
	BackLabel, NextLabel, FinishLabel string
	// Done shows every step as its line, and no buttons.
	Done     bool
	OnChange func(string)
	OnSubmit func() // the last step is finished, and all are valid

	value   Model[string]
	members tui.Ref[[]*Step] // in the order that they were mounted
	ordered *tui.Computed[[]*Step]
	current *tui.Computed[int] // an index among those, or their count once the wizard is done
	opening *Step              // shows until the steps have their places, so that it can take the first focus

	ctx        *tui.Context
	element    tui.Element
	wantsFocus bool // the focus is inside, or the user has asked for another step
}

// Setup is called by the app.
func (w *Wizard) Setup(ctx *tui.Context) {
	w.ctx = ctx
	w.value.Bind(ctx, &w.Value, &w.OnChange)
	tui.Provide(ctx, w)
	w.ordered = tui.NewComputed(ctx, w.inOrder)
	w.current = tui.NewComputed(ctx, w.findCurrent)
	tui.Watch(ctx, w.currentStep, func(now, before *Step) {
		if now != nil && before != nil && w.wantsFocus {
			w.element.Focus()
		}
	})
}

func (w *Wizard) followFocus(event *tui.Event) { w.wantsFocus = event.Type == "focusin" }

func (w *Wizard) currentStep() *Step {
	if steps, current := w.ordered.Get(), w.current.Get(); current < len(steps) {
		return steps[current]
	}
	return nil
}

func (w *Wizard) inOrder() []*Step {
	steps := slices.Clone(w.members.Get())
	slices.SortStableFunc(steps, func(a, b *Step) int { return cmp.Compare(a.element.Index(), b.element.Index()) })
	return steps
}

func (w *Wizard) findCurrent() int {
	steps, value := w.ordered.Get(), w.value.Get()
	if w.Done {
		return len(steps)
	}
	return max(slices.IndexFunc(steps, func(step *Step) bool { return w.nameOf(step) == value }), 0)
}

// nameOf falls back on a step's number, so that steps with no titles, or with the same, can be told apart.
func (w *Wizard) nameOf(step *Step) string {
	steps, name := w.ordered.Get(), step.name.Get()
	place := slices.Index(steps, step)
	if name == "" || slices.ContainsFunc(steps[:place], func(other *Step) bool { return other.name.Get() == name }) {
		return strconv.Itoa(place + 1)
	}
	return name
}

// Next goes on if the step is valid. From the last it calls OnSubmit, unless an earlier one has become invalid.
func (w *Wizard) Next() {
	if w.ctx == nil {
		return
	}
	steps, current := w.ordered.Get(), w.current.Get()
	if current >= len(steps) || !steps[current].check() {
		return
	}
	if current+1 < len(steps) {
		w.goTo(steps[current+1])
		return
	}
	for _, step := range steps {
		if !step.check() {
			w.goTo(step)
			w.ctx.Post(func() { step.check() }) // what is wrong can take the focus only once it shows
			return
		}
	}
	call(w.OnSubmit)
}

// Back goes to the step before, whatever is wrong with this one.
func (w *Wizard) Back() {
	if w.ctx == nil {
		return
	}
	if current := w.current.Get(); current > 0 && !w.Done {
		w.goTo(w.ordered.Get()[current-1])
	}
}

func (w *Wizard) goTo(step *Step) {
	w.wantsFocus = true
	w.value.Set(w.nameOf(step))
}

func (w *Wizard) isLast() bool { return w.current.Get() >= len(w.ordered.Get())-1 }

// backKeys leaves Esc to the app on the first step.
func (w *Wizard) backKeys() string {
	return either(w.current.Get() > 0 && !w.Done, "key.esc.wizard:back", "")
}

// Styles returns the widget's stylesheet.
func (*Wizard) Styles() string {
	return `@layer widgets {
	.wizard, .wizard-steps { min-width: 0 }
	.wizard-buttons { flex: none; flex-direction: row; gap: 1 }
}`
}
