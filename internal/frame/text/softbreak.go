package text

import "strings"

// SoftBreak reports whether the line ends only because it was full, and how many spaces lie between it and the next.
func (l Line) SoftBreak() (spaces int, soft bool) {
	if l.unshaped {
		return 0, false
	}
	const blanks, lineEnds = " \t", "\r\n"
	all := l.paragraph.detail.text
	own := strings.TrimRight(all[l.start:l.end], blanks)
	rest := all[l.start+len(own):]
	next := strings.TrimLeft(rest, blanks)
	soft = next != "" && !strings.ContainsAny(own, lineEnds) && !strings.ContainsAny(next[:1], lineEnds)
	return len(rest) - len(next), soft
}
