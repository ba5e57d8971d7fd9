package supervise

import (
	"context"
	"maps"

	"github.com/blocktui/blocktui/internal/dev/build"
)

// job generates, and perhaps builds, in the background. There is one at a time.
type job struct {
	from   snapshot // the files as they were when it began
	cancel context.CancelFunc
	done   chan struct{}

	// These are set when done is closed.
	sources *build.Sources
	binary  string
	err     error
}

// startJob replaces the running job. Without building, it only keeps the generated
// files fresh, and finds the type errors in branches that the app has not taken.
func (s *supervisor) startJob(building bool) {
	s.cancelJob()
	ctx, cancel := context.WithCancel(context.Background())
	j := &job{from: maps.Clone(s.now), cancel: cancel, done: make(chan struct{})}
	s.job = j
	go func() {
		defer close(j.done)
		defer cancel()
		j.sources, j.err = s.app.List(ctx)
		if j.err == nil {
			j.err = s.app.Generate(ctx, j.sources)
		}
		if j.err == nil && building {
			j.binary, j.err = s.app.Build(ctx, j.sources, s.scratch)
		}
	}()
}

func (s *supervisor) cancelJob() {
	if j := s.job; j != nil {
		s.job = nil
		j.cancel()
		if <-j.done; j.err == nil {
			discard(j.binary)
		}
	}
}

func (s *supervisor) jobDone() <-chan struct{} {
	if s.job == nil {
		return nil
	}
	return s.job.done
}
