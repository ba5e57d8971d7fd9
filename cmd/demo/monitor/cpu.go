package monitor

import (
	"context"
	"errors"

	"github.com/shirou/gopsutil/v4/cpu"
)

// errNoFigures stands for a read that gopsutil lets fail in silence.
var errNoFigures = errors.New("the system gives no figures")

// CPU is how busy the processors are, in percent.
type CPU struct {
	Total  History
	System float64 // the part that the kernel takes now
	Cores  []History
}

type cpuMeter struct {
	before map[string]core // by name, as cores can go offline
	cpu    CPU
}

type core struct {
	times   cpu.TimesStat
	history History
}

func (m *cpuMeter) read(ctx context.Context) (CPU, error) {
	cores, err := cpu.TimesWithContext(ctx, true)
	if err != nil {
		return CPU{}, err
	}
	if len(cores) == 0 {
		return CPU{}, errNoFigures
	}
	return m.update(cores), nil
}

func (m *cpuMeter) update(cores []cpu.TimesStat) CPU {
	var allBusy, allSystem, allTime float64
	now := make(map[string]core, len(cores))
	m.cpu.Cores = make([]History, len(cores))
	for i, times := range cores {
		if before, ok := m.before[times.CPU]; ok {
			busy := busyTime(times) - busyTime(before.times)
			spent := busy + times.Idle - before.times.Idle + times.Iowait - before.times.Iowait
			m.cpu.Cores[i] = before.history.with(percent(busy, spent))
			allBusy, allTime = allBusy+busy, allTime+spent
			allSystem += systemTime(times) - systemTime(before.times)
		}
		now[times.CPU] = core{times, m.cpu.Cores[i]}
	}
	if m.before != nil {
		m.cpu.Total = m.cpu.Total.with(percent(allBusy, allTime))
		m.cpu.System = percent(allSystem, allTime)
	}
	m.before = now
	return m.cpu
}

// busyTime leaves out guests' time, which Linux also counts as the user's.
func busyTime(t cpu.TimesStat) float64 { return t.User + t.Nice + t.Steal + systemTime(t) }

func systemTime(t cpu.TimesStat) float64 { return t.System + t.Irq + t.Softirq }
