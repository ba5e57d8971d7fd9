package ui

import (
	"context"
	"errors"
	"strings"

	"github.com/blocktui/blocktui/examples/chat/agent"
)

// A request is a prompt for the agent, or a command for the shell.
type request struct {
	kind Kind // of the message that answers it
	text string
}

// typed returns the request as it was written in the prompt.
func (r request) typed() string {
	if r.kind == ToolCall {
		return "!" + r.text
	}
	return r.text
}

// A turn is a request that is being answered, in the transcript's last message.
type turn struct {
	request request
	text    strings.Builder
	cancel  context.CancelFunc
	ended   chan struct{}
}

// ask has a request answered after those before it.
func (c *Chat) ask(r request) {
	c.waiting.Append(r)
	c.startNext()
	if c.feed != nil {
		c.feed.ScrollToEnd()
	}
}

func (c *Chat) startNext() {
	defer c.showTitle()
	if c.running.Get() != nil || c.waiting.Len() == 0 {
		return
	}
	next := c.waiting.At(0)
	c.waiting.Delete(0, 1)
	answer := c.Shell
	reply := Message{Kind: ToolCall, Title: next.text}
	if next.kind == Answer {
		answer = c.Agent
		reply = Message{Kind: Answer, Title: c.Name}
		c.messages.Append(Message{Kind: Prompt, Title: "you", Text: next.text})
	}
	c.messages.Append(reply)
	c.startTurn(next, answer)
}

// startTurn has an agent write into the last message.
func (c *Chat) startTurn(next request, answer agent.Agent) {
	work, cancel := context.WithCancel(context.Background())
	t := &turn{request: next, cancel: cancel, ended: make(chan struct{})}
	c.running.Set(t)
	c.printFinished()
	c.ctx.Go(func(context.Context) error {
		defer close(t.ended)
		defer cancel()
		err := answer(work, next.text, func(piece string) { c.deliver(work, piece) })
		c.ctx.Post(func() { c.finish(err) })
		return nil // the error is shown, and must not end the app
	})
}

// deliver hands a piece to the app. It waits, so that a flood of output cannot pile up in front of the keys.
func (c *Chat) deliver(work context.Context, piece string) {
	taken := make(chan struct{})
	c.ctx.Post(func() {
		c.grow(piece)
		close(taken)
	})
	select {
	case <-taken:
	case <-work.Done():
	}
}

func (c *Chat) grow(piece string) {
	t := c.running.Get()
	t.text.WriteString(piece)
	last := c.messages.Len() - 1
	reply := c.messages.At(last)
	delete(c.plain, reply.Text)
	reply.Text = t.text.String()
	c.messages.SetAt(last, reply)
	if strings.Contains(piece, "\n") { // only a line end can finish a block
		c.printFinished()
	}
}

func (c *Chat) finish(err error) {
	asked := c.running.Get().request
	last := c.messages.Len() - 1
	reply := c.messages.At(last)
	switch {
	case errors.Is(err, context.Canceled):
		reply.Problem = "Cancelled."
	case err != nil:
		reply.Problem = "Error: " + err.Error()
		if asked.kind == Answer && c.draft.Get() == "" { // otherwise Up recalls it
			c.draft.Set(asked.text)
		}
	}
	c.messages.SetAt(last, reply)
	c.running.Set(nil)
	c.printFinished()
	c.notify(reply)
	c.startNext()
}

func (c *Chat) notify(reply Message) {
	switch {
	case c.ctx.WindowFocused():
	case reply.Problem != "":
		c.ctx.NotifyDesktop(reply.Title, reply.Problem)
	default:
		c.ctx.NotifyDesktop(reply.Title, "Finished")
	}
}

// abandon holds up the end of the app until the agent has stopped, so that nothing is left running.
func (c *Chat) abandon() {
	if t := c.running.Get(); t != nil {
		t.cancel()
		<-t.ended
		c.running.Set(nil)
	}
	if c.inline {
		c.printRest()
	}
}
