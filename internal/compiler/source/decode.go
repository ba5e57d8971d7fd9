package source

import (
	"bytes"
	"encoding/binary"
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

func decode(name string, data []byte) (*File, error) {
	text := ""
	if wide, ok := detect(data); ok {
		var whole bool
		if text, whole = wide.decode(data); !whole {
			f := newFile(name, strings.TrimLeft(text, string(byteOrderMark)))
			return nil, f.Errorf(len(f.Text), "the file starts as %s, but is cut or damaged here", wide.name).
				WithCure("save it again as UTF-8")
		}
	} else {
		text = string(data)
	}
	// DOS tools end a file with Ctrl+Z.
	f := newFile(name, strings.TrimSuffix(strings.TrimLeft(text, string(byteOrderMark)), "\x1a"))
	if at := strings.IndexByte(f.Text, 0); at >= 0 {
		return nil, f.Errorf(at, "the file holds a NUL byte, so it is not text or its encoding is in doubt").
			WithCure("save it as UTF-8")
	}
	if at := firstInvalid(f.Text); at >= 0 {
		return nil, f.Errorf(at, "byte 0x%02X is not UTF-8, so the file's encoding is in doubt", f.Text[at]).
			WithCure("it may be a code page such as Windows-1252; save it as UTF-8")
	}
	return f, nil
}

// detect needs no mark, because both templates and JSON start with an ASCII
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
			if r = utf16.DecodeRune(r, e.read(data)); r == utf8.RuneError {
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
