// Package supervise runs an app under "blocktui dev". It sends the app the templates
// and stylesheets that are saved, and rebuilds and restarts it for anything else.
//
// It leaves the terminal to its child, which gives it back when the pipe between
// them closes. So even a supervisor that is killed leaves nothing behind.
package supervise

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"github.com/blocktui/blocktui/internal/dev/build"
	"github.com/blocktui/blocktui/internal/dev/watch"
	"github.com/blocktui/blocktui/internal/dev/wire"
)

// newsTime is how long the news of a restart shows.
const newsTime = 4 * time.Second

type supervisor struct {
	app     build.App
	args    []string
	scratch string
	watcher *watch.Watcher
	files

	child *child
	built snapshot // what the running app was made from; nil while none runs
	job   *job

	outcomes   map[string]*wire.Outcome // the edits that the app did not serve, by path
	problem    string                   // of the last job, or of an app that failed
	news       string
	newsIsOver <-chan time.Time
	everRan    bool
}

// Run runs the main package in a folder until its user quits it, and returns its exit status.
func Run(folder string, args []string) (status int, err error) {
	s := &supervisor{args: args, outcomes: map[string]*wire.Outcome{}}
	s.app, err = build.Find(folder)
	if err != nil {
		return 0, err
	}
	signals := make(chan os.Signal, 1)
	for _, ending := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(ending) {
			signal.Notify(signals, ending)
		}
	}
	defer signal.Stop(signals)

	s.now = snapshot{}
	s.sources.Store(&build.Sources{})
	s.watcher, err = watch.New(s.wanted)
	if err != nil {
		return 0, err
	}
	defer s.watcher.Close()
	found, err := s.watcher.Add(s.app.Module, true)
	s.read(found)
	if err != nil {
		return 0, err
	}
	s.scratch, err = os.MkdirTemp("", "blocktui-dev-")
	if err != nil {
		return 0, err
	}
	defer func() {
		s.stopChild()
		s.cancelJob()
		_ = os.RemoveAll(s.scratch) // it is the system's to clear otherwise
	}()
	s.startJob(true)
	if err := s.startStandIn(); err != nil {
		return 0, err
	}
	return s.loop(signals)
}

func (s *supervisor) loop(signals <-chan os.Signal) (status int, err error) {
	for shown, to := (wire.Notice{}), s.child; err == nil; {
		if notice := s.notice(); notice != shown || to != s.child {
			shown, to = notice, s.child
			s.child.send(wire.Order{Show: &notice})
		}
		select {
		case paths := <-s.watcher.Saved:
			s.saved(s.read(paths))
		case <-s.jobDone():
			err = s.finishJob()
		case report, running := <-s.child.reports:
			if running {
				s.hear(report)
			} else if status, quit := s.childEnded(); quit {
				return status, nil
			} else {
				err = s.startStandIn()
			}
		case <-s.newsIsOver:
			s.news = ""
		case received := <-signals:
			// The app decides on the signals that keys send: it may have lent the terminal to an editor.
			if received != os.Interrupt && received != syscall.SIGQUIT {
				return signalStatus(received), nil
			}
			_ = s.child.cmd.Process.Signal(received) // where this fails, the console has told it
		}
	}
	return 0, err
}

// signalStatus is the status that shells give a process that a signal ended.
func signalStatus(received os.Signal) int {
	const base = 128
	number, _ := received.(syscall.Signal)
	return base + int(number)
}

func (s *supervisor) finishJob() error {
	j := s.job
	s.job, s.problem = nil, ""
	if j.sources != nil {
		if j.err != nil && s.built != nil {
			// A package that is missing may come back, and the running app still has it.
			j.sources.Include(s.sources.Load())
		}
		s.sources.Store(j.sources)
		for _, folder := range j.sources.Folders {
			s.watchAlso([]string{filepath.Join(folder, "go.mod")}, j.from)
		}
		s.watchAlso(j.sources.Embedded, j.from)
	}
	switch reason := s.reason(); {
	case j.err != nil:
		s.problem = j.err.Error()
		if reason != "" && len(s.differing(j.from)) > 0 {
			s.startJob(true)
		}
	case reason == "":
		discard(j.binary) // the edit that called for it has been undone
	case j.binary == "":
		s.startJob(true)
	default:
		return s.restart(j, reason)
	}
	return nil
}

func (s *supervisor) restart(j *job, reason string) error {
	if s.built == nil {
		reason = "the app had ended"
	}
	s.stopChild()
	started, err := startChild(exec.Command(j.binary, s.args...), s.scratch)
	if err != nil {
		return fmt.Errorf("cannot start the app: %w", err)
	}
	if s.everRan {
		s.news, s.newsIsOver = "Rebuilt and restarted: "+reason, time.After(newsTime)
	}
	s.child, s.built, s.everRan = started, j.from, true
	s.saved(s.differing(s.built)) // what was saved during the build
	return nil
}

func (s *supervisor) stopChild() {
	if s.child != nil {
		s.child.stop()
		s.forgetChild()
	}
}

func (s *supervisor) forgetChild() {
	if !s.child.standIn {
		discard(s.child.cmd.Path)
	}
	_ = os.Remove(filepath.Join(s.scratch, wire.CrashFile)) // there may be none
	s.child, s.built = nil, nil
	clear(s.outcomes)
}

// discard removes a binary, which may be "", with the folder that it was built in.
func discard(binary string) {
	if binary != "" {
		_ = os.RemoveAll(filepath.Dir(binary)) // or else it goes with the scratch folder
	}
}

// childEnded reports whether dev ends too. After a failure it waits for the next save instead.
func (s *supervisor) childEnded() (status int, quit bool) {
	c := s.child
	c.mendTerminal()
	failure := c.failure()
	s.forgetChild()
	if failure == "" || c.standIn {
		if wait, _ := c.cmd.ProcessState.Sys().(syscall.WaitStatus); wait.Signaled() {
			return signalStatus(wait.Signal()), true
		}
		return c.cmd.ProcessState.ExitCode(), true
	}
	s.problem = failure
	if s.job != nil {
		s.startJob(true) // a fix may be on its way already
	}
	return 0, false
}
