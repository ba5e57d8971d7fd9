package input

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
)

// characterKey gives the same events as tcell does for single characters.
func characterKey(r rune, mod tcell.ModMask) *tcell.EventKey {
	switch {
	case r == '\t' && mod == tcell.ModAlt: // how the Linux console sends Shift+Tab
		return tcell.NewEventKey(tcell.KeyBacktab, 0, tcell.ModNone)
	case r == '\t' || r == '\r' || r == '\b' || r == esc || r == del:
		return tcell.NewEventKey(tcell.Key(r), 0, mod)
	case r < ' ':
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(r), 0, mod|tcell.ModCtrl)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, mod)
}

// decode returns the event for a whole sequence that is no reply, or nil if it means nothing.
// Each form is checked before tcell sees it, since tcell makes keys of many things that are none.
func (d *Decoder) decode(sequence []byte) tcell.Event {
	body := string(sequence[2:])
	switch {
	case sequence[1] == 'O':
		return d.decodeSS3(body)
	case sequence[1] != '[':
		return nil
	case body == "I" || body == "O":
		stamp := Now() // tcell's own has none, and its When panics
		return &tcell.EventFocus{EventTime: &stamp, Focused: body == "I"}
	case d.ST && stKeys[body] != "":
		return d.decodeCSI(stKeys[body])
	case isMouse(sequence):
		return d.decodeMouse(body)
	case body[0] == '[' && isAmong(body[1], "ABCDE"): // a function key of the Linux console
		return d.tcell.parse("\x1b[" + body)
	}
	return d.decodeCSI(body)
}

// stKeys gives xterm's form of the keys that st sends as editing commands, unless its keypad is in application mode.
var stKeys = map[string]string{
	"2J": "1;2H", "J": "1;5F", "K": "1;2F",
	"4h": "2~", "4l": "2;2~", "L": "2;5~",
	"P": "3~", "2K": "3;2~", "M": "3;5~",
}

// rxvtModifiers gives the modifier parameter that each of rxvt's own final bytes stands for.
var rxvtModifiers = map[byte]int{'$': 2, '^': 5, '@': 6}

// decodeCSI takes a sequence without its ESC [.
func (d *Decoder) decodeCSI(body string) tcell.Event {
	final := body[len(body)-1]
	params, ok := parseParameters(body[:len(body)-1])
	if !ok || params.isRelease() {
		return nil
	}
	const modifyOtherKeys = 27
	first := params.at(0, 0)
	switch {
	case final == 'u':
		return d.decodeKitty(params)
	case final == '~' && first == modifyOtherKeys && len(params) == 3:
		code := params.at(2, 0) // Shift and Caps Lock have been applied to it
		return d.reportedKey(code, params.modifiers(), code, 0)
	case final == '~' && (len(params) == 1 || len(params) == 2):
		return d.functionKey(first, params.modifiers(), '~')
	case rxvtModifiers[final] != 0 && len(params) == 1:
		return d.functionKey(first, rxvtModifiers[final], '~')
	case len(params) == 2 && first == 1:
		return d.modifiedLetterKey(params.modifiers(), final)
	case body == "R": // older versions of kitty
		return d.functionKey(1, 1, final)
	case len(params) == 0 && isAmong(final, "ABCDFHLPQSZabcd"):
		return d.tcell.parse("\x1b[" + body)
	case len(params) == 1 && isAmong(final, "qz"): // AIX's and Sun's function keys
		return d.tcell.parse("\x1b[" + body)
	}
	return nil
}

// modifiedLetterKey decodes CSI 1 ; modifiers final.
func (d *Decoder) modifiedLetterKey(modifiers int, final byte) tcell.Event {
	const mostOfXterm = 16
	mayBeF3 := modifiers > 1 && (modifiers <= mostOfXterm || d.Kitty) // kitty adds bits for the lock keys
	switch {
	case final == 'R' && !mayBeF3:
		return nil // no form of F3, but a cursor position that nothing is waiting for
	case final == 'Z':
		return d.reportedKey('\t', withShift(modifiers), 0, 0)
	case isAmong(final, "ABCDFHPQRS"):
		return d.functionKey(1, modifiers, final)
	}
	return nil
}

func (d *Decoder) functionKey(number, modifiers int, final byte) tcell.Event {
	if modifiers > mostModifiers {
		return nil
	}
	return d.tcell.parse(fmt.Sprintf("\x1b[%d;%d%c", number, modifiers, final))
}

// keypad is what the keypad types, by the final byte that it sends in application mode.
var keypad = map[byte]int{
	'p': '0', 'q': '1', 'r': '2', 's': '3', 't': '4', 'u': '5', 'v': '6', 'w': '7', 'x': '8', 'y': '9',
	'j': '*', 'k': '+', 'l': ',', 'm': '-', 'n': '.', 'o': '/', 'X': '=', 'M': '\r', 'I': '\t', ' ': ' ',
}

// decodeSS3 takes a sequence without its ESC O. Its modifiers may come alone or after "1;".
func (d *Decoder) decodeSS3(body string) tcell.Event {
	final := body[len(body)-1]
	params, ok := parseParameters(strings.TrimPrefix(body[:len(body)-1], "1;"))
	modifiers := max(params.at(0, 0), 1)
	char, onKeypad := keypad[final]
	switch {
	case !ok || len(params) > 1:
		return nil
	case onKeypad:
		return d.reportedKey(char, modifiers, 0, 0)
	case isAmong(final, "abcd"): // rxvt's arrows with Ctrl
		return d.functionKey(1, rxvtModifiers['^'], final-'a'+'A')
	case isAmong(final, "ABCDFHPQRS"):
		return d.functionKey(1, modifiers, final)
	}
	return nil
}

func isAmong(b byte, set string) bool { return strings.IndexByte(set, b) >= 0 }
