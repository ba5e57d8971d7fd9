package tuitest

import (
	"slices"
	"sort"
	"sync"
	"time"
)

// clock is a fake clock, which moves only when it is told to.
type clock struct {
	mu     sync.Mutex
	now    time.Time
	timers []*timer // by due time, then by age
}

type timer struct {
	due time.Time
	fn  func()
}

func newClock() *clock { return &clock{now: time.Date(2030, time.January, 2, 15, 4, 5, 0, time.UTC)} }

func (c *clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

func (c *clock) AfterFunc(d time.Duration, fn func()) (stop func() bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	t := &timer{c.now.Add(max(d, 0)), fn}
	at := sort.Search(len(c.timers), func(i int) bool { return c.timers[i].due.After(t.due) })
	c.timers = slices.Insert(c.timers, at, t)
	return func() bool {
		c.mu.Lock()
		defer c.mu.Unlock()
		before := len(c.timers)
		c.timers = slices.DeleteFunc(c.timers, func(other *timer) bool { return other == t })
		return len(c.timers) < before
	}
}

// step fires the next timer that is due by end. If there is none, it moves to end and returns false.
func (c *clock) step(end time.Time) bool {
	c.mu.Lock()
	if len(c.timers) == 0 || c.timers[0].due.After(end) {
		c.now = end
		c.mu.Unlock()
		return false
	}
	t := c.timers[0]
	c.now, c.timers = t.due, c.timers[1:]
	c.mu.Unlock()
	t.fn()
	return true
}
