package patch

import (
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
)

const bom = "\ufeff"

// decode returns a file as UTF-8 with line feeds, or says why it is too large. What names it in that.
func decode(text, what string) (string, *Fault) {
	if len(text) > maxBytes {
		return "", &Fault{Cause: fmt.Sprintf("The %s is too large to show: the limit is %d MiB", what, maxBytes>>20)}
	}
	text = fromUTF16(text)
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	if strings.Count(text, "\n") > maxLines {
		return "", &Fault{Cause: fmt.Sprintf("The %s is too long to show: the limit is %d lines", what, maxLines)}
	}
	return text, nil
}

// fromUTF16 converts what Windows PowerShell makes of redirected output, and leaves other text as it is.
func fromUTF16(text string) string {
	var order binary.ByteOrder
	switch start := text[:min(len(text), 4)]; {
	case len(text)%2 != 0:
		return text
	case strings.HasPrefix(start, "\xff\xfe") || zeroes(start) == "x0x0":
		order = binary.LittleEndian
	case strings.HasPrefix(start, "\xfe\xff") || zeroes(start) == "0x0x":
		order = binary.BigEndian
	default:
		return text
	}
	bytes, units := []byte(text), make([]uint16, len(text)/2)
	for i := range units {
		units[i] = order.Uint16(bytes[2*i:])
	}
	return strings.TrimPrefix(string(utf16.Decode(units)), bom)
}

// zeroes returns a 0 for each zero byte of text, and an x for each other.
func zeroes(text string) string {
	pattern := []byte(strings.Repeat("x", len(text)))
	for i := range pattern {
		if text[i] == 0 {
			pattern[i] = '0'
		}
	}
	return string(pattern)
}

// withoutColour undoes --color. An escape sequence that starts a line cannot be
// a file's own, so a patch with none of those keeps any that it has.
func withoutColour(text string) string {
	const escape = "\x1b["
	if !strings.HasPrefix(text, escape) && !strings.Contains(text, "\n"+escape) {
		return text
	}
	var plain strings.Builder
	plain.Grow(len(text))
	for {
		before, after, found := strings.Cut(text, escape)
		plain.WriteString(before)
		if !found {
			return plain.String()
		}
		final := strings.TrimLeft(after, "0123456789;:")
		if strings.HasPrefix(final, "m") || strings.HasPrefix(final, "K") {
			text = final[1:]
		} else {
			plain.WriteString(escape)
			text = after
		}
	}
}

// excerpt quotes the start of a line, for a message.
func excerpt(line string) string { return fmt.Sprintf("%.30q", line) }
