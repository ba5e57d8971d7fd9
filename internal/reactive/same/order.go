package same

import (
	"cmp"
	"reflect"
	"sort"
)

// SortedKeys returns a map's keys, which must be strings or numbers, in the same order each time.
func SortedKeys(m reflect.Value) []reflect.Value {
	keys := m.MapKeys()
	sort.Slice(keys, func(i, j int) bool {
		a, b := keys[i], keys[j]
		switch {
		case a.CanInt():
			return cmp.Less(a.Int(), b.Int())
		case a.CanUint():
			return cmp.Less(a.Uint(), b.Uint())
		case a.CanFloat():
			return cmp.Less(a.Float(), b.Float())
		}
		return cmp.Less(a.String(), b.String())
	})
	return keys
}
