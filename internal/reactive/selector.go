package reactive

import (
	"reflect"
)

// selector wakes those who asked whether a ref holds some value, when their answer changes.
type selector[T any] interface {
	replaced(before, now T, written *Signal)
}

// Holds reports whether r's value equals key. The running computation depends on the
// answer alone, so a write wakes only those that asked about the old value or the new.
func Holds[T comparable](r *Ref[T], key T) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.answers == nil {
		r.answers = &questions[T]{hashable: alwaysHashable(reflect.TypeFor[T]())}
	}
	if asked := r.answers.(*questions[T]); asked.hashable {
		asked.signalOf(key).Track()
	} else {
		r.signal.Track()
	}
	return r.value == key
}

// questions has a signal for each key that was asked about.
type questions[T comparable] struct {
	hashable bool
	signals  map[T]*Signal
	sweepAt  int
}

func (q *questions[T]) signalOf(key T) *Signal {
	if s := q.signals[key]; s != nil {
		return s
	}
	if len(q.signals) >= q.sweepAt {
		q.sweep()
	}
	s := new(Signal)
	q.signals[key] = s
	return s
}

// sweep forgets the keys that no one asks about any more. It makes a new map,
// since a NaN cannot be deleted from one.
func (q *questions[T]) sweep() {
	graph.Lock()
	defer graph.Unlock()
	kept := map[T]*Signal{}
	for key, s := range q.signals {
		if s.readers != nil {
			kept[key] = s
		}
	}
	q.signals, q.sweepAt = kept, 2*len(kept)+16
}

func (q *questions[T]) replaced(before, now T, written *Signal) {
	if !q.hashable || before == now {
		return
	}
	graph.Lock()
	defer graph.Unlock()
	for _, key := range [...]T{before, now} {
		if s := q.signals[key]; s != nil {
			s.mark(change{to: dirty}, written)
		}
	}
}

// alwaysHashable is false for a type with an interface in it, which may hold a slice.
func alwaysHashable(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Interface:
		return false
	case reflect.Array:
		return alwaysHashable(t.Elem())
	case reflect.Struct:
		for f := range t.Fields() {
			if !alwaysHashable(f.Type) {
				return false
			}
		}
	}
	return true
}
