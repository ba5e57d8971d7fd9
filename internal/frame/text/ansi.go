package text

import "strings"

const escape = '\x1b'

// control is a control character or an escape sequence (ECMA-48).
type control struct {
	// name is the character itself; "[" and the final byte of a control sequence; "]" for an operating
	// system command; or the byte after ESC. It is empty for one that is broken, private or of no use.
	name   string
	params string
}

// sequenceNames holds "[@" to "[~", so that naming a sequence allocates nothing.
var sequenceNames = func() (names ['~' + 1]string) {
	for final := '@'; final <= '~'; final++ {
		names[final] = "[" + string(final)
	}
	return names
}()

// Play calls show for each stretch of what a terminal would show of s, in order. It starts
// with pen, and returns the pen that s leaves. Controls that reach beyond a line are dropped.
func (m Metrics) Play(s string, pen Pen, show func(text string, pen Pen)) Pen {
	for s != "" {
		line, rest, ended := strings.Cut(s, "\n")
		line = strings.TrimRight(line, "\r")
		if overwrites(line) {
			pen = m.playOnCells(line, pen, show)
		} else {
			pen = playInOrder(line, pen, show)
		}
		if ended {
			show("\n", pen)
		}
		s = rest
	}
	return pen
}

// StripANSI returns the text of s that an ANSI run shows.
func (m Metrics) StripANSI(s string) string {
	if plain, _ := cutText(s); plain == s {
		return s
	}
	var shown strings.Builder
	m.Play(s, Pen{}, func(text string, _ Pen) { shown.WriteString(text) })
	return shown.String()
}

// overwrites reports whether a line moves the cursor, or erases what is behind it. Most do neither.
func overwrites(line string) bool {
	for _, line = cutText(line); line != ""; _, line = cutText(line) {
		var c control
		c, line = cutControl(line)
		switch c.name {
		case "[K", "[J":
			if number(c.params) != 0 {
				return true
			}
		case "\r", "\b", "8", "[u", "[G", "[`", "[C", "[a", "[D", "[j", "[I", "[Z", "[b":
			return true
		}
	}
	return false
}

func playInOrder(line string, pen Pen, show func(string, Pen)) Pen {
	for line != "" {
		text, rest := cutText(line)
		if text != "" {
			show(text, pen)
		}
		var c control
		c, line = cutControl(rest)
		pen.apply(c)
	}
	return pen
}

// cutText splits s at its first control character other than a tab.
func cutText(s string) (text, rest string) {
	for i := range len(s) {
		if s[i] < ' ' && s[i] != '\t' || s[i] == '\x7f' {
			return s[:i], s[i:]
		}
	}
	return s, ""
}

// cutControl splits off the control that s starts with. A sequence that is cut short ends there.
func cutControl(s string) (c control, rest string) {
	switch {
	case s == "" || s == "\x1b":
		return c, ""
	case s[0] != escape:
		return control{name: s[:1]}, s[1:]
	}
	switch s[1] {
	case '[':
		final := skipBytes(s[2:], ' ', '?')
		params := s[2 : len(s)-len(final)]
		rest = skipByte(final, '@', '~')
		if len(rest) < len(final) && skipBytes(params, '0', ';') == "" {
			c = control{sequenceNames[final[0]], params}
		}
		return c, rest
	case ']', 'P', 'X', '^', '_':
		// A control string ends at BEL or at ST, which is an escape sequence of its
		// own. A line end stops one that was never closed from hiding all the rest.
		end := strings.IndexAny(s[2:], "\a\x1b\n")
		if end < 0 {
			return c, ""
		}
		return control{s[1:2], s[2 : 2+end]}, skipByte(s[2+end:], '\a', '\a')
	case '7', '8':
		return control{name: s[1:2]}, s[2:]
	}
	return c, skipByte(skipBytes(s[1:], ' ', '/'), '0', '~')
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
