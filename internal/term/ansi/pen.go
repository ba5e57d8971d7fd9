package ansi

import (
	"fmt"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Pen tracks the style that a terminal writes in, and changes it with the
// fewest bytes. It starts in the default style.
type Pen struct {
	Profile Profile

	current cell.Style // already reduced
	// Neighbouring cells mostly share a style, so the last reduction is kept.
	asked, reduced cell.Style
}

// ShowsOnBlank reports whether a space in this style shows more than its background.
func ShowsOnBlank(style cell.Style) bool {
	return style.Attr&(cell.Underline|cell.Strike|cell.Reverse) != 0 || style.Link != cell.Link{}
}

// Reduce is Profile.Reduce, made quick for a run of one style.
func (p *Pen) Reduce(style cell.Style) cell.Style {
	if style != p.asked {
		p.asked, p.reduced = style, p.Profile.Reduce(style)
	}
	return p.reduced
}

// SetProfile changes what the terminal is taken to do.
func (p *Pen) SetProfile(profile Profile) {
	p.Profile = profile
	p.asked, p.reduced = cell.Style{}, cell.Style{}
}

// Suits reports whether c would look right in the pen as it is.
func (p *Pen) Suits(c *cell.Cell) bool {
	want := p.Reduce(c.Style)
	return want == p.current ||
		c.Text == " " && want.Bg == p.current.Bg && !ShowsOnBlank(want) && !ShowsOnBlank(p.current)
}

// Reset appends what returns to the default style, whatever the terminal's pen may be.
func (p *Pen) Reset(out []byte) []byte {
	if p.current.Link != (cell.Link{}) {
		out = appendLink(out, "")
	}
	p.current = cell.Style{}
	return append(out, "\x1b[m"...)
}

// Set appends what changes the pen to style.
func (p *Pen) Set(out []byte, style cell.Style) []byte {
	from, to := p.current, p.Reduce(style)
	p.current = to
	if from.Link != to.Link {
		out = appendLink(out, to.Link.URL())
	}
	from.Link, to.Link = cell.Link{}, cell.Link{}
	if from == to {
		return out
	}
	out = append(out, "\x1b["...)
	if to == (cell.Style{}) {
		return append(out, 'm')
	}
	start := len(out)
	out = appendChanges(out, from, to)
	if from != (cell.Style{}) && (takesAway(from, to) || !p.Profile.VT220) {
		middle := len(out)
		out = appendChanges(append(out, "0;"...), cell.Style{}, to)
		if len(out)-middle < middle-start || !p.Profile.VT220 {
			out = append(out[:start], out[middle:]...)
		} else {
			out = out[:middle]
		}
	}
	out[len(out)-1] = 'm' // in place of the last separator
	return out
}

// Recolor is Set for a change of nothing but true colours, which every cell of a picture
// or a heat map has. For any other it does nothing, and reports false.
func (p *Pen) Recolor(out []byte, to *cell.Style) (_ []byte, ok bool) {
	from := &p.current
	newFg, newBg := from.Fg != to.Fg, from.Bg != to.Bg
	restIsSame := from.Attr == to.Attr && from.Stroke == to.Stroke && from.Link == to.Link
	losesColor := newFg && to.Fg == 0 || newBg && to.Bg == 0
	if p.Profile.Colors != TrueColor || !p.Profile.VT220 || !restIsSame || losesColor || !newFg && !newBg {
		return out, false
	}
	out = append(out, "\x1b["...)
	if newFg {
		out = appendColor(out, to.Fg, 30)
	}
	if newBg {
		out = appendColor(out, to.Bg, 40)
	}
	from.Fg, from.Bg = to.Fg, to.Bg
	out[len(out)-1] = 'm'
	return out, true
}

// takesAway is false of a change that only sets colours, which a reset cannot make shorter.
func takesAway(from, to cell.Style) bool {
	losesColor := from.Fg != 0 && to.Fg == 0 || from.Bg != 0 && to.Bg == 0
	return losesColor || from.Attr != to.Attr || from.Stroke != to.Stroke
}

var attrCodes = [...]struct {
	attr    cell.Attr
	on, off string
}{
	{cell.Bold, "1;", ""}, {cell.Dim, "2;", ""}, {cell.Italic, "3;", "23;"},
	{cell.Underline, "4;", "24;"}, {cell.Reverse, "7;", "27;"}, {cell.Strike, "9;", "29;"},
}

// appendChanges appends SGR parameters, each followed by a separator.
func appendChanges(out []byte, from, to cell.Style) []byte {
	if from.Attr != to.Attr || from.Stroke != to.Stroke {
		out = appendStroke(appendAttrs(out, from, to), from, to)
	}
	if from.Fg != to.Fg {
		out = appendColor(out, to.Fg, 30)
	}
	if from.Bg != to.Bg {
		out = appendColor(out, to.Bg, 40)
	}
	return out
}

func appendAttrs(out []byte, from, to cell.Style) []byte {
	const intensity = cell.Bold | cell.Dim // one code turns off both
	if from.Attr&^to.Attr&intensity != 0 {
		out = append(out, "22;"...)
		from.Attr &^= intensity
	}
	for _, code := range attrCodes {
		if to.Attr&^from.Attr&code.attr != 0 {
			out = append(out, code.on...)
		} else if from.Attr&^to.Attr&code.attr != 0 {
			out = append(out, code.off...)
		}
	}
	return out
}

// appendStroke follows the plain code for an underline, which makes it solid. Both
// codes have colons, so that a terminal that lacks them skips each as a whole.
func appendStroke(out []byte, from, to cell.Style) []byte {
	if shape := to.Stroke.Shape(); shape != from.Stroke.Shape() && to.Attr&cell.Underline != 0 {
		out = append(out, '4', ':', '1'+byte(shape), ';')
	}
	color := to.Stroke.Color()
	index, indexed := color.Index()
	switch {
	case color == from.Stroke.Color():
		return out
	case color == 0:
		return append(out, "59;"...)
	case indexed:
		return fmt.Appendf(out, "58:5:%d;", index)
	}
	r, g, b := color.Channels()
	return fmt.Appendf(out, "58:2::%d:%d:%d;", r, g, b)
}

func appendColor(out []byte, color cell.Color, base uint8) []byte {
	index, indexed := color.Index()
	switch {
	case color == 0:
		return appendParams(out, base+9)
	case !indexed:
		r, g, b := color.Channels()
		out = append(out, '0'+base/10, '8', ';', '2', ';')
		return appendParams(out, r, g, b)
	case index < 8:
		return appendParams(out, base+index)
	case index < 16:
		return appendParams(out, base+60+index-8)
	default:
		return appendParams(out, base+8, 5, index)
	}
}

// appendParams writes the digits itself, since a screen of true colour has five numbers for each cell.
func appendParams(out []byte, params ...uint8) []byte {
	for _, param := range params {
		switch {
		case param >= 100:
			out = append(out, '0'+param/100, '0'+param/10%10, '0'+param%10, ';')
		case param >= 10:
			out = append(out, '0'+param/10, '0'+param%10, ';')
		default:
			out = append(out, '0'+param, ';')
		}
	}
	return out
}

// appendLink percent-encodes all but printable ASCII, which is all that OSC 8 allows.
func appendLink(out []byte, url string) []byte {
	const hex = "0123456789ABCDEF"
	out = append(out, "\x1b]8;;"...)
	for i := range len(url) {
		if b := url[i]; b > ' ' && b < 0x7f {
			out = append(out, b)
		} else {
			out = append(out, '%', hex[b>>4], hex[b&15])
		}
	}
	return append(out, "\x1b\\"...)
}
