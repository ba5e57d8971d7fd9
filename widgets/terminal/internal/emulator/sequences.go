package emulator

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
)

// control obeys a control character.
func (e *Emulator) control(code byte) {
	e.last.open = false
	switch code {
	case ansi.BEL:
		e.rang = true
	case ansi.LF, ansi.VT, ansi.FF:
		e.lineFeed()
	case ansi.CR:
		e.cursor.pastEdge = false
		e.sendText("\r")
	case ansi.BS:
		e.cursor.pastEdge = false
		e.sendText("\b")
	case ansi.HT:
		e.sendText("\t")
	case ansi.SO:
		e.cursor.shifted = 1
	case ansi.SI:
		e.cursor.shifted = 0
	}
}

// escape obeys a sequence of ESC and one or two characters.
func (e *Emulator) escape(command ansi.Cmd) {
	e.last.open = false
	switch intermediate := command.Intermediate(); intermediate {
	case '(', ')':
		e.cursor.charsets[intermediate-'('] = charsetOf(command.Final())
		return
	case 0:
	default:
		return
	}
	switch command.Final() {
	case '7':
		e.saveCursor()
	case '8':
		e.restoreCursor()
	case 'D':
		e.lineFeed()
	case 'E':
		e.sendText("\r")
		e.lineFeed()
	case 'H':
		e.sendText("\x1bH")
	case 'M':
		e.cursor.pastEdge = false
		e.spent += e.size.X * e.size.Y
		e.sendText("\x1bM")
	case 'c':
		e.reset()
	}
}

func charsetOf(name byte) vt.CharSet {
	if name == '0' {
		return vt.SpecialDrawing
	}
	return nil
}

// number returns a parameter, or otherwise if it is missing or zero. None is larger than a screen.
func number(params ansi.Params, i, otherwise int) int {
	if value, _, _ := params.Param(i, 0); value > 0 {
		return min(value, largestSide)
	}
	return otherwise
}

// controlSequence obeys a sequence that starts with CSI. The names are those of ECMA-48 and of xterm's ctlseqs.
func (e *Emulator) controlSequence(command ansi.Cmd, params ansi.Params) {
	if command == 'm' {
		e.setPen(params)
		return
	}
	e.last.open = false
	switch int(command) {
	case 'b':
		e.repeat(number(params, 0, 1))
	case 's':
		e.saveCursor()
	case 'u':
		e.restoreCursor()
	case 'g':
		e.send('g', number(params, 0, 0))
	case 'h', 'l':
		params.ForEach(0, func(_, mode int, _ bool) { e.setStandardMode(mode, command == 'h') })
	case ansi.Command('?', 0, 'h'), ansi.Command('?', 0, 'l'):
		params.ForEach(0, func(_, mode int, _ bool) { e.setMode(mode, command.Final() == 'h') })
	case ansi.Command(0, ' ', 'q'): // DECSCUSR numbers each shape twice: blinking, then steady
		e.shape = Shape(min(number(params, 0, 0)+1, 7) / 2)
	case ansi.Command(0, '!', 'p'):
		e.softReset()
	case 'c', 'n', 't', ansi.Command('>', 0, 'c'), ansi.Command('?', '$', 'p'):
		e.answer(command, number(params, 0, 0))
	case 'K':
		// With the cursor past the edge there is nothing to its right.
		if part := number(params, 0, 0); part != 0 || !e.cursor.pastEdge {
			e.send('K', part)
			e.spent += e.size.X
		}
	default:
		if e.edit(command, params) {
			e.cursor.pastEdge = false
		}
	}
}

// edit obeys a sequence that moves the cursor or the text, and reports whether it was one.
func (e *Emulator) edit(command ansi.Cmd, params ansi.Params) bool {
	count := number(params, 0, 1)
	switch command {
	case 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'd':
		e.send(command.Final(), count)
	case '`':
		e.send('G', count)
	case 'a':
		e.send('C', count)
	case 'e':
		e.send('B', count)
	case 'H', 'f':
		e.send('H', count, number(params, 1, 1))
	case 'I', 'Z', 'X':
		e.send(command.Final(), min(count, e.size.X))
		e.spent += e.size.X
	case '@':
		e.shiftCells(count)
	case 'P':
		e.shiftCells(-count)
	case 'J':
		e.eraseDisplay(number(params, 0, 0))
	case 'L', 'M', 'T':
		e.send(command.Final(), count)
		e.spent += e.size.X * e.size.Y
	case 'S':
		e.scrollUp(count)
	case 'r':
		e.setMargins(count-1, number(params, 1, e.size.Y))
	default:
		return false
	}
	return true
}

// answer replies to a query. No reply holds text that the program chose, so none can type a command.
func (e *Emulator) answer(command ansi.Cmd, what int) {
	const status, position, textAreaSize = 5, 6, 18
	switch {
	case command == 'c' && what == 0:
		e.reply("\x1b[?62;22c") // a VT220 with colour
	case int(command) == ansi.Command('>', 0, 'c') && what == 0:
		e.reply("\x1b[>1;10;0c")
	case command == 'n' && what == status:
		e.reply("\x1b[0n")
	case command == 'n' && what == position:
		at := e.grid.CursorPosition()
		if e.cursor.origin {
			at.Y -= e.top
		}
		e.reply("\x1b[%d;%dR", at.Y+1, at.X+1)
	case command == 't' && what == textAreaSize:
		e.reply("\x1b[8;%d;%dt", e.size.Y, e.size.X)
	case command.Final() == 'p':
		e.reply("\x1b[?%d;%d$y", what, e.modeSetting(what))
	}
}

func (e *Emulator) reply(format string, args ...any) {
	e.replies = fmt.Appendf(e.replies, format, args...)
}

// systemCommand obeys an OSC. Only titles are kept: the clipboard, for one, is not the program's.
func (e *Emulator) systemCommand() {
	kind, text, _ := strings.Cut(string(e.command), ";")
	if kind == "0" || kind == "2" {
		e.title = text
	}
}
