package tui_test

import (
	"context"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// slowAsker starts a task on Enter, which opens a dialog after a while.
type slowAsker struct {
	ctx   *tui.Context
	delay time.Duration
	open  tui.Ref[bool]
	heard []string
}

func (s *slowAsker) Setup(ctx *tui.Context) { s.ctx = ctx }

func (s *slowAsker) ask(task context.Context) error {
	select {
	case <-time.After(s.delay):
		s.open.Set(true)
	case <-task.Done():
	}
	<-task.Done()
	return nil
}

func (s *slowAsker) Render() tui.Node {
	part := func(name string) *tui.Tag {
		return tui.Text(name).Focusable().On("key.y", func(*tui.Event) { s.heard = append(s.heard, name) })
	}
	page := part("page").On("key.enter", func(*tui.Event) { s.ctx.Go(s.ask) })
	return tui.Box(page, tui.If(s.open.Get(), tui.Box(part("dialog")).Trap()))
}

func TestKeysInOneReadWaitBrieflyForATasksDialog(t *testing.T) {
	for delay, want := range map[time.Duration]string{
		0:                    "dialog dialog",
		5 * time.Millisecond: "dialog dialog",
		time.Minute:          "page page",
	} {
		synctest.Test(t, func(t *testing.T) {
			in, keys := io.Pipe()
			defer func() { _ = keys.Close() }()
			go func() { _, _ = io.WriteString(keys, "\ryy\x03") }() // the test checks what arrived
			root := &slowAsker{delay: delay}
			equal(t, "the end", tui.Run(root, tui.WithTerminal(tui.NewTerminal(in, io.Discard, 20, 3))), nil)
			equal(t, "after "+delay.String(), strings.Join(root.heard, " "), want)
		})
	}
}
