// Tcell is the best case on stock tcell: no framework, only changed cells are put.
package main

import (
	"strconv"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/bench/scene"
)

func main() {
	screen, err := tcell.NewScreen()
	if err == nil {
		err = screen.Init()
	}
	if err != nil {
		panic(err)
	}
	defer screen.Fini()
	w, h := screen.Size()
	board, table, log, top := scene.NewBoard(w, h), scene.TableFromArgs(w, h), scene.FromArgs(), 0
	drawLines := func(lines []string) {
		screen.Clear()
		for y, line := range lines[:h] {
			screen.PutStr(0, y, line)
		}
	}
	switch {
	case log != nil:
		drawLines(log)
	case table != nil:
		drawLines(table.Lines())
	default:
		drawLines(board.Lines())
	}
	screen.Show()
	green := tcell.StyleDefault.Foreground(tcell.ColorGreen)
	for {
		key, ok := screen.PollEvent().(*tcell.EventKey)
		if !ok {
			continue
		}
		switch key.Rune() {
		case 'q':
			return
		case 'j':
			top++
			drawLines(log[top:])
		case 's':
			table.Sort()
			drawLines(table.Lines())
		}
		for i := range board.Press(key.Rune()) {
			x, y := board.Origin(i)
			screen.PutStrStyled(x+board.PanelW-6, y, strconv.Itoa(board.Values[i]), green)
		}
		screen.Show()
	}
}
