package text

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Pen is what escape sequences have set for the text that follows. The zero value is plain.
type Pen struct {
	Style cell.Style // without its link
	Link  string
}

// After returns the pen that s leaves.
func (p Pen) After(s string) Pen {
	for start := strings.IndexByte(s, escape); start >= 0; start = strings.IndexByte(s, escape) {
		var c control
		c, s = cutControl(s[start:])
		p.apply(c)
	}
	return p
}

func (p *Pen) apply(c control) {
	switch c.name {
	case "[m":
		applySGR(c.params, &p.Style)
	case "]":
		if link, isLink := strings.CutPrefix(c.params, "8;"); isLink {
			_, p.Link, _ = strings.Cut(link, ";")
		}
	}
}

// SGR returns the sequence that sets the pen's colours and attributes, whatever they were.
func (p Pen) SGR() string {
	sequence := []byte("\x1b[0")
	for code, attr := range attrsOn[:10] {
		if p.Style.Attr&attr != 0 {
			sequence = append(sequence, ';', byte('0'+code))
		}
	}
	sequence = appendColor(sequence, 38, p.Style.Fg)
	sequence = appendColor(sequence, 48, p.Style.Bg)
	return string(append(sequence, 'm'))
}

func appendColor(sequence []byte, code int, color cell.Color) []byte {
	if color == 0 {
		return sequence
	}
	if index, ok := color.Index(); ok {
		return fmt.Appendf(sequence, ";%d;5;%d", code, index)
	}
	r, g, b := color.Channels()
	return fmt.Appendf(sequence, ";%d;2;%d;%d;%d", code, r, g, b)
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
