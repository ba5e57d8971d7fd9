// Stream shows the referee's transcript as a user of blocktui would write it.
// It stands apart from the other scenes, which link no Markdown.
package main

import (
	"log"

	"github.com/blocktui/blocktui/bench/scene"
	"github.com/blocktui/blocktui/tui"
)

//go:generate go tool blocktui generate

// Transcript is messages in Markdown, of which the last one grows.
type Transcript struct {
	Data *scene.Stream

	Messages tui.ListRef[string]
	Quit     func()
}

// Setup is called by the app.
func (t *Transcript) Setup(ctx *tui.Context) {
	t.Quit = ctx.Quit
	t.Messages.Set(t.Data.Finished)
	t.Messages.Append("")
}

// Grow takes the next chunk.
func (t *Transcript) Grow() {
	t.Data.Grow()
	t.Messages.SetAt(t.Messages.Len()-1, t.Data.Answer)
}

func main() {
	data, err := scene.StreamFromArgs()
	if err == nil {
		err = tui.Run(&Transcript{Data: data})
	}
	if err != nil {
		log.Fatal(err)
	}
}
