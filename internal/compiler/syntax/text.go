package syntax

import (
	"html"
	"regexp"
	"strings"
)

var entity = regexp.MustCompile(`&#?[0-9A-Za-z]+;`)

// Unescape replaces HTML entities. Unlike a browser it needs the semicolon, so
// that "?a=1&copy=2" and "cut&notes" stay as they are.
func Unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	return entity.ReplaceAllStringFunc(text, func(written string) string {
		meant := html.UnescapeString(written)
		if meant != ";" && strings.HasSuffix(meant, ";") {
			return written // only its start was an entity
		}
		return meant
	})
}

// Condense replaces each run of white space by one space.
func Condense(text string) string {
	if !strings.ContainsAny(text, "\t\n\f") && !strings.Contains(text, "  ") {
		return text
	}
	out := make([]byte, 0, len(text))
	for _, c := range []byte(text) {
		if strings.IndexByte(Space, c) < 0 {
			out = append(out, c)
		} else if len(out) == 0 || out[len(out)-1] != ' ' {
			out = append(out, ' ')
		}
	}
	return string(out)
}
