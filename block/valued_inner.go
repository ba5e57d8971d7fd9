package block

import (
	"reflect"
	"slices"
	"unsafe"

	"github.com/blocktui/blocktui/internal/reactive/same"
)

// SavedRows is the values of an inner loop's rows, as a field of the values of an outer loop's row.
// The outer row is unchanged only if they all are.
type SavedRows[V any] struct {
	values []V
	kept   bool // they are on the heap, and not recycled with the nodes
}

// Save closes a loop that is within a row of another, before anything more is added to that one.
func (r *Rows[V, C]) Save() SavedRows[V] {
	if values := r.pool.values.buffer[r.start:]; len(values) > 0 {
		return SavedRows[V]{values: values}
	}
	return SavedRows[V]{}
}

// Restore adds the rows that were saved, when the outer row is built.
func (r *Rows[V, C]) Restore(saved SavedRows[V]) {
	r.pool.values.buffer = append(r.pool.values.buffer, saved.values...)
}

// rowComparison says how to compare the values of a loop's rows.
type rowComparison struct {
	loops    innerLoops
	byEquals bool // == gives the answer, with no need for reflection
}

// innerLoops says where the SavedRows are in a row's values.
type innerLoops []innerLoop

type innerLoop struct {
	offset uintptr
	kind   savedKind
	inside rowComparison // of its own rows
}

// savedKind is a SavedRows of any type. Its methods act on others of that type.
type savedKind interface {
	comparison() rowComparison
	shareIfSame(before, now unsafe.Pointer, inside rowComparison)
	keep(saved unsafe.Pointer, inside innerLoops)
}

func (SavedRows[V]) comparison() rowComparison { return comparisonOf(reflect.TypeFor[V]()) }

func comparisonOf(t reflect.Type) rowComparison {
	c := rowComparison{byEquals: same.IsEquality(t)}
	if t.Kind() != reflect.Struct {
		return c
	}
	for field := range t.Fields() {
		if field.Type.Kind() == reflect.Struct && field.Type.Implements(reflect.TypeFor[savedKind]()) {
			kind := reflect.Zero(field.Type).Interface().(savedKind)
			c.loops = append(c.loops, innerLoop{field.Offset, kind, kind.comparison()})
		}
	}
	return c
}

// sameValues compares two rows. It first makes equal inner loops of the two one and the same, which is
// also what spares keep from copying them.
func sameValues[V any](before, now *V, c rowComparison) bool {
	for _, loop := range c.loops {
		old, fresh := unsafe.Add(unsafe.Pointer(before), loop.offset), unsafe.Add(unsafe.Pointer(now), loop.offset)
		loop.kind.shareIfSame(old, fresh, loop.inside)
	}
	switch {
	case memoryOf(before) == memoryOf(now):
		return true
	case c.byEquals:
		return any(*before) == any(*now)
	}
	return same.At(before, now)
}

func (SavedRows[V]) shareIfSame(before, now unsafe.Pointer, inside rowComparison) {
	old, fresh := (*SavedRows[V])(before), (*SavedRows[V])(now)
	if len(old.values) != len(fresh.values) {
		return
	}
	for i := range old.values {
		if !sameValues(&old.values[i], &fresh.values[i], inside) {
			return
		}
	}
	*fresh = *old
}

// keepInnerLoops moves the inner loops of some rows out of recycled memory.
func keepInnerLoops[V any](rows []V, loops innerLoops) {
	for _, loop := range loops {
		for i := range rows {
			loop.kind.keep(unsafe.Add(unsafe.Pointer(&rows[i]), loop.offset), loop.inside.loops)
		}
	}
}

func (SavedRows[V]) keep(saved unsafe.Pointer, inside innerLoops) {
	if s := (*SavedRows[V])(saved); !s.kept && len(s.values) > 0 {
		*s = SavedRows[V]{slices.Clone(s.values), true}
		keepInnerLoops(s.values, inside)
	}
}
