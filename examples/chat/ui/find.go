package ui

import (
	"context"
	"fmt"
	"maps"

	"github.com/blocktui/blocktui/widgets/markdown"
)

// openFind takes the full screen, as the scrollback cannot be searched.
func (c *Chat) openFind() {
	c.finding.Set(true)
	c.ctx.SetInline(false)
	c.readAnswers()
}

// manyAnswers would hold up keys if they were parsed in a handler.
const manyAnswers = 10_000

// readAnswers finds the text of many answers in a task, and keeps the search waiting until it has.
func (c *Chat) readAnswers() {
	var unread []string
	for _, message := range c.messages.All() {
		if _, known := c.plain[message.Text]; message.Kind == Answer && !known {
			unread = append(unread, message.Text)
		}
	}
	if len(unread) < manyAnswers || c.reading.Get() {
		return
	}
	c.reading.Set(true)
	c.ctx.Go(func(ctx context.Context) error {
		texts := make(map[string]string, len(unread))
		for i := 0; i < len(unread) && ctx.Err() == nil; i++ {
			texts[unread[i]] = plainText(unread[i])
		}
		c.ctx.Post(func() {
			maps.Copy(c.plain, texts)
			c.reading.Set(false)
		})
		return nil
	})
}

func (c *Chat) sought() string {
	if c.reading.Get() {
		return ""
	}
	return c.query.Get()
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
		text = plainText(message.Text)
		c.plain[message.Text] = text
	}
	return text
}

func plainText(answer string) string {
	viewer := markdown.Markdown{Source: answer, KeepLineEnds: true}
	return viewer.Text()
}
