package input

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// characterKey gives the same events as tcell does for single characters.
func characterKey(r rune, mod tcell.ModMask) *tcell.EventKey {
	switch {
	case r == '\t' && mod == tcell.ModAlt: // how the Linux console sends Shift+Tab
		return tcell.NewEventKey(tcell.KeyBacktab, 0, tcell.ModNone)
	case r == '\t' || r == '\r' || r == '\b' || r == esc || r == 0x7f:
		return tcell.NewEventKey(tcell.Key(r), 0, mod)
	case r < ' ':
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(r), 0, mod|tcell.ModCtrl)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, mod)
}

// keyDecoder hands whole key and mouse sequences to tcell, which knows their many dialects.
type keyDecoder struct {
	processor tcell.InputProcessor
	decoded   chan tcell.Event
}

// decode returns nil for a sequence that means nothing.
func (k *keyDecoder) decode(sequence []byte) tcell.Event {
	if string(sequence) == "\x1b[I" || string(sequence) == "\x1b[O" {
		stamp := Now() // tcell's own has none, and its When panics
		return &tcell.EventFocus{EventTime: &stamp, Focused: sequence[2] == 'I'}
	}
	if sequence = standardForm(sequence); sequence == nil {
		return nil
	}
	if k.processor == nil {
		k.decoded = make(chan tcell.Event, 2)
		k.processor = tcell.NewInputProcessor(k.decoded)
		// It clips the mouse to this size, which it sets on a goroutine that then sends an event.
		k.processor.SetSize(cell.MaxSide, cell.MaxSide)
		<-k.decoded
	}
	k.processor.ScanUTF8(sequence)
	select {
	case event := <-k.decoded:
		return sensible(event)
	default:
		return nil
	}
}

func sensible(event tcell.Event) tcell.Event {
	switch event := event.(type) {
	case *tcell.EventMouse:
		return event
	case *tcell.EventKey:
		if r := event.Rune(); event.Key() != tcell.KeyRune || utf8.ValidRune(r) && !unicode.IsControl(r) {
			return event
		}
	}
	return nil
}

// standardForm rewrites the dialects that tcell lacks. It returns nil for what
// would leave tcell's parser waiting, or make it send more than one event.
func standardForm(sequence []byte) []byte {
	params, final := sequence[2:len(sequence)-1], sequence[len(sequence)-1]
	switch {
	case sequence[1] == 'O':
		return standardSS3(sequence)
	case sequence[1] != '[': // the start of a control string
		return nil
	case sequence[2] == 'M':
		return standardMouse(sequence[3], sequence[4], sequence[5])
	case final == '$' && isDigit(sequence[2]):
		return fmt.Appendf(nil, "\x1b[%s;2~", params)
	case final == '[' || final == '_' || final > '~':
		return nil
	}
	return sequence
}

func standardSS3(sequence []byte) []byte {
	switch params, final := sequence[2:len(sequence)-1], sequence[len(sequence)-1]; {
	case final == 'M': // the keypad's Enter
		return []byte("\x1b[13u")
	case final >= 'a' && final <= 'd': // rxvt's Ctrl+arrows
		return fmt.Appendf(nil, "\x1b[1;5%c", final-'a'+'A')
	case len(params) == 1:
		return fmt.Appendf(nil, "\x1b[1;%s%c", params, final)
	case len(params) > 1:
		return fmt.Appendf(nil, "\x1b[%s%c", params, final)
	}
	return sequence
}

// standardMouse rewrites a report whose fields are bytes offset by 32.
func standardMouse(button, x, y byte) []byte {
	const offset, release, motionOrWheel = 32, 3, 0x60
	final := 'M'
	if (button-offset)&(motionOrWheel|release) == release {
		final = 'm'
	}
	return fmt.Appendf(nil, "\x1b[<%d;%d;%d%c", button-offset, x-offset, y-offset, final)
}
