package reactive

import "reflect"

// Holds reports whether r's value equals key. The running computation depends on the
// answer alone, so a write wakes only those that asked about the old value or the new.
func Holds[T comparable](r *Ref[T], key T) bool { return r.holds(key) }

// HoldsAny is [Holds] for a ref and a key that were found by reflection. Ok is false
// unless ref is a ref, or embeds one, whose values have the key's type.
func HoldsAny(ref, key any) (holds, ok bool) {
	asked, ok := ref.(interface{ holdsAny(any) (bool, bool) })
	if !ok {
		return false, false
	}
	return asked.holdsAny(key)
}

func (r *Ref[T]) holdsAny(key any) (holds, ok bool) {
	typed, ok := key.(T)
	if !ok || !alwaysHashable(reflect.TypeFor[T]()) {
		return false, false
	}
	return r.holds(typed), true
}

func (r *Ref[T]) holds(key T) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.selector == nil {
		r.selector = &selector{hashable: alwaysHashable(reflect.TypeFor[T]())}
	}
	signal := &r.signal
	if r.selector.hashable {
		signal = r.selector.signals[key]
	}
	if signal == nil {
		signal = r.selector.add(key)
	}
	signal.Track()
	return any(r.value) == any(key)
}

// selector has a signal for each value that a ref was asked about.
type selector struct {
	hashable bool
	signals  map[any]*Signal
	sweepAt  int
}

func (s *selector) add(key any) *Signal {
	if len(s.signals) >= s.sweepAt {
		s.sweep()
	}
	signal := new(Signal)
	s.signals[key] = signal
	return signal
}

// sweep forgets the keys that no one asks about any more. It makes a new map,
// since a NaN cannot be deleted from one.
func (s *selector) sweep() {
	graph.Lock()
	defer graph.Unlock()
	kept := map[any]*Signal{}
	for key, signal := range s.signals {
		if signal.readers != nil {
			kept[key] = signal
		}
	}
	s.signals = kept
	s.sweepAt = 2*len(kept) + 16
}

// replaced wakes those whose answer changes. Written is the ref's own signal.
func (s *selector) replaced(before, now any, written *Signal) {
	if !s.hashable || before == now {
		return
	}
	graph.Lock()
	defer graph.Unlock()
	for _, signal := range [...]*Signal{s.signals[before], s.signals[now]} {
		if signal != nil {
			signal.mark(change{to: dirty}, written)
		}
	}
}

// alwaysHashable is false for a type that is not comparable, or has an interface in it, which may hold a slice.
func alwaysHashable(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Interface, reflect.Slice, reflect.Map, reflect.Func:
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
