package widgets

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Step is a part of a [Wizard], and a [Form] for the widgets in it. They stay
// mounted while another step shows, and so keep what the user has put in them.
type Step struct {
	Title   string
	Name    string // its Value in the wizard; the default is Title
	Summary string // follows the title once the step is done, as its answer
	Content tui.Node

	wizard  *Wizard // nil for a step that is in none
	name    tui.Ref[string]
	stage   *tui.Computed[stepStage]
	form    *Form
	element tui.Element
}

// stepStage is where a step is, from the user's place in the wizard.
type stepStage int

const (
	stepAhead stepStage = iota
	stepCurrent
	stepDone
)

// Setup is called by the app.
func (s *Step) Setup(ctx *tui.Context) {
	s.wizard, _ = tui.Inject[*Wizard](ctx)
	s.stage = tui.NewComputed(ctx, s.findStage)
	if s.wizard == nil {
		return
	}
	name := func() string { return cmp.Or(s.Name, s.Title) }
	s.name.Set(name())
	tui.Watch(ctx, name, func(now, _ string) { s.name.Set(now) })
	if value := s.wizard.value.Get(); s.wizard.opening == nil && (value == "" || value == name()) {
		s.wizard.opening = s
	}
	// It joins once it has a place among its siblings.
	ctx.OnMounted(func() { s.wizard.members.Update(func(steps []*Step) []*Step { return append(steps, s) }) })
	ctx.OnUnmounted(func() {
		s.wizard.members.Update(func(steps []*Step) []*Step {
			return slices.DeleteFunc(steps, func(other *Step) bool { return other == s })
		})
	})
}

func (s *Step) place() int { return slices.Index(s.wizard.ordered.Get(), s) }

func (s *Step) findStage() stepStage {
	if s.wizard == nil {
		return stepCurrent
	}
	switch place, current := s.place(), s.wizard.current.Get(); {
	case len(s.wizard.ordered.Get()) == 0 && s.wizard.opening == s:
		return stepCurrent
	case place < 0 || place > current:
		return stepAhead
	case place < current:
		return stepDone
	}
	return stepCurrent
}

// progress says which step of how many it is.
func (s *Step) progress() string {
	if s.wizard == nil {
		return ""
	}
	return fmt.Sprintf("%d of %d", s.place()+1, len(s.wizard.ordered.Get()))
}

// check shows what is wrong in the step, and reports whether nothing is.
func (s *Step) check() bool { return s.form.check() }

func (s *Step) next() {
	if s.wizard != nil {
		s.wizard.Next()
	}
}

// revisit is a click on a step that is done.
func (s *Step) revisit() {
	if s.stage.Get() == stepDone && !s.wizard.Done {
		s.wizard.goTo(s)
	}
}

// Styles returns the widget's stylesheet.
func (*Step) Styles() string {
	return `@layer widgets {
	.step { min-width: 0 }
	.step-heading { user-select: none }
	.step-mark { color: var(--primary) }
	.step.done .step-mark { color: var(--success) }
	.step.current .step-title { font-weight: bold }
	.step-progress, .step-summary { color: var(--muted) }
	.step-form { padding-left: 2 }
}`
}
