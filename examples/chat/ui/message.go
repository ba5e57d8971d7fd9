package ui

import (
	"strings"

	"github.com/blocktui/blocktui/widgets"
)

// Kind says where a message came from.
type Kind int

// The kinds of message.
const (
	Prompt Kind = iota
	Answer
	ToolCall
)

// Message is one entry of the transcript. A row loses its state out of view, so all of it is here.
type Message struct {
	Kind      Kind
	Title     string // who wrote it, or a tool call's command
	Text      string
	Problem   string // why it ended early
	Collapsed bool
}

// shown is the text as it is drawn and searched.
func (m Message) shown() string { return strings.TrimRight(m.Text, "\r\n") }

// MessageView draws a message, from message_view.tui.
type MessageView struct {
	Row       widgets.FeedRow[Message]
	Continued bool // its start has been printed already

	OnToggle func(open bool)
	OnCopy   func(code string)
}
