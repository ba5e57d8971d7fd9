package input

import (
	"bytes"
	"slices"
	"strings"
)

// A verdict says what the bytes from an ESC onwards are.
type verdict uint8

const (
	altKey     verdict = iota // no sequence: the ESC stands for Alt
	unfinished                // more bytes may make a sequence
	whole
	broken   // a sequence that was cut short; what follows is new input
	overlong // the start of a sequence that goes on past the limit
)

// The shapes of the sequences that have a fixed length.
const (
	oldMouseReport   = "\x1b[Mbxy"
	linuxFunctionKey = "\x1b[[A"
)

// measure finds the end of the sequence that data starts with. For a control
// string that is the end of its introduction.
func (d *Decoder) measure(data []byte) (length int, v verdict) {
	switch {
	case len(data) < 2:
		return 0, unfinished
	case data[1] == '[':
		return d.measureCSI(data)
	case data[1] == 'O':
		return measureSS3(data)
	case startsString(data[1]):
		return measureString(data)
	}
	return 0, altKey
}

// startsString is true of what follows the ESC of OSC, DCS, APC, PM and SOS. With Alt, each is also a key.
func startsString(b byte) bool { return isAmong(b, "]P_^X") }

// replyOpenings are how the usual replies in control strings begin, after the ESC. Numbered OSC strings are the others.
var replyOpenings = []string{"P>|", "P!|", "P0$r", "P1$r", "P0+r", "P1+r", "_Gi="}

// opensReply compares the bytes after an ESC with the openings of replies.
func opensReply(rest []byte) verdict {
	if rest[0] == ']' {
		afterNumber := bytes.TrimLeft(rest[1:], "0123456789")
		digits := len(rest) - 1 - len(afterNumber)
		const mostDigits = 5
		switch {
		case digits > mostDigits:
			return altKey
		case len(afterNumber) == 0:
			return unfinished
		case digits > 0 && afterNumber[0] == ';':
			return whole
		}
	}
	for _, opening := range replyOpenings {
		switch {
		case bytes.HasPrefix(rest, []byte(opening)):
			return whole
		case len(rest) < len(opening) && strings.HasPrefix(opening, string(rest)):
			return unfinished
		}
	}
	return altKey
}

// mayBeTyping reports whether the bytes after an ESC may be a key with Alt and the keys after it.
func mayBeTyping(rest []byte) bool { return startsString(rest[0]) && opensReply(rest) == altKey }

// measureString takes a string with no known opening for one only if its terminator comes
// without a pause, so that the keys after Alt+] or Alt+Shift+P are not swallowed.
func measureString(data []byte) (int, verdict) {
	const introduction = 2
	switch opensReply(data[1:]) {
	case whole:
		return introduction, whole
	case unfinished:
		return 0, unfinished
	}
	content := data[introduction:min(len(data), longestSequence)]
	end := slices.IndexFunc(content, func(b byte) bool { return b < ' ' })
	if end < 0 && len(data) >= longestSequence {
		return introduction, whole // nobody types so fast
	}
	if end < 0 {
		return 0, unfinished
	}
	switch rest := data[introduction+end:]; {
	case string(rest) == "\x1b":
		return 0, unfinished
	case bytes.HasPrefix(rest, []byte("\x1b\\")), rest[0] == '\a' && data[1] == ']' && end > 0:
		return introduction, whole
	}
	return 0, altKey
}

func measureSS3(data []byte) (int, verdict) {
	const longest = len("\x1bO1;16P")
	for i := 2; i < min(len(data), longest); i++ {
		b := data[i]
		if _, onKeypad := keypad[b]; onKeypad || isAmong(b, "ABCDEFHPQRSabcd") {
			return i + 1, whole
		}
		if !isDigit(b) && b != ';' {
			return 0, altKey
		}
	}
	if len(data) < longest {
		return 0, unfinished
	}
	return 0, altKey
}

// measureCSI follows ECMA-48 section 5.4, and some departures from it.
func (d *Decoder) measureCSI(data []byte) (int, verdict) {
	switch {
	case len(data) == 2:
		return 0, unfinished
	case data[2] == 'M' && !d.ST:
		return measureFixed(data, len(oldMouseReport))
	case data[2] == '[':
		return measureFixed(data, len(linuxFunctionKey))
	case data[2] < ' ' || data[2] > '~':
		return 0, altKey
	}
	for i := 2; i < min(len(data), longestSequence); i++ {
		switch b := data[i]; {
		case b == '$' && isNumber(data[2:i]): // rxvt ends shifted keys with it
			return i + 1, whole
		case isParameter(b), data[2] == '<' && continuesNaN(data[i-1], b):
		case !isFinal(b), data[2] == '<' && interruptsMouseReport(data[3:i], b):
			return i, broken
		default:
			return i + 1, whole
		}
	}
	if len(data) >= longestSequence {
		return longestSequence, overlong
	}
	return 0, unfinished
}

func measureFixed(data []byte, length int) (int, verdict) {
	for i := 3; i < min(length, len(data)); i++ {
		isFarPosition := i > 3 && data[i] == 0
		if data[i] < ' ' && !isFarPosition {
			return i, broken
		}
	}
	if len(data) < length {
		return 0, unfinished
	}
	return length, whole
}

// continuesNaN is for terminals written in JavaScript, which report a position that they cannot work out as NaN.
func continuesNaN(previous, b byte) bool {
	return b == 'N' && isAmong(previous, ";a") || b == 'a' && previous == 'N'
}

// interruptsMouseReport is true of a letter that was typed after a report lost its last fields.
func interruptsMouseReport(fields []byte, final byte) bool {
	const separators = 2
	return len(fields) > 0 && bytes.Count(fields, []byte(";")) < separators && !isAmong(final, "Mm")
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func isNumber(text []byte) bool {
	return len(text) > 0 && len(bytes.TrimLeft(text, "0123456789")) == 0
}

// isParameter is true of intermediate bytes too.
func isParameter(b byte) bool { return b >= ' ' && b < '@' }

func isFinal(b byte) bool { return b >= '@' && b <= '~' }
