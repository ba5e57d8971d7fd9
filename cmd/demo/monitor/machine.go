// Package monitor reads a machine's vital figures. It knows nothing of how they are shown, and changes nothing.
package monitor

import (
	"context"
	"time"

	"github.com/shirou/gopsutil/v4/process"
)

// Source reads one kind of figure. It may be slow, and must not be called again
// before it has returned. Rates cover the time since the last call. What it returns never changes.
type Source[T any] func(context.Context) (T, error)

// Machine has a source for each kind of figure, so that a slow or failing one holds up no other.
type Machine struct {
	// Fixed says that the figures are made up, come at once and never change.
	Fixed bool

	Host      Source[Host]
	CPU       Source[CPU]
	Memory    Source[Memory]
	Volumes   Source[[]Volume]
	Disk      Source[Traffic]
	Network   Source[Traffic]
	Processes Source[[]Process]
	Details   func(pid int32) Source[Details]
}

// Local returns the machine that the program runs on.
func Local() *Machine {
	process.EnableBootTimeCache(true) // or it is read again with each process's CPU time
	return &Machine{
		Host:      readHost,
		CPU:       warmed(new(cpuMeter).read),
		Memory:    readMemory,
		Volumes:   readVolumes,
		Disk:      warmed((&trafficMeter{counters: diskCounters}).read),
		Network:   warmed((&trafficMeter{counters: networkCounters}).read),
		Processes: warmed(newProcessMeter().read),
		Details:   detailsOf,
	}
}

// warmUp is long enough to measure a rate, and short enough not to be waited for.
const warmUp = 300 * time.Millisecond

// warmed makes a source of a meter, whose first reading is only a baseline for the second.
func warmed[T any](meter Source[T]) Source[T] {
	warm := false
	return func(ctx context.Context) (figures T, err error) {
		if !warm {
			if _, err := meter(ctx); err != nil {
				return figures, err
			}
			warm = true
			select {
			case <-time.After(warmUp):
			case <-ctx.Done():
				return figures, ctx.Err()
			}
		}
		return meter(ctx)
	}
}
