package tty

import (
	"testing"
	"time"
)

// BenchmarkAlarmAroundAKey is all that watching for a hang adds to a key.
func BenchmarkAlarmAroundAKey(b *testing.B) {
	alarm := NewAlarm(&device{}, func() {})
	defer alarm.Close()
	for b.Loop() {
		alarm.Set(time.Second)
		alarm.Set(0)
	}
}
