package tui

import (
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// ModelOptions is the modifiers of a v-model.
type ModelOptions struct {
	// Prop names the string field, such as Query, whose event is OnQueryChange. The default is Value, with OnChange.
	Prop string
	// Trim drops the white space around the text.
	Trim bool
	// Number reads the text as a number of the value's type.
	// No text is zero, and any other that is not such a number sets nothing.
	Number bool
	// Lazy waits for Enter, or for the focus to leave.
	Lazy bool
}

// Model binds a text field to a value, as v-model with modifiers does. The field goes on showing
// what was typed, such as "1." or "a ", until Enter, until the focus leaves or until the value
// changes in another way. Model sets the field's prop and event, and panics if it lacks them.
func Model[T any](field Node, options ModelOptions, value T, set func(T)) *Tag {
	tag := Use(field)
	var spec modelledField
	if earlier, ok := tag.node.Component.(modelled); ok {
		spec = earlier()
	} else {
		spec.component = tag.node.Component
		spec.ref, tag.node.Props = takeComponentRef(tag.node.Props)
	}
	bound := modelBinding{ModelOptions: options, value: value, set: func(entered any) { set(entered.(T)) }}
	bound.find(spec.component)
	spec.bindings = append(slices.Clip(spec.bindings), bound)
	tag.node.Component = modelled(func() modelledField { return spec })
	return tag
}

func takeComponentRef(props []vnode.Prop) (ref, rest []vnode.Prop) {
	for _, p := range props {
		if _, isRef := p.Value.(block.ComponentRef); isRef {
			ref = append(ref, p)
		} else {
			rest = append(rest, p)
		}
	}
	return ref, rest
}

// modelled is a func, so that it has no name and no scope, and styles reach the field as they would without it.
type modelled func() modelledField

type modelledField struct {
	component Node
	ref       []vnode.Prop
	bindings  []modelBinding
}

// Render returns a template, whose builder keeps the drafts.
func (m modelled) Render() Node { return block.Template(m().render) }

func (f modelledField) render(b *block.Builder) *vnode.Node {
	// The component that is mounted becomes the renderer's, so each render gives a copy.
	original := reflect.ValueOf(f.component).Elem()
	field := reflect.New(original.Type())
	field.Elem().Set(original)
	drafts := make([]*draft, len(f.bindings))
	for i, bound := range f.bindings {
		d := block.Cached(b, i+1, func() *draft { return &draft{} })
		d.modelBinding = bound
		drafts[i] = d
		field.Elem().FieldByIndex(bound.prop).SetString(d.shown())
		event := field.Elem().FieldByIndex(bound.event)
		event.Set(reflect.MakeFunc(event.Type(), func(args []reflect.Value) []reflect.Value {
			d.edit(args[0].String())
			return nil
		}))
	}
	finish := func(event *Event) {
		if event.Type != "key" || event.Key == "enter" || strings.HasSuffix(event.Key, "+enter") {
			for _, d := range drafts {
				d.finish()
			}
		}
	}
	// Both come before the field's own listeners, so that whatever those submit sees the value.
	listeners := []vnode.Prop{{Name: "onKey.capture", Value: finish}, {Name: "onFocusout.capture", Value: finish}}
	return b.Component(vnode.Node{Component: field.Interface().(Node), Props: append(listeners, f.ref...)})
}
