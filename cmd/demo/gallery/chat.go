package gallery

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Chat shows a Feed that makes up older notes whenever the reader reaches its top.
type Chat struct {
	Notes tui.ListRef[note]
	Draft tui.Ref[string]
}

type note struct{ From, Text string }

// Setup is called by the app.
func (c *Chat) Setup(*tui.Context) { c.addOlder() }

func (c *Chat) addOlder() {
	for range 20 {
		age := c.Notes.Len() + 1
		text := strings.Repeat("Rows can be of any height, and only those in view are mounted. ", 1+age%4)
		c.Notes.Insert(0, note{fmt.Sprint("made-up note ", age), text})
	}
}

func (c *Chat) send() {
	if text := c.Draft.Get(); text != "" {
		c.Notes.Append(note{"you", text})
		c.Draft.Set("")
	}
}
