package ir

import (
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/frame/interact"
)

// CheckOnElement fails unless an element can have the listener. For one on a
// component that has no field for it, events names those that the component has.
func (l *Listener) CheckOnElement(file *source.File, tag string, events func() []string) {
	if l.Dynamic != nil {
		return
	}
	if l.Model {
		cure := "its type is not known here; bind the value where the component is made"
		if events != nil {
			cure = listing("it takes", models(events()))
		}
		source.Fail(file.Errorf(l.Pos, "<%s> has no field O%s for v-model to use", tag, l.Name()[1:]).WithCure(cure))
	}
	err := interact.CheckListener(l.Name())
	if err == nil {
		return
	}
	if events == nil || interact.CheckListener(strings.TrimSuffix(l.Name(), l.Modifiers)) == nil {
		source.Fail(file.Errorf(l.Pos, "%v", err))
	}
	if Match(l.Event, events()) >= 0 {
		const cure = "they are for the events of elements"
		source.Fail(file.Errorf(l.Pos, "the %s event of <%s> takes no modifiers", l.Event, tag).WithCure(cure))
	}
	cure := source.DidYouMean(l.Event, events(), listing("its events are", events()))
	source.Fail(file.Errorf(l.Pos, "<%s> has no event %s", tag, l.Event).WithCure(cure))
}

// models returns the forms of v-model that a component with these events takes.
func models(events []string) (forms []string) {
	for _, event := range events {
		if prop, ok := strings.CutSuffix(event, "Change"); ok {
			forms = append(forms, "v-model:"+prop)
		} else if event == "change" {
			forms = append(forms, "v-model")
		}
	}
	return forms
}

// Events returns the events that listeners such as "onPress" are for.
func Events(listeners []string) []string {
	events := make([]string, len(listeners))
	for i, listener := range listeners {
		events[i] = Spelling(listener[len("on"):])
	}
	return events
}
