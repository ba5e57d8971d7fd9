package input

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
)

// parameters are a control sequence's numbers: fields parted by semicolons, each with
// sub-fields parted by colons. One that is left out is zero.
type parameters [][]int

// parseParameters fails for anything but digits and separators, and for a number beyond any key's.
func parseParameters(text string) (params parameters, ok bool) {
	if text == "" {
		return nil, true
	}
	for field := range strings.SplitSeq(text, ";") {
		var numbers []int
		for digits := range strings.SplitSeq(field, ":") {
			number, err := strconv.ParseUint("0"+digits, 10, 32)
			if err != nil || number > unicode.MaxRune {
				return nil, false
			}
			numbers = append(numbers, int(number))
		}
		params = append(params, numbers)
	}
	return params, true
}

func (p parameters) at(field, subField int) int {
	if field < len(p) && subField < len(p[field]) {
		return p[field][subField]
	}
	return 0
}

// A key's second parameter is one more than a set of eight bits.
const (
	shiftBit, altBit, ctrlBit, superBit, metaBit = 1, 2, 4, 8, 32

	mostModifiers = 256
)

func (p parameters) modifiers() int { return max(p.at(1, 0), 1) }

func withShift(modifiers int) int { return ((modifiers - 1) | shiftBit) + 1 }

// isRelease is true of a key that comes up. No such report is asked for, but another program may have.
func (p parameters) isRelease() bool {
	const repeat = 2
	return p.at(1, 1) > repeat
}

func modifierMask(modifiers int) (mask tcell.ModMask) {
	bits := modifiers - 1
	if bits&shiftBit != 0 {
		mask |= tcell.ModShift
	}
	if bits&(altBit|superBit|metaBit) != 0 {
		mask |= tcell.ModAlt
	}
	if bits&ctrlBit != 0 {
		mask |= tcell.ModCtrl
	}
	return mask
}

// decodeKitty reads CSI code:shifted:base ; modifiers:event ; text u.
func (d *Decoder) decodeKitty(params parameters) tcell.Event {
	const fields = 3
	if len(params) > fields {
		return nil
	}
	mask := modifierMask(params.modifiers())
	if text := printable(params.at(2, 0)); text > ' ' && mask&^tcell.ModShift == 0 {
		return characterKey(text, tcell.ModNone)
	}
	return d.reportedKey(params.at(0, 0), params.modifiers(), params.at(0, 1), params.at(0, 2))
}

// reportedKey returns the event for a key that is given by its code point.
func (d *Decoder) reportedKey(code, modifiers, shifted, base int) tcell.Event {
	stroke, ok := d.strokeFor(code)
	if !ok || modifiers > mostModifiers {
		return nil
	}
	stroke.Mods = modifierMask(modifiers)
	if press := key.Reported(stroke, printable(shifted), printable(base)); press != nil {
		return press
	}
	return nil
}

func (d *Decoder) strokeFor(code int) (stroke key.Stroke, ok bool) {
	const keypadComma = 57416
	switch {
	case code == '\t' || code == '\r' || code == esc:
		return key.Stroke{Code: tcell.Key(code)}, true
	case code == '\b' || code == del:
		return key.Stroke{Code: tcell.KeyBackspace}, true
	case code == keypadComma:
		code = ','
	case unicode.Is(unicode.Co, rune(code)): // kitty's numbers for the keys that are no characters
		event, ok := d.tcell.parse(fmt.Sprintf("\x1b[%du", code)).(*tcell.EventKey)
		if !ok || int(event.Rune()) == code {
			return key.Stroke{}, false
		}
		return key.Stroke{Code: event.Key(), Char: event.Rune()}, true
	}
	return key.Stroke{Code: tcell.KeyRune, Char: rune(code)}, printable(code) != 0
}

// printable returns the character with a code, or zero if there is none that a key could type.
func printable(code int) rune {
	char := rune(code)
	if !utf8.ValidRune(char) || unicode.IsControl(char) {
		return 0
	}
	return char
}
