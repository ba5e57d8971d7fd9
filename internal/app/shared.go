package app

import "reflect"

// Shared returns the app's one value of type T. It is safe on any goroutine.
func Shared[T any](a *App) *T {
	key := reflect.TypeFor[T]()
	value, ok := a.shared.Load(key)
	if !ok {
		value = new(T)
		if part, ok := value.(interface{ joinApp(*App) }); ok {
			part.joinApp(a)
		}
		value, _ = a.shared.LoadOrStore(key, value)
	}
	return value.(*T)
}
