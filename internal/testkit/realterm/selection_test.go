//go:build terminals && linux

package realterm

import (
	"image"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// prose wraps over several rows.
var prose = "first " + strings.Repeat("wörd ", 40) + "last"

func runReader([]string) error {
	return tui.Run(tui.Box(tui.Text(prose)).Style("padding: 0 2; flex: auto"))
}

// moveTo returns xdotool's command that puts the pointer in the middle of a cell.
func (w *window) moveTo(cell image.Point) []string {
	x, y := cell.X*w.cell.X+w.cell.X/2, cell.Y*w.cell.Y+w.cell.Y/2
	return []string{"mousemove", "--window", w.id, strconv.Itoa(x), strconv.Itoa(y)}
}

func TestADragCopiesTheSourceOfWrappedText(t *testing.T) {
	inEach(t, func(t *testing.T, kind kind) {
		if kind.is("xtermjs", "vim") {
			t.Skip("this harness gives it no mouse")
		}
		w := open(t, kind, "reader")
		w.awaitText("last")
		w.run("xdotool", append(w.moveTo(image.Pt(2, 0)), "mousedown", "1")...)
		w.run("xdotool", w.moveTo(image.Pt(9, 2))...)
		w.run("xdotool", append(w.moveTo(image.Pt(9, firstSize.Y-2)), "mouseup", "1")...)
		w.await("the clipboard", func() bool { return w.clipboard() == prose })
	})
}
