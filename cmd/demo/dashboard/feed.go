package dashboard

import (
	"context"
	"errors"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
)

// feeds is a machine's figures. Each has a ref of its own, so that a reading renders only the panel that shows it.
type feeds struct {
	machine  *monitor.Machine
	interval time.Duration

	host          *feed[monitor.Host]
	cpu           *feed[monitor.CPU]
	memory        *feed[monitor.Memory]
	volumes       *feed[[]monitor.Volume]
	disk, network *feed[monitor.Traffic]
	processes     *feed[[]monitor.Process]
}

func watchMachine(ctx *tui.Context, m *monitor.Machine, interval time.Duration) *feeds {
	f := &feeds{machine: m, interval: interval}
	f.host = follow(ctx, f, m.Host)
	f.cpu = follow(ctx, f, m.CPU)
	f.memory = follow(ctx, f, m.Memory)
	f.volumes = follow(ctx, f, m.Volumes)
	f.disk = follow(ctx, f, m.Disk)
	f.network = follow(ctx, f, m.Network)
	f.processes = follow(ctx, f, m.Processes)
	return f
}

// feed is the latest that a source has given.
type feed[T any] struct {
	figures tui.Ref[T]
	trouble tui.Ref[string] // why there are no figures, or empty
}

// patience is how long a source may take before its last figures are too old to show.
const patience = 5 * time.Second

var errNoAnswer = errors.New("the system does not answer")

// follow reads a source at each interval, for as long as ctx's component is
// mounted. Each reading is a task, so that no key waits for it.
func follow[T any](ctx *tui.Context, all *feeds, source monitor.Source[T]) *feed[T] {
	f := &feed[T]{}
	if all.machine.Fixed {
		f.store(source(context.Background()))
		return f
	}
	var began time.Time // of the reading that is under way
	read := func() {
		if !began.IsZero() {
			if ctx.Now().Sub(began) >= patience {
				f.store(f.figures.Get(), errNoAnswer)
			}
			return
		}
		began = ctx.Now()
		ctx.Go(func(task context.Context) error {
			figures, err := source(task)
			ctx.Post(func() {
				began = time.Time{}
				f.store(figures, err)
			})
			return nil
		})
	}
	f.trouble.Set("reading…")
	read()
	ctx.Every(all.interval, read)
	return f
}

func (f *feed[T]) store(figures T, err error) {
	if err != nil {
		f.trouble.Set("unavailable: " + err.Error())
		return
	}
	f.figures.Set(figures)
	f.trouble.Set("")
}
