package ui

import (
	"context"
	"errors"
	"sync"

	"github.com/blocktui/blocktui/examples/tests/gotest"
	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Tool runs go test, as [gotest.Tool] does.
type Tool interface {
	Args(gotest.Job) []string
	Run(ctx context.Context, job gotest.Job, report func([]gotest.Event)) error
}

// Session is the runs of go test that all the screens share. One is under way at a time.
type Session struct {
	Tool     Tool
	Packages []string

	results results.Results
	running tui.Ref[bool]
	problem tui.Ref[string] // what go complained of in the last run

	ctx    *tui.Context
	cancel context.CancelFunc
	busy   sync.Mutex // held while a run has processes
}

// Wait returns once no process is left. It is for after the app has ended, which cancels the run.
func (s *Session) Wait() {
	s.busy.Lock()
	defer s.busy.Unlock()
}

// start runs some tests again or, with none, all.
func (s *Session) start(tests []results.Test, fresh bool) {
	s.stop()
	jobs := s.jobs(tests, fresh)
	s.results.Begin(tests)
	s.running.Set(true)
	s.problem.Set("")
	wanted, cancel := context.WithCancel(context.Background())
	s.cancel = cancel
	// A run that was stopped may have events on their way.
	post := func(fn func()) {
		s.ctx.Post(func() {
			if wanted.Err() == nil {
				fn()
			}
		})
	}
	s.ctx.Go(func(task context.Context) error {
		defer context.AfterFunc(task, cancel)()
		err := s.run(wanted, jobs, func(events []gotest.Event) { post(func() { s.apply(events) }) })
		post(func() { s.finish(err) })
		return nil
	})
}

func (s *Session) run(ctx context.Context, jobs []gotest.Job, report func([]gotest.Event)) (err error) {
	s.busy.Lock()
	defer s.busy.Unlock()
	for _, job := range jobs {
		err = errors.Join(err, s.Tool.Run(ctx, job, report))
	}
	return err
}

func (s *Session) jobs(tests []results.Test, fresh bool) []gotest.Job {
	if len(tests) == 0 {
		return []gotest.Job{{Packages: s.Packages, Fresh: fresh}}
	}
	jobs := results.Jobs(tests)
	for i := range jobs {
		if jobs[i].Packages[0] == "command-line-arguments" { // go's name for files that were given in place of a package
			jobs[i].Packages = s.Packages
		}
	}
	return jobs
}

func (s *Session) apply(events []gotest.Event) {
	for _, event := range events {
		s.results.Apply(event)
	}
}

func (s *Session) finish(err error) {
	s.results.End(err == nil)
	s.running.Set(false)
	if err != nil {
		s.problem.Set(err.Error())
	}
}

func (s *Session) stop() {
	if s.running.Get() {
		s.cancel()
		s.results.End(false)
		s.running.Set(false)
	}
}

// rerun is start, but asks first if that would stop a run.
func (s *Session) rerun(tests []results.Test) {
	s.unlessRunning("Stop it, and start another?", func() { s.start(tests, true) })
}

func (s *Session) askToStop() {
	if s.running.Get() {
		s.unlessRunning("Stop it?", s.stop)
	}
}

// unlessRunning does something at once or, during a run, if the user agrees.
func (s *Session) unlessRunning(message string, do func()) {
	if !s.running.Get() {
		do()
		return
	}
	widgets.Confirm(s.ctx, widgets.Question{Title: "A run is under way", Message: message}, func(yes bool) {
		if yes {
			do()
		}
	})
}
