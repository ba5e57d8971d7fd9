package app

import (
	"reflect"
	"sync"
)

// sharedValues is no sync.Map, whose generic insides every package that reaches an App would compile again.
type sharedValues struct {
	mu     sync.Mutex
	byType map[reflect.Type]any
}

// Shared returns the app's one value of type T. It is safe on any goroutine.
func Shared[T any](a *App) *T { return a.sharedValue(reflect.TypeFor[T]()).(*T) }

func (a *App) sharedValue(of reflect.Type) any {
	a.shared.mu.Lock()
	defer a.shared.mu.Unlock()
	if known, ok := a.shared.byType[of]; ok {
		return known
	}
	value := reflect.New(of).Interface()
	if part, ok := value.(interface{ joinApp(*App) }); ok {
		part.joinApp(a)
	}
	if a.shared.byType == nil {
		a.shared.byType = map[reflect.Type]any{}
	}
	a.shared.byType[of] = value
	return value
}
