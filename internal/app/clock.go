package app

import "time"

// Clock tells the time and runs timers. Tests use a fake one.
type Clock interface {
	Now() time.Time
	// AfterFunc calls fn on any goroutine after d, unless stop is called first.
	AfterFunc(d time.Duration, fn func()) (stop func() bool)
}

type systemClock struct{}

func (systemClock) Now() time.Time { return time.Now() }

func (systemClock) AfterFunc(d time.Duration, fn func()) func() bool {
	return time.AfterFunc(d, fn).Stop
}
