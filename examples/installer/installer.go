package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

const atOnce = 3

type installer struct {
	Packages []string
	Install  func(ctx context.Context, name string, report func(share float64)) error

	ctx     *tui.Context
	started int
	done    tui.Ref[int]
	running tui.Ref[[]*job]
}

// job is a row of its own, so that its progress renders nothing else.
type job struct {
	name  string
	share tui.Ref[float64]
}

func (j *job) Render() tui.Node {
	return &widgets.Progress{Label: fmt.Sprintf("%-10s", j.name), Value: j.share.Get()}
}

func (in *installer) Setup(ctx *tui.Context) {
	in.ctx = ctx
	in.advance()
}

// advance starts what there is room for, and quits when nothing is left.
func (in *installer) advance() {
	for ; in.started < len(in.Packages) && len(in.running.Get()) < atOnce; in.started++ {
		j := &job{name: in.Packages[in.started]}
		in.running.Set(append(in.running.Get(), j))
		in.ctx.Go(func(ctx context.Context) error {
			if err := in.Install(ctx, j.name, j.share.Set); err != nil {
				return fmt.Errorf("%s: %w", j.name, err)
			}
			in.ctx.Post(func() { in.finish(j) })
			return nil
		})
	}
	if len(in.running.Get()) == 0 {
		in.ctx.Quit()
	}
}

func (in *installer) finish(j *job) {
	in.ctx.Printf("✓ %s", j.name)
	in.running.Set(slices.DeleteFunc(in.running.Get(), func(other *job) bool { return other == j }))
	in.done.Set(in.done.Get() + 1)
	in.advance()
}

func (in *installer) Render() tui.Node {
	done, all := in.done.Get(), len(in.Packages)
	return tui.Box(
		tui.For(in.running.Get(), func(j *job, _ int) tui.Node { return tui.Is(j) }),
		&widgets.Spinner{Label: fmt.Sprintf("Installed %d of %d", done, all), Done: done == all},
	).Style("max-width: 60")
}
