// Package ui is the chat's screen: a transcript, a prompt, and what passes between them and an agent.
package ui

import (
	"io/fs"
	"strings"

	"github.com/blocktui/blocktui/examples/chat/agent"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Chat is the app, from chat.tui.
type Chat struct {
	Name    string      // of the agent
	Agent   agent.Agent // answers prompts
	Shell   agent.Agent // answers those that start with "!"
	Files   fs.FS       // what "@" completes
	Notice  string      // shown above the prompt
	Earlier []Message

	messages tui.ListRef[Message]
	waiting  tui.ListRef[request]
	running  tui.Ref[*turn]
	printed  tui.Ref[position] // how far an inline app has moved the messages to the scrollback

	draft    tui.Ref[string]
	sent     tui.Ref[[]string]
	proposed tui.Ref[string] // a shell command that waits for permission
	status   tui.Ref[string]
	finding  tui.Ref[bool]
	reading  tui.Ref[bool] // a task is filling plain
	query    tui.Ref[string]
	matches  tui.Ref[string]
	plain    map[string]string // the text of each answer that has been searched, by its Markdown

	ctx    *tui.Context
	inline bool // when it is not searching
	feed   *widgets.Feed[Message]
	prompt tui.Element
}

// Setup is called by the app.
func (c *Chat) Setup(ctx *tui.Context) {
	c.ctx = ctx
	c.inline = ctx.Inline()
	c.plain = map[string]string{}
	c.messages.Set(c.Earlier)
	ctx.OnMounted(c.showTitle)
	ctx.Post(c.printEarlier)
	ctx.OnUnmounted(c.abandon)
}

// submit takes the text of the prompt.
func (c *Chat) submit(text string) {
	trimmed := strings.TrimSpace(text)
	line, isShell := strings.CutPrefix(text, "!")
	command, isCommand := commandNamed(trimmed)
	switch {
	case trimmed == "" || trimmed == "!":
	case isShell:
		c.proposed.Set(strings.TrimSpace(line))
	case isCommand:
		c.clearDraft()
		command.run(c)
	default:
		c.clearDraft()
		c.ask(request{kind: Answer, text: text})
	}
}

// allow runs the proposed command. One that is denied stays in the prompt.
func (c *Chat) allow() {
	c.clearDraft()
	c.ask(request{kind: ToolCall, text: c.proposed.Get()})
	c.proposed.Set("")
}

func (c *Chat) clearDraft() {
	c.sent.Set(append(c.sent.Get(), c.draft.Get()))
	c.draft.Set("")
	c.status.Set("")
}

func (c *Chat) toggle(index int, open bool) {
	message := c.messages.At(index)
	message.Collapsed = !open
	c.messages.SetAt(index, message)
}

func (c *Chat) showTitle() {
	title := "chat: " + c.Name
	if c.running.Get() != nil {
		title += " (working)"
	}
	c.ctx.SetTitle(title)
}

func (c *Chat) scroll(pages int) {
	if c.feed != nil {
		c.feed.ScrollPages(pages)
	}
}

// escape closes the search if that is open, and otherwise cancels the answer.
func (c *Chat) escape() {
	running := c.running.Get()
	switch {
	case c.finding.Get():
		c.closeFind()
	case running != nil:
		running.cancel()
	default:
		c.prompt.Focus()
	}
}

func (c *Chat) copyAnswer() {
	for i := c.messages.Len() - 1; i >= 0; i-- {
		if message := c.messages.At(i); message.Kind != Prompt && message.Text != "" {
			c.copy(message.Text)
			return
		}
	}
	c.status.Set("There is no answer to copy.")
}

func (c *Chat) copy(text string) {
	c.ctx.Copy(text)
	c.status.Set("Copied.")
}

func (c *Chat) clear() {
	kept := 0
	if c.running.Get() != nil {
		kept = 1 // the message that is still being written
	}
	c.messages.Delete(0, c.messages.Len()-kept)
	c.printed.Set(position{offset: c.printed.Get().offset})
}
