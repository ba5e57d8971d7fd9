package virtual

import "strings"

var lineEnds = strings.NewReplacer("\n", "␊", "\u2028", "␊", "\u2029", "␊")

// OneLine shows the line ends in s as pictures, so that it cannot run into the next row.
func OneLine(s string) string {
	if strings.IndexByte(s, '\n') < 0 && !strings.Contains(s, "\xe2\x80") {
		return s
	}
	return lineEnds.Replace(s)
}
