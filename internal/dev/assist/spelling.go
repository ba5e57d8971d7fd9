package assist

import (
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// kebab returns a Go name as templates write it: ItemKey is item-key, and BaseURL is base-url.
func kebab(name string) string {
	var out strings.Builder
	runes := []rune(name)
	for i, r := range runes {
		afterLower := i > 0 && !unicode.IsUpper(runes[i-1])
		beforeLower := i > 0 && i+1 < len(runes) && unicode.IsLower(runes[i+1])
		if unicode.IsUpper(r) && (afterLower || beforeLower) {
			out.WriteByte('-')
		}
		out.WriteRune(unicode.ToLower(r))
	}
	return out.String()
}

// camel returns a CSS property as the key of a :style map.
func camel(property string) string { return ir.Spelling(spelling.Listener(property)[len("on"):]) }
