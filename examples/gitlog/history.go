package main

import (
	"context"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// History is the app, from history.tui.
type History struct {
	Git Git

	Commits    tui.Ref[[]Commit]
	Query      tui.Ref[string]
	Matches    *tui.Computed[[]Commit]
	Selected   tui.Ref[Commit]
	SideBySide tui.Ref[bool]

	ctx          *tui.Context
	search, list tui.Element
}

// Setup reads the log. If that fails, the app ends and Run returns the error.
func (h *History) Setup(ctx *tui.Context) {
	h.ctx = ctx
	h.Matches = tui.NewComputed(ctx, h.match)
	ctx.Go(func(task context.Context) error {
		commits, err := h.Git.log(task)
		h.Commits.Set(commits)
		return err
	})
}

func (h *History) match() (found []Commit) {
	query := strings.ToLower(h.Query.Get())
	matches := widgets.Matcher(query)
	for _, c := range h.Commits.Get() {
		if strings.HasPrefix(c.Hash, query) || matches(c.Subject) {
			found = append(found, c)
		}
	}
	return found
}

// Changes shows one commit, from changes.tui. Its parent keys it by the hash, so
// another commit cancels the task, and a late answer has nowhere to show.
type Changes struct {
	Git        Git
	Hash       string
	SideBySide bool

	Patch tui.Ref[string]
}

// Setup loads the patch.
func (c *Changes) Setup(ctx *tui.Context) {
	git, hash := c.Git, c.Hash // props are the app's, so the task takes copies
	ctx.Go(func(task context.Context) error {
		patch, err := git.show(task, hash)
		c.Patch.Set(patch)
		return err
	})
}
