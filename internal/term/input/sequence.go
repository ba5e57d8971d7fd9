package input

import "bytes"

// A verdict says what the bytes from an ESC onwards are.
type verdict uint8

const (
	altKey     verdict = iota // no sequence: the ESC stands for Alt
	unfinished                // more bytes may make a sequence
	whole
	broken // a sequence that was cut short; what follows is new input
)

// measure finds the end of the sequence that data starts with. For a control
// string that is the end of its introduction.
func measure(data []byte) (length int, v verdict) {
	if len(data) < 2 {
		return 0, unfinished
	}
	switch data[1] {
	case '[':
		return measureCSI(data)
	case 'O':
		return measureSS3(data)
	case ']':
		return measureIntroduction(data, "\x1b]11;", "\x1b]52;", "\x1b]10;", "\x1b]12;", "\x1b]4;")
	case 'P':
		return measureIntroduction(data, "\x1bP>|")
	}
	return 0, altKey
}

// measureIntroduction knows only the replies that are asked for, so that the
// keys after Alt+] or Alt+Shift+P are not taken for one.
func measureIntroduction(data []byte, introductions ...string) (int, verdict) {
	for _, introduction := range introductions {
		if len(data) < len(introduction) {
			if introduction[:len(data)] == string(data) {
				return 0, unfinished
			}
		} else if string(data[:len(introduction)]) == introduction {
			return len(introduction), whole
		}
	}
	return 0, altKey
}

func measureSS3(data []byte) (int, verdict) {
	for i := 2; i < min(len(data), len("\x1bO1;16P")); i++ {
		switch b := data[i]; {
		case bytes.IndexByte([]byte("ABCDEFHMPQRSabcdltuvwx"), b) >= 0:
			return i + 1, whole
		case !isDigit(b) && b != ';':
			return 0, altKey
		case i == len(data)-1:
			return 0, unfinished
		}
	}
	if len(data) == 2 {
		return 0, unfinished
	}
	return 0, altKey
}

// measureCSI follows ECMA-48 section 5.4, and three old departures from it.
func measureCSI(data []byte) (int, verdict) {
	fixed := func(length int) (int, verdict) {
		for i := 3; i < min(length, len(data)); i++ {
			if data[i] < ' ' {
				return i, broken
			}
		}
		if len(data) < length {
			return 0, unfinished
		}
		return length, whole
	}
	switch {
	case len(data) == 2:
		return 0, unfinished
	case data[2] == 'M': // a mouse report from before SGR
		return fixed(len("\x1b[Mbxy"))
	case data[2] == '[': // a function key of the Linux console
		return fixed(len("\x1b[[A"))
	case data[2] < ' ' || data[2] > '~':
		return 0, altKey
	}
	for i := 2; i < min(len(data), longestSequence); i++ {
		switch b := data[i]; {
		case data[2] == '<' && i > 2 && !isDigit(b) && b != ';' && b != '-' && b != 'M' && b != 'm':
			return i, broken
		case b >= '@' && b <= '~', b == '$' && isDigit(data[2]) && i <= 4: // rxvt ends shifted keys with $
			return i + 1, whole
		case b < ' ' || b > '~':
			return i, broken
		}
	}
	if len(data) >= longestSequence {
		return longestSequence, broken
	}
	return 0, unfinished
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }
