// Package textfile decodes text as editors on any system save it.
package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// encoding is a form of Unicode with units of two or four bytes.
type encoding struct {
	name  string
	unit  int
	order binary.ByteOrder
}

// UTF-32 comes first, because its little-endian mark starts with UTF-16's.
var wideEncodings = []encoding{
	{"UTF-32", 4, binary.LittleEndian},
	{"UTF-32", 4, binary.BigEndian},
	{"UTF-16", 2, binary.LittleEndian},
	{"UTF-16", 2, binary.BigEndian},
}

const byteOrderMark = '\uFEFF'

// Fault is why a file cannot be read as text.
type Fault struct {
	Offset      int // in the text that Decode returned
	Cause, Cure string
}

// Decode returns a file's text as UTF-8, with no byte order mark and with each line ended by a line feed alone.
func Decode(data []byte) (string, *Fault) {
	wide, isWide := detect(data)
	text, whole := "", true
	if isWide {
		text, whole = wide.decode(data)
	} else {
		text = string(data)
	}
	text = strings.TrimLeft(text, string(byteOrderMark))
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if !whole {
		cause := "the file starts as " + wide.name + ", but is cut or damaged here"
		return text, &Fault{len(text), cause, "save it again as UTF-8"}
	}
	text = strings.TrimSuffix(text, "\x1a") // DOS tools end a file with Ctrl+Z
	if at := strings.IndexByte(text, 0); at >= 0 {
		return text, &Fault{at, "the file holds a NUL byte, so it is not text or its encoding is in doubt", "save it as UTF-8"}
	}
	if at := firstInvalid(text); at >= 0 {
		cause := fmt.Sprintf("byte 0x%02X is not UTF-8, so the file's encoding is in doubt", text[at])
		return text, &Fault{at, cause, "it may be a code page such as Windows-1252; save it as UTF-8"}
	}
	return text, nil
}

// detect needs no mark, because templates, JSON and keymaps start with an ASCII
// character, whose NUL bytes give the encoding away.
func detect(data []byte) (encoding, bool) {
	for _, e := range wideEncodings {
		if len(data) < e.unit {
			continue
		}
		if first := e.read(data); first == byteOrderMark || first > 0 && first < utf8.RuneSelf {
			return e, true
		}
	}
	return encoding{}, false
}

func (e encoding) read(data []byte) rune {
	if e.unit == 2 {
		return rune(e.order.Uint16(data))
	}
	return rune(e.order.Uint32(data))
}

// decode returns the text up to the first fault, and whether there was none.
func (e encoding) decode(data []byte) (text string, whole bool) {
	var out bytes.Buffer
	for ; len(data) >= e.unit; data = data[e.unit:] {
		r := e.read(data)
		if e.unit == 2 && utf16.IsSurrogate(r) && len(data) >= 4 {
			data = data[2:]
			r = utf16.DecodeRune(r, e.read(data))
			if r == utf8.RuneError {
				return out.String(), false
			}
		}
		if !utf8.ValidRune(r) {
			return out.String(), false
		}
		out.WriteRune(r)
	}
	return out.String(), len(data) == 0
}

func firstInvalid(text string) int {
	if utf8.ValidString(text) {
		return -1
	}
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], "\uFFFD") {
			return i
		}
	}
	return -1
}
