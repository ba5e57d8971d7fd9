package text

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// skipEscape returns s without the escape sequence (ECMA-48) that it starts with,
// and applies that to style if it is SGR. A sequence that is cut short ends there.
func skipEscape(s string, style *cell.Style) string {
	if len(s) < 2 {
		return ""
	}
	switch s[1] {
	case '[':
		rest := skipBytes(s[2:], ' ', '?')
		params := s[2 : len(s)-len(rest)]
		if strings.HasPrefix(rest, "m") && skipBytes(params, '0', ';') == "" {
			applySGR(params, style)
		}
		return skipByte(rest, '@', '~')
	case ']', 'P', 'X', '^', '_':
		// A control string ends at BEL or at ST, which is an escape sequence of its
		// own. A line end stops one that was never closed from hiding all the rest.
		end := strings.IndexAny(s[2:], "\a\x1b\n")
		if end < 0 {
			return ""
		}
		return skipByte(s[2+end:], '\a', '\a')
	}
	return skipByte(skipBytes(s[1:], ' ', '/'), '0', '~')
}

func skipByte(s string, low, high byte) string {
	if s != "" && s[0] >= low && s[0] <= high {
		return s[1:]
	}
	return s
}

func skipBytes(s string, low, high byte) string {
	for s != "" && s[0] >= low && s[0] <= high {
		s = s[1:]
	}
	return s
}

var (
	attrsOn = [...]cell.Attr{
		1: cell.Bold, 2: cell.Dim, 3: cell.Italic, 4: cell.Underline, 7: cell.Reverse, 9: cell.Strike, 21: cell.Underline,
	}
	attrsOff = [...]cell.Attr{
		22: cell.Bold | cell.Dim, 23: cell.Italic, 24: cell.Underline, 27: cell.Reverse, 29: cell.Strike,
	}
)

func applySGR(params string, style *cell.Style) {
	list := fields{rest: params, separator: ";"}
	for !list.done {
		head, sub, hasSub := strings.Cut(list.next(), ":")
		switch code := number(head); {
		case code == 0:
			*style = cell.Style{}
		case code == 4 && hasSub && number(sub) == 0:
			style.Attr &^= cell.Underline
		case code < len(attrsOn):
			style.Attr |= attrsOn[code]
		case code < len(attrsOff):
			style.Attr &^= attrsOff[code]
		case hasSub:
			setColor(style, code, &fields{rest: sub, separator: ":"})
		default:
			setColor(style, code, &list)
		}
	}
}

// setColor applies an SGR colour code, which may take arguments.
func setColor(style *cell.Style, code int, args *fields) {
	var underline cell.Color // which cells cannot hold, but whose arguments must be passed over
	var target *cell.Color
	switch code / 10 {
	case 3, 9:
		target = &style.Fg
	case 4, 10:
		target = &style.Bg
	case 5:
		target = &underline
	default:
		return
	}
	switch index := uint8(code % 10); {
	case index < 8 && code >= 90:
		*target = cell.Palette(8 + index)
	case index < 8:
		*target = cell.Palette(index)
	case code >= 90:
	case index == 9:
		*target = 0
	default:
		if color, ok := extendedColor(args); ok {
			*target = color
		}
	}
}

// extendedColor reads "5;index" or "2;r;g;b", or their forms with colons.
func extendedColor(args *fields) (_ cell.Color, ok bool) {
	switch number(args.next()) {
	case 5:
		index := number(args.next())
		return cell.Palette(uint8(index)), index < 256
	case 2:
		if args.separator == ":" && strings.Count(args.rest, ":") > 2 {
			args.next() // the colour space
		}
		r, g, b := number(args.next()), number(args.next()), number(args.next())
		return cell.RGB(uint8(r), uint8(g), uint8(b)), max(r, g, b) < 256
	}
	return 0, false
}

// fields splits a parameter string without allocating.
type fields struct {
	rest, separator string
	done            bool
}

// next returns the next field; past the last, one that is no number.
func (f *fields) next() string {
	if f.done {
		return "-"
	}
	field, rest, more := strings.Cut(f.rest, f.separator)
	f.rest, f.done = rest, !more
	return field
}

// number reads a parameter: 0 if it is empty, and a value that means nothing if it is bad.
func number(field string) int {
	if field == "" {
		return 0
	}
	n, err := strconv.ParseUint(field, 10, 16)
	if err != nil {
		return 1 << 16
	}
	return int(n)
}
