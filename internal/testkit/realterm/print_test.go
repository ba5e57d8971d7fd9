//go:build terminals && linux

package realterm

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// runPrinter moves its live row to the scrollback on p, and switches its mode on s.
func runPrinter([]string) error {
	must(0, tui.Fprint(os.Stdout, tui.Text("heading").Style("font-weight: bold")))
	return tui.Run(&printer{}, tui.WithInline())
}

type printer struct {
	ctx   *tui.Context
	block tui.Ref[int]
}

func (p *printer) Setup(ctx *tui.Context) { p.ctx = ctx }

func (p *printer) Render() tui.Node {
	block := func() tui.Node { return tui.Textf("block %d.", p.block.Get()).Style("color: red") }
	return tui.Box(block(), tui.Textf("inline %v", p.ctx.Inline())).
		Bind("p", "", func() {
			must(0, p.ctx.Print(block()))
			p.block.Set(p.block.Get() + 1)
		}).
		Bind("s", "", func() { p.ctx.SetInline(!p.ctx.Inline()) }).
		Bind("q", "", p.ctx.Quit)
}

func TestPrintedNodesSurviveSwitchesOfMode(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		w := open(t, kind, "printer")
		w.awaitText("inline true")
		w.press("p", "s", "p")
		w.awaitText("inline false")
		w.press("s", "p", "q")
		w.expectRestored()
		want := "heading"
		for block := range 4 {
			want += fmt.Sprintf(" block %d.", block)
		}
		if got := strings.Join(strings.Fields(w.awaitText("the end")), " "); got != want+" inline true the end" {
			t.Errorf("the terminal shows %q", got)
		}
	})
}
