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
	System History // the part of Total that the kernel takes
	Cores  []float64
}

type cpuMeter struct {
	before map[string]cpu.TimesStat // by name, as cores can go offline
	cpu    CPU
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
	now := make(map[string]cpu.TimesStat, len(cores))
	m.cpu.Cores = make([]float64, len(cores))
	for i, core := range cores {
		now[core.CPU] = core
		if before, ok := m.before[core.CPU]; ok {
			busy := busyTime(core) - busyTime(before)
			spent := busy + core.Idle - before.Idle + core.Iowait - before.Iowait
			m.cpu.Cores[i] = percent(busy, spent)
			allBusy, allTime = allBusy+busy, allTime+spent
			allSystem += systemTime(core) - systemTime(before)
		}
	}
	if m.before != nil {
		m.cpu.Total = m.cpu.Total.With(percent(allBusy, allTime))
		m.cpu.System = m.cpu.System.With(percent(allSystem, allTime))
	}
	m.before = now
	return m.cpu
}

// busyTime leaves out guests' time, which Linux also counts as the user's.
func busyTime(t cpu.TimesStat) float64 { return t.User + t.Nice + t.Steal + systemTime(t) }

func systemTime(t cpu.TimesStat) float64 { return t.System + t.Irq + t.Softirq }
