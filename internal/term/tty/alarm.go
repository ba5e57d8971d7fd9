package tty

import (
	"time"

	"github.com/gdamore/tcell/v2"
)

// An Alarm is a timer that is set and stopped around every key. Calls of its methods must not overlap.
type Alarm interface {
	// Set has the alarm ring once after d, in place of any earlier time. Zero stops it.
	Set(d time.Duration)
	// Close stops it for good.
	Close()
}

// NewAlarm returns an alarm that calls ring on another goroutine. It is the
// terminal's own, if that has a cheaper one than the runtime's. Terminal may be nil.
func NewAlarm(terminal tcell.Tty, ring func()) Alarm {
	if maker, ok := terminal.(interface{ newAlarm(func()) (Alarm, error) }); ok {
		if alarm, err := maker.newAlarm(ring); err == nil {
			return alarm
		}
	}
	return &timerAlarm{ring: ring}
}

type timerAlarm struct {
	ring   func()
	timer  *time.Timer
	closed bool
}

func (a *timerAlarm) Set(d time.Duration) {
	switch {
	case d == 0 && a.timer != nil:
		a.timer.Stop()
	case d == 0 || a.closed:
	case a.timer == nil:
		a.timer = time.AfterFunc(d, a.ring)
	default:
		a.timer.Reset(d)
	}
}

func (a *timerAlarm) Close() {
	a.Set(0)
	a.closed = true
}
