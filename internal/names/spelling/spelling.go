// Package spelling relates the names that a template writes to those of Go and CSS.
// The compiler and the renderer share it, so a dynamic name means what a static one does.
package spelling

import (
	"strings"
	"unicode/utf8"
)

var separators = strings.NewReplacer("-", "", "_", "")

// Same reports whether a template's name stands for a Go name: whether the
// two are equal but for case, hyphens and underscores.
func Same(a, b string) bool {
	if strings.ContainsAny(a, "-_") || strings.ContainsAny(b, "-_") {
		a, b = separators.Replace(a), separators.Replace(b)
	}
	return strings.EqualFold(a, b)
}

// Listener returns the prop for an event: open-change gives onOpenChange.
func Listener(event string) string {
	name := "on"
	for word := range strings.FieldsFuncSeq(event, func(r rune) bool { return r == '-' }) {
		name += Capitalised(word)
	}
	return name
}

// Capitalised returns a word with its first letter in upper case.
func Capitalised(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	return strings.ToUpper(word[:size]) + word[size:]
}

// Property returns the CSS name for a key of a style map: minWidth is min-width.
func Property(key string) string {
	if strings.HasPrefix(key, "--") || key == strings.ToUpper(key) {
		return key
	}
	var name []byte
	for i, c := range []byte(key) {
		if 'A' <= c && c <= 'Z' {
			c += 'a' - 'A'
			if i > 0 && key[i-1] != '-' {
				name = append(name, '-')
			}
		}
		name = append(name, c)
	}
	return string(name)
}
