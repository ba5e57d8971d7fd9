package reactive

import "reflect"

// Holds reports whether r's value equals key. The running computation depends on the
// answer alone, so a write wakes only those that asked about the old value or the new.
func Holds[T comparable](r *Ref[T], key T) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.selector == nil && alwaysHashable(reflect.TypeFor[T]()) {
		r.selector = new(signalsBy[T])
	}
	switch s := r.selector.(type) {
	case nil:
		r.signal.Track()
	case *signalsBy[T]:
		s.track(key)
	default:
		s.trackAny(key)
	}
	return r.value == key
}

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
	if _, ok := key.(T); !ok || !alwaysHashable(reflect.TypeFor[T]()) {
		return false, false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.selector == nil {
		r.selector = new(signalsBy[any])
	}
	r.selector.trackAny(key)
	return any(r.value) == key, true
}

// A selector has a signal for each value that a ref was asked about. The ref's lock guards it.
type selector interface {
	trackAny(key any)
	// signalAt returns the signal of the value that a pointer points to, or nil. A pointer is passed without allocating.
	signalAt(pointer any) *Signal
}

type signalsBy[K comparable] struct {
	signals map[K]*Signal
	sweepAt int
}

func (s *signalsBy[K]) signalAt(pointer any) *Signal {
	if typed, ok := pointer.(*K); ok {
		return s.signals[*typed]
	}
	return s.signals[reflect.ValueOf(pointer).Elem().Interface().(K)]
}

func (s *signalsBy[K]) trackAny(key any) { s.track(key.(K)) }

func (s *signalsBy[K]) track(key K) {
	signal := s.signals[key]
	if signal == nil {
		if len(s.signals) >= s.sweepAt {
			s.sweep()
		}
		signal = new(Signal)
		s.signals[key] = signal
	}
	signal.Track()
}

// sweep forgets the keys that no one asks about any more. It makes a new map,
// since a NaN cannot be deleted from one.
func (s *signalsBy[K]) sweep() {
	graph.Lock()
	defer graph.Unlock()
	kept := map[K]*Signal{}
	for key, signal := range s.signals {
		if signal.readers != nil {
			kept[key] = signal
		}
	}
	s.signals = kept
	s.sweepAt = 2*len(kept) + 16
}

// answersChanged wakes those who asked about a ref's last value or its new one.
// Either signal may be nil. Written is the ref's own.
func answersChanged(before, now, written *Signal) {
	if before == now {
		return
	}
	graph.Lock()
	defer graph.Unlock()
	for _, signal := range [...]*Signal{before, now} {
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
