package css

import (
	"cmp"
	"encoding/binary"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

// The limits of a source.
const (
	MaxBytes  = 16 << 20
	MaxDepth  = 1000
	MaxTokens = 200_000 // in one statement
)

const byteOrderMark = "\uFEFF"

// Decode returns source as UTF-8, or says why it cannot be read.
func Decode(source string) (string, *Error) {
	switch {
	case len(source) > MaxBytes:
		return "", (&Error{Cause: "the style is larger than the limit of 16 MiB"}).Locate("")
	case strings.HasPrefix(source, "\xFF\xFE"):
		source = fromUTF16([]byte(source), binary.LittleEndian)
	case strings.HasPrefix(source, "\xFE\xFF"):
		source = fromUTF16([]byte(source), binary.BigEndian)
	}
	if at := strings.IndexByte(source, 0); at >= 0 {
		err := &Error{Offset: at, Length: 1, Cause: "the style holds a NUL byte"}
		return "", err.Hint("if it is UTF-16 without a byte-order mark, save it as UTF-8").Locate(source)
	}
	return source, nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// unescape resolves backslashes, as CSS Syntax §4.3.7 says.
func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, `\`)
		out.WriteString(before)
		if !found || after == "" {
			return out.String()
		}
		head := after[:min(len(after), 6)]
		digits := len(head) - len(strings.TrimLeft(head, "0123456789abcdefABCDEF"))
		if code, err := strconv.ParseInt(after[:digits], 16, 32); err == nil {
			out.WriteRune(cmp.Or(rune(code), unicode.ReplacementChar))
			text = strings.TrimPrefix(after[digits:], " ")
		} else if after[0] == '\n' || after[0] == '\r' { // a string goes on in the next line
			text = strings.TrimPrefix(strings.TrimPrefix(after, "\r"), "\n")
		} else {
			out.WriteByte(after[0])
			text = after[1:]
		}
	}
}

// Escape returns a name with a backslash escape for each ASCII character that a name cannot hold as it is.
func Escape(name string) string {
	var out strings.Builder
	for i, b := range []byte(name) {
		letter := b|0x20 >= 'a' && b|0x20 <= 'z' || b == '_' || b >= 0x80
		if letter || b == '-' || i > 0 && b >= '0' && b <= '9' {
			out.WriteByte(b)
		} else {
			out.WriteString(`\` + strconv.FormatUint(uint64(b), 16) + " ")
		}
	}
	return out.String()
}
