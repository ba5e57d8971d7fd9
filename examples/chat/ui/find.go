package ui

import (
	"fmt"

	"github.com/blocktui/blocktui/widgets/markdown"
)

// openFind takes the full screen, as the scrollback cannot be searched.
func (c *Chat) openFind() {
	c.finding.Set(true)
	c.ctx.SetInline(false)
}

func (c *Chat) closeFind() {
	c.finding.Set(false)
	c.query.Set("")
	c.ctx.SetInline(c.inline)
	c.printFinished()
	c.ctx.Post(c.prompt.Focus)
}

func (c *Chat) showMatches(current, count int) {
	c.matches.Set(fmt.Sprintf("%d of %d", current, count))
}

// searched gives the Feed a message's text as its row shows it, so that both count the same matches.
func (c *Chat) searched(message Message) string {
	if message.Kind != Answer {
		return message.shown()
	}
	text, known := c.plain[message.Text]
	if !known {
		viewer := markdown.Markdown{Source: message.Text, KeepLineEnds: true}
		text = viewer.Text()
		c.plain[message.Text] = text
	}
	return text
}
