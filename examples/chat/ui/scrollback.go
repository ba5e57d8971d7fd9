package ui

import (
	"github.com/blocktui/blocktui/widgets"
	"github.com/blocktui/blocktui/widgets/markdown"
)

// maxEarlier is how many of the earlier messages an inline chat prints. A search shows them all.
const maxEarlier = 1000

// A position is a byte of a message's text.
type position struct{ message, offset int }

func (c *Chat) printEarlier() {
	if skipped := c.messages.Len() - maxEarlier; c.inline && skipped > 0 {
		c.ctx.Printf("Ctrl+F shows %d earlier messages.", skipped)
		c.printed.Set(position{message: skipped})
	}
	c.printFinished()
}

// printFinished moves all that can no longer change from an inline app's frame to the scrollback.
func (c *Chat) printFinished() {
	if c.ctx.Inline() {
		c.printRest()
	}
}

func (c *Chat) printRest() {
	for c.printed.Get().message < c.messages.Len() {
		at := c.printed.Get()
		isGrowing := c.running.Get() != nil && at.message == c.messages.Len()-1
		if isGrowing {
			c.printBlocks()
			return
		}
		c.print(c.unprinted().Item)
		c.printed.Set(position{message: at.message + 1})
	}
}

// printBlocks prints the finished blocks of a growing answer.
func (c *Chat) printBlocks() {
	part := c.unprinted().Item
	if part.Kind != Answer {
		return
	}
	if length := markdown.Finished(part.Text); length > 0 {
		part.Text = part.Text[:length]
		c.print(part)
		at := c.printed.Get()
		c.printed.Set(position{at.message, at.offset + length})
	}
}

// unprinted returns the rest of the first message that is not all in the scrollback.
func (c *Chat) unprinted() widgets.FeedRow[Message] {
	at := c.printed.Get()
	message := c.messages.At(at.message)
	message.Text = message.Text[at.offset:]
	return widgets.FeedRow[Message]{Item: message, Index: at.message}
}

func (c *Chat) print(part Message) {
	view := &MessageView{Row: widgets.FeedRow[Message]{Item: part}, Continued: c.printed.Get().offset > 0}
	if err := c.ctx.Print(view); err != nil {
		// It may be too tall to lay out.
		c.ctx.Printf("\n%s (as plain text: %v)\n%s\n%s", part.Title, err, part.shown(), part.Problem)
	}
}
