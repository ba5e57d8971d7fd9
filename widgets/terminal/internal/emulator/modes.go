package emulator

import (
	"image"

	"github.com/charmbracelet/x/ansi"
)

// The DEC private modes that are known, by xterm's numbers.
const (
	applicationCursor = 1
	originMode        = 6
	autoWrap          = 7
	mousePresses      = 9
	cursorShown       = 25
	oldAlternate      = 47
	mouseButtons      = 1000
	mouseDrags        = 1002
	mouseMoves        = 1003
	focusReports      = 1004
	mouseInSGR        = 1006
	alternate         = 1047
	savedCursor       = 1048
	alternateAndSave  = 1049
	bracketedPaste    = 2004
)

// defaultModes returns the modes that are only a setting. No other is stored, so a program cannot grow the map.
func defaultModes() map[int]bool {
	return map[int]bool{
		autoWrap: true, cursorShown: true,
		applicationCursor: false, focusReports: false, bracketedPaste: false,
		mousePresses: false, mouseButtons: false, mouseDrags: false, mouseMoves: false, mouseInSGR: false,
	}
}

func (e *Emulator) setStandardMode(mode int, on bool) {
	if ansi.ANSIMode(mode) == ansi.ModeInsertReplace {
		e.inserting = on
	}
}

func (e *Emulator) setMode(mode int, on bool) {
	switch mode {
	case originMode:
		e.cursor.origin = on
		e.cursor.pastEdge = false
		e.moveTo(image.Point{})
		e.send('H')
	case oldAlternate, alternate:
		e.switchScreen(on)
	case savedCursor:
		e.saveOrRestore(on)
	case alternateAndSave:
		e.switchScreenAndCursor(on)
	case mousePresses, mouseButtons, mouseDrags, mouseMoves: // these are one setting
		for _, other := range []int{mousePresses, mouseButtons, mouseDrags, mouseMoves} {
			e.modes[other] = on && other == mode
		}
	default:
		if _, known := e.modes[mode]; known {
			e.modes[mode] = on
		}
	}
}

func (e *Emulator) saveOrRestore(save bool) {
	if save {
		e.saveCursor()
	} else {
		e.restoreCursor()
	}
}

// modeSetting returns what DECRQM answers.
func (e *Emulator) modeSetting(mode int) ansi.ModeSetting {
	on, known := e.modes[mode]
	switch mode {
	case originMode:
		on, known = e.cursor.origin, true
	case oldAlternate, alternate, alternateAndSave:
		on, known = e.Alternate(), true
	}
	switch {
	case !known:
		return ansi.ModeNotRecognized
	case on:
		return ansi.ModeSet
	}
	return ansi.ModeReset
}

// softReset is DECSTR, which leaves the text and the cursor where they are.
func (e *Emulator) softReset() {
	e.cursor = cursor{}
	*e.saveSlot() = cursor{}
	e.inserting = false
	e.modes[applicationCursor] = false
	e.modes[autoWrap] = true
	e.modes[cursorShown] = true
	e.clearMargins()
	e.sendPen()
}

// reset is RIS, which leaves only the history.
func (e *Emulator) reset() {
	e.switchScreen(false)
	e.softReset()
	e.modes = defaultModes()
	e.shape = DefaultShape
	e.last = printed{}
	e.sendText("\x1b[?5W") // a tab stop in every eighth column
	e.eraseDisplay(2)
	e.moveTo(image.Point{})
}

// Conclude prints a last line below the text, whatever state the program left, and gives the mouse back.
func (e *Emulator) Conclude(notice string) {
	e.parser.Reset()
	e.cutRune = nil
	e.softReset()
	e.modes = defaultModes()
	if used := e.usedRows(); used > e.grid.CursorPosition().Y {
		e.moveTo(image.Pt(0, used-1))
		e.lineFeed()
	}
	for rest := []byte("\r" + notice); len(rest) > 0; {
		rest = e.Feed(rest)
	}
}
