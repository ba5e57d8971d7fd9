// Package clipboard copies text with the programs of the user's system, and tells what is known of the result.
package clipboard

import "sync"

// State is how far a copy is known to have got. Of those after Pending, a later one is better.
type State int

// The states of a copy.
const (
	None State = iota
	Pending
	Failed
	Sent     // to the terminal, which never says whether it took it
	Buffered // in tmux's own buffer
	Done     // on the system's clipboard
)

// Copy is some text and what has become of it.
type Copy struct {
	Text  string
	State State
}

// Clipboard runs its tools for one copy at a time. Its methods are safe on any goroutine.
type Clipboard struct {
	tools  []Tool
	report func(Copy)

	mu   sync.Mutex
	next *Copy         // with the state that it has without the tools
	idle chan struct{} // closed when the worker ends; nil if there is none
}

// New returns a clipboard that tells report, which must not block, of each change to the newest copy.
func New(tools []Tool, report func(Copy)) *Clipboard { return &Clipboard{tools: tools, report: report} }

// Copy hands text to the tools, and does not wait for them. Sent says that the terminal has been given it too.
// A copy that has not started when another comes is dropped.
func (c *Clipboard) Copy(text string, sent bool) {
	next := Copy{text, Failed}
	if sent {
		next.State = Sent
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.report(Copy{text, Pending}) // even with no tools, so that copying the same text again is a change
	if len(c.tools) == 0 {
		c.report(next)
		return
	}
	c.next = &next
	if c.idle == nil {
		c.idle = make(chan struct{})
		go c.work()
	}
}

func (c *Clipboard) work() {
	c.mu.Lock()
	defer c.mu.Unlock()
	var current Copy
	for c.next != nil {
		current = *c.next
		c.next = nil
		c.mu.Unlock()
		for _, tool := range c.tools {
			if tool.Reaches > current.State && tool.Take(current.Text) == nil {
				current.State = tool.Reaches
			}
		}
		c.mu.Lock()
	}
	c.report(current)
	close(c.idle)
	c.idle = nil
}

// Wait returns when no copy is under way.
func (c *Clipboard) Wait() {
	c.mu.Lock()
	idle := c.idle
	c.mu.Unlock()
	if idle != nil {
		<-idle
	}
}
