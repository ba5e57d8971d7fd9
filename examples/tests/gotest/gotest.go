// Package gotest runs go test -json, and reads what it prints. It knows nothing of the screen.
package gotest

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// grace is how long go has to remove its temporary files once it is interrupted.
const grace = time.Second

// Job is one call of go test.
type Job struct {
	Packages []string
	// Tests are full names, such as TestParse/empty. With none, all run.
	Tests []string
	// Fresh runs tests whose results are cached.
	Fresh bool
}

// Tool is the go command, with the user's flags for go test.
type Tool struct {
	Path  string
	Flags []string
}

// Args returns the arguments of go test for a job.
func (t Tool) Args(job Job) []string {
	args := slices.Clone(job.Packages)
	if job.Fresh {
		args = append(args, "-count=1") // first, so that the user's own -count wins
	}
	end := slices.Index(t.Flags, "-args") // what follows that is not for go
	if end < 0 {
		end = len(t.Flags)
	}
	args = append(args, t.Flags[:end]...)
	if pattern := runPattern(job.Tests); pattern != "" {
		args = append(args, "-run", pattern)
	}
	return append(args, t.Flags[end:]...)
}

// Run does a job, and calls report with its events as they come. When it returns, every process that the job started has
// been killed. A failed test or build is no error, since the events tell of it. Whatever else go complains of is one.
func (t Tool) Run(ctx context.Context, job Job, report func([]Event)) error {
	events, stderr := &decoder{report: report}, new(complaints)
	cmd := exec.CommandContext(ctx, t.Path, append([]string{"test", "-json"}, t.Args(job)...)...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = events, stderr, grace
	killGroup, err := startGroup(cmd)
	if err != nil {
		return fmt.Errorf("cannot run go test: %w", err)
	}
	defer killGroup()

	err = cmd.Wait()
	events.flush()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case stderr.String() != "":
		return errors.New(stderr.String())
	case err == nil || errors.Is(err, exec.ErrWaitDelay): // a test may leave a process that holds the pipe
		return nil
	case events.failed && cmd.ProcessState.ExitCode() == 1:
		return nil
	}
	return fmt.Errorf("go test: %w", err)
}

// complaints keeps the end of go's standard error.
type complaints struct{ kept []byte }

func (c *complaints) Write(text []byte) (int, error) {
	const most = 64 << 10
	c.kept = append(c.kept, text...)
	c.kept = c.kept[max(len(c.kept)-most, 0):]
	return len(text), nil
}

func (c *complaints) String() string {
	isProgress := func(line string) bool { return strings.HasPrefix(line, "go: downloading ") }
	return strings.TrimSpace(strings.Join(slices.DeleteFunc(strings.Split(string(c.kept), "\n"), isProgress), "\n"))
}
