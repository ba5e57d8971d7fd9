package vnode

import (
	"fmt"
	"math"
	"reflect"
)

// Key identifies a node among its siblings. The zero value is no key.
type Key struct {
	value  any
	number int64
}

// Numbers are stored beside a marker, which spares an allocation for each row.
type (
	intKey     struct{}
	floatKey   struct{}
	printedKey string
)

// KeyOf returns the key for a value. One that == cannot compare, such as a
// slice, is known by how it prints.
func KeyOf[T any](value T) Key {
	switch v := any(value).(type) {
	case Key:
		return v
	case int:
		return Key{intKey{}, int64(v)}
	case int32:
		return Key{intKey{}, int64(v)}
	case int64:
		return Key{intKey{}, v}
	case float64:
		return Key{floatKey{}, int64(math.Float64bits(v))}
	}
	return boxedKey(value)
}

func boxedKey(value any) Key {
	if _, ok := value.(string); ok || value == nil {
		return Key{value: value}
	}
	if twin := value; !reflect.ValueOf(value).Comparable() || twin != value { // NaN is unequal to itself
		value = printedKey(fmt.Sprintf("%#v", value))
	}
	return Key{value: value}
}

// IsZero reports whether this is no key.
func (k Key) IsZero() bool { return k.value == nil }

// String returns the value that the key was made from, as Go would write it.
func (k Key) String() string {
	switch v := k.value.(type) {
	case intKey:
		return fmt.Sprint(k.number)
	case floatKey:
		return fmt.Sprint(math.Float64frombits(uint64(k.number)))
	case string:
		return fmt.Sprintf("%q", v)
	}
	return fmt.Sprint(k.value)
}
