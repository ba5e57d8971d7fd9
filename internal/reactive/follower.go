package reactive

import "reflect"

// Followable is a [List], or a type that embeds one.
type Followable[T any] interface {
	follow() Follower[T]
}

// Edits is the part of a [Follower] that does not depend on the items' type.
type Edits interface {
	// Steps returns the edits since the last call, as [Cursor.Read] does.
	Steps() []Step
	// Len returns the list's length as of the last call of Steps.
	Len() int
	// Reflected returns an item as of the last call of Steps.
	Reflected(index int) reflect.Value
	// Signal is the list's, for a tracer to name.
	Signal() *Signal
}

// Follower is a cursor that stays on one list.
type Follower[T any] interface {
	Edits
	// At returns an item as of the last call of Steps.
	At(index int) T
}

// Follow returns a new follower of a list.
func Follow[T any](list Followable[T]) Follower[T] { return list.follow() }

func (l *List[T]) follow() Follower[T] { return &follower[T]{list: l} }

type follower[T any] struct {
	list   *List[T]
	cursor Cursor[T]
}

func (f *follower[T]) Len() int        { return f.cursor.Items.Len() }
func (f *follower[T]) At(index int) T  { return f.cursor.At(index) }
func (f *follower[T]) Signal() *Signal { return &f.list.signal }

func (f *follower[T]) Reflected(index int) reflect.Value {
	return reflect.ValueOf(new(f.At(index))).Elem()
}

func (f *follower[T]) Steps() (steps []Step) {
	for _, edit := range f.cursor.Read(f.list) {
		steps = append(steps, edit.step())
	}
	return steps
}

// Reflected returns a list that was found by reflection as one of reflected values. List must be a [Followable].
func Reflected(list any) Followable[reflect.Value] { return reflectedList{list.(reflectable)} }

type reflectable interface {
	followReflected() Follower[reflect.Value]
}

type reflectedList struct{ list reflectable }

func (r reflectedList) follow() Follower[reflect.Value] { return r.list.followReflected() }

func (l *List[T]) followReflected() Follower[reflect.Value] { return reflectedFollower{l.follow()} }

type reflectedFollower struct{ Edits }

func (f reflectedFollower) At(index int) reflect.Value { return f.Reflected(index) }
