package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
)

// Git runs a git command and returns its output.
type Git func(ctx context.Context, args ...string) (string, error)

func runGit(ctx context.Context, args ...string) (string, error) {
	out, err := exec.CommandContext(ctx, "git", args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("git %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return string(out), err
}

// Commit is one line of the log.
type Commit struct{ Hash, Subject string }

func (c Commit) key() string { return c.Hash }

func (git Git) log(ctx context.Context) (commits []Commit, err error) {
	out, err := git(ctx, "log", "--no-show-signature", "--format=%h %s")
	for line := range strings.Lines(out) {
		hash, subject, _ := strings.Cut(strings.TrimSpace(line), " ")
		commits = append(commits, Commit{hash, subject})
	}
	return commits, err
}

func (git Git) show(ctx context.Context, hash string) (string, error) {
	return git(ctx, "show", "--no-color", "--stat", "--patch", hash, "--")
}
