package monitor

import (
	"context"
	"os"
	"time"

	"github.com/shirou/gopsutil/v4/host"
	"github.com/shirou/gopsutil/v4/load"
	"github.com/shirou/gopsutil/v4/mem"
)

// Host is the machine as a whole. What cannot be read is left zero.
type Host struct {
	Name   string
	Uptime time.Duration
	Load   []float64 // averages over 1, 5 and 15 minutes
}

func readHost(ctx context.Context) (h Host, err error) {
	h.Name, _ = os.Hostname()
	if seconds, err := host.UptimeWithContext(ctx); err == nil {
		h.Uptime = time.Duration(seconds) * time.Second
	}
	if average, err := load.AvgWithContext(ctx); err == nil {
		h.Load = []float64{average.Load1, average.Load5, average.Load15}
	}
	return h, nil
}

// Usage is how many bytes of some space are taken.
type Usage struct{ Used, Total float64 }

// Percent returns the share that is taken.
func (u Usage) Percent() float64 { return percent(u.Used, u.Total) }

func percent(part, whole float64) float64 {
	if whole <= 0 {
		return 0
	}
	return min(max(100*part/whole, 0), 100)
}

// Memory is the use of memory. Cache is a part of RAM that is not counted as used.
type Memory struct{ RAM, Cache, Swap Usage }

func readMemory(ctx context.Context) (Memory, error) {
	ram, err := mem.VirtualMemoryWithContext(ctx)
	if err != nil {
		return Memory{}, err
	}
	if ram.Total == 0 {
		return Memory{}, errNoFigures
	}
	m := Memory{
		RAM:   Usage{float64(ram.Used), float64(ram.Total)},
		Cache: Usage{float64(ram.Cached + ram.Buffers), float64(ram.Total)},
	}
	if swap, err := mem.SwapMemoryWithContext(ctx); err == nil {
		m.Swap = Usage{float64(swap.Used), float64(swap.Total)}
	}
	return m, nil
}
