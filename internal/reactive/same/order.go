package same

import (
	"cmp"
	"reflect"
	"slices"
)

// SortedKeys returns a map's keys, which must be strings or numbers, in the same order each time.
func SortedKeys(m reflect.Value) []reflect.Value {
	keys := m.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int {
		switch {
		case a.CanInt():
			return cmp.Compare(a.Int(), b.Int())
		case a.CanUint():
			return cmp.Compare(a.Uint(), b.Uint())
		case a.CanFloat():
			return cmp.Compare(a.Float(), b.Float())
		}
		return cmp.Compare(a.String(), b.String())
	})
	return keys
}
