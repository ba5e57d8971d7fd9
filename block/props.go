package block

import (
	"reflect"
	"unsafe"

	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// props carries a parent's values into the component that is kept. A field is
// copied only when the parent gives another value than last time, so one that the
// parent never sets is the component's to use.
type props struct {
	kind  *componentType
	scope *vnode.Scope  // the parent's
	kept  reflect.Value // the component's struct
	given reflect.Value // what the parent last gave
	// original is what kept came with, saved when another value first overwrites
	// it. The parent may still hold kept, and give it again.
	original reflect.Value
	lent     reflect.Value // the slots as they were put in kept
	private  reflect.Value // kept's own fields, as they were when it was last given again
	ignored  ignoredValues
}

func withDefaults(component vnode.View) reflect.Value {
	if d, ok := component.(interface{ Defaults() }); ok {
		d.Defaults()
	}
	return reflect.ValueOf(component).Elem()
}

func (p *props) adopt(component vnode.View, kind *componentType, scope *vnode.Scope, past *pastLives) {
	p.kind, p.scope = kind, scope
	if !kind.hasProps {
		return
	}
	p.kept = withDefaults(component)
	p.ignored.remember(p.kept, kind)
	if len(kind.fields) == 0 {
		return
	}
	p.given = p.snapshot(p.kept)
	for _, f := range past.take(p.kept) {
		field(p.given, f).SetZero()
	}
	for _, f := range kind.fields {
		if f.role == slotProp && !p.isOwn(f) {
			p.lendSlot(f)
		}
	}
}

// update reports whether the component must render. After a change in place,
// a prop that refers to the same memory as before counts as new.
func (p *props) update(component vnode.View, mutated bool, warn func(error)) (changed bool) {
	next := withDefaults(component)
	isKept := next.UnsafeAddr() == p.kept.UnsafeAddr()
	if !isKept {
		p.ignored.check(next, p.kind, warn)
	}
	if isKept && p.original.IsValid() {
		next, p.original = p.original, reflect.Value{}
	}
	for _, f := range p.kind.fields {
		now, before := next.FieldByIndex(f.index), p.given.FieldByIndex(f.index)
		if next.UnsafeAddr() == p.kept.UnsafeAddr() && p.isOwn(f) {
			changed = p.notePrivate(f, mutated) || changed
			continue
		}
		if same.Reflected(now, before) {
			changedInPlace := mutated && f.role == dataProp && same.SharesReflected(now, before, same.ContainersAndPointers)
			changed = changed || changedInPlace
			continue
		}
		if p.isLentSlot(f, now) {
			continue
		}
		if !isKept && !p.original.IsValid() {
			p.original = p.snapshot(p.given)
		}
		// A render may show whether there is a listener, but not which.
		changed = changed || f.role != eventProp || now.IsNil() != before.IsNil()
		copyField(p.given, next, f)
		copyField(p.kept, next, f)
		if f.role == slotProp {
			p.lendSlot(f)
		}
	}
	return changed
}

// isLentSlot reports whether value is what lendSlot put in the field, and so not a new value from the parent.
func (p *props) isLentSlot(f propField, value reflect.Value) bool {
	if f.role != slotProp || !p.lent.IsValid() || value.IsNil() {
		return false
	}
	return same.Reflected(value, p.lent.FieldByIndex(f.index))
}

// isOwn reports whether the parent has left a field unset, so that the component keeps its state
// there. If that state were recorded as given, the parent's next zero would look like a change and wipe it.
func (p *props) isOwn(f propField) bool {
	given := p.given.FieldByIndex(f.index)
	return given.IsZero() && (f.role != slotProp || !given.CanSet())
}

// notePrivate reports whether one of the component's own fields has changed since the parent last
// gave it. A parent that keeps the component in a field can write those directly.
func (p *props) notePrivate(f propField, mutated bool) (changed bool) {
	if !p.private.IsValid() {
		p.private = reflect.New(p.kept.Type()).Elem()
	}
	now, before := p.kept.FieldByIndex(f.index), p.private.FieldByIndex(f.index)
	changed = !same.Reflected(now, before) || mutated && same.SharesReflected(now, before, same.ContainersAndPointers)
	copyField(p.private, p.kept, f)
	return changed
}

// restore leaves the props as the struct's holder gave them, so that it can be mounted again.
func (p *props) restore(past *pastLives) {
	if !p.given.IsValid() {
		return
	}
	var state []propField
	for _, f := range p.kind.fields {
		switch {
		case p.original.IsValid() && !same.Reflected(p.original.FieldByIndex(f.index), p.given.FieldByIndex(f.index)):
			copyField(p.kept, p.original, f)
		case p.isOwn(f):
			if !p.kept.FieldByIndex(f.index).IsZero() {
				state = append(state, f)
			}
		case f.role == slotProp && p.lent.IsValid():
			copyField(p.kept, p.given, f)
		}
	}
	past.put(p.kept, state)
}

func (p *props) lendSlot(f propField) {
	value := field(p.kept, f)
	if value.IsNil() {
		return
	}
	switch content := value.Addr().Interface().(type) {
	case *vnode.View:
		if _, compiled := (*content).(*slot); compiled {
			return
		}
		*content = lend(*content, p.scope)
	case lender:
		content.lendFrom(p.scope)
	}
	if !p.lent.IsValid() {
		p.lent = reflect.New(p.kept.Type()).Elem()
	}
	copyField(p.lent, p.kept, f)
}

func (p *props) snapshot(from reflect.Value) reflect.Value {
	to := reflect.New(from.Type()).Elem()
	for _, f := range p.kind.fields {
		copyField(to, from, f)
	}
	return to
}

func copyField(to, from reflect.Value, f propField) { field(to, f).Set(field(from, f)) }

// field reaches unexported fields too: within one package they make natural props.
func field(of reflect.Value, f propField) reflect.Value {
	v := of.FieldByIndex(f.index)
	if v.CanSet() {
		return v
	}
	return reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
}
