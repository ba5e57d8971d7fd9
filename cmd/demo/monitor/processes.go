package monitor

import (
	"context"
	"os/user"
	"strconv"
	"time"

	"github.com/shirou/gopsutil/v4/process"
)

// Unknown stands for a process's number that cannot be read. It sorts below all others.
const Unknown = -1

// Process is a running program. A text that cannot be read is empty.
type Process struct {
	PID                 int32
	Name, User, Command string
	CPU                 float64       // percent of one core, since the last reading
	Time                time.Duration // on a CPU, since it started
	Memory              float64       // resident bytes
	Threads             int
}

// idleRounds is how many readings apart a process that does not run is read in full.
const idleRounds = 10

type processMeter struct {
	before map[int32]Process
	at     time.Time
	round  int
	users  map[uint32]string
}

func newProcessMeter() *processMeter { return &processMeter{users: map[uint32]string{}} }

// read takes only the CPU time of most processes, since one that has not run has hardly changed.
func (m *processMeter) read(ctx context.Context) ([]Process, error) {
	pids, err := process.PidsWithContext(ctx)
	if err != nil {
		return nil, err
	}
	now, all, byPID := time.Now(), make([]Process, 0, len(pids)), make(map[int32]Process, len(pids))
	for _, pid := range pids {
		handle := &process.Process{Pid: pid} // a kept handle would keep its name through an exec
		before, known := m.before[pid]
		p, spent := before, cpuTime(ctx, handle)
		if !known || spent != before.Time || (m.round+int(pid))%idleRounds == 0 {
			p, err = m.describe(ctx, handle)
			if err != nil && spent == Unknown {
				continue // it has ended
			}
		}
		p.Time, p.CPU = spent, cpuShare(before.Time, spent, now.Sub(m.at))
		all, byPID[pid] = append(all, p), p
	}
	if len(all) == 0 {
		return nil, errNoFigures
	}
	m.before, m.at, m.round = byPID, now, m.round+1
	return all, nil
}

func cpuTime(ctx context.Context, handle *process.Process) time.Duration {
	times, err := handle.TimesWithContext(ctx)
	if err != nil {
		return Unknown
	}
	return time.Duration((times.User + times.System) * float64(time.Second))
}

func cpuShare(before, now, elapsed time.Duration) float64 {
	if now == Unknown || before == Unknown || elapsed <= 0 {
		return Unknown
	}
	if now < before {
		before = 0 // a new process has the old one's number
	}
	return 100 * float64(now-before) / float64(elapsed)
}

// describe returns all that it can read, and the error if the name is not among that.
func (m *processMeter) describe(ctx context.Context, handle *process.Process) (p Process, err error) {
	p = Process{PID: handle.Pid, User: m.owner(ctx, handle), Memory: Unknown, Threads: Unknown}
	p.Command, _ = handle.CmdlineWithContext(ctx)
	if memory, err := handle.MemoryInfoWithContext(ctx); err == nil {
		p.Memory = float64(memory.RSS)
	}
	if threads, err := handle.NumThreadsWithContext(ctx); err == nil {
		p.Threads = int(threads)
	}
	p.Name, err = handle.NameWithContext(ctx)
	return p, err
}

// owner looks each user up once, as that may ask a directory server.
func (m *processMeter) owner(ctx context.Context, handle *process.Process) string {
	ids, err := handle.UidsWithContext(ctx)
	if err != nil || len(ids) == 0 {
		name, _ := handle.UsernameWithContext(ctx) // Windows has names only
		return name
	}
	name, known := m.users[ids[0]]
	if !known {
		name = strconv.FormatUint(uint64(ids[0]), 10)
		if account, err := user.LookupId(name); err == nil {
			name = account.Username
		}
		m.users[ids[0]] = name
	}
	return name
}
