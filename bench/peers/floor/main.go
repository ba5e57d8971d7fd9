// Floor is the limit: no framework, one read and one hand-made write for each key.
package main

import (
	"fmt"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/scene"
)

func main() {
	if _, err := term.MakeRaw(0); err != nil {
		panic(err)
	}
	w, h, _ := term.GetSize(1)
	board, table, log, top := scene.NewBoard(w, h), scene.TableFromArgs(w, h), scene.FromArgs(), 0
	first := board.Lines()
	switch {
	case log != nil:
		first = log[:h]
	case table != nil:
		first = table.Lines()
	}
	out := []byte("\x1b[H" + strings.Join(first, "\r\n"))
	for key := make([]byte, 1); key[0] != 'q'; {
		if _, err := os.Stdout.Write(out); err != nil {
			return
		}
		if _, err := os.Stdin.Read(key); err != nil {
			return
		}
		out = out[:0]
		if key[0] == 's' {
			table.Sort()
			out = append(out, "\x1b[H"+strings.Join(table.Lines(), "\x1b[K\r\n")+"\x1b[K"...)
		}
		if key[0] == 'j' {
			top++
			out = append(append(out, "\r\n"...), log[top+h-1]...)
		}
		for i := range board.Press(rune(key[0])) {
			x, y := board.Origin(i)
			out = fmt.Appendf(out, "\x1b[%d;%dH%d", y+1, x+board.PanelW-5, board.Values[i])
		}
	}
}
