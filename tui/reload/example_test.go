package reload_test

import (
	"fmt"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/reload"
	"github.com/blocktui/blocktui/vnode"
)

type greeting struct{}

var greetingSource = &vnode.Source{}

func (g *greeting) Render() tui.Node { return reload.Render(greetingSource, g, g.render) }

func (*greeting) render(b *block.Builder) *vnode.Node {
	b.Use(greetingSource)
	return b.Block(b.Open(1), b.Element(vnode.Node{Tag: "text", Text: "Hello"}))
}

// Until its file is edited, a template runs its generated code.
func Example() {
	reload.Register(reload.Package{Path: "main", Templates: []reload.Template{{File: "greeting.tui", Source: greetingSource}}})
	reload.Start()
	fmt.Println(tui.RenderString(&greeting{}, 10))
	// Output: Hello <nil>
}
