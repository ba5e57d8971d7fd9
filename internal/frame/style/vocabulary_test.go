package style

import (
	"slices"
	"strings"
	"testing"
)

func TestKeywordsAreThoseThatAPropertyTakes(t *testing.T) {
	for property, want := range map[string]string{
		"flex-direction": "column row-reverse", "display": "flex grid none", "width": "auto fit-content",
		"font-weight": "bold normal",
		"border":      "round heavy red", "background": "transparent ansi-red", "justify-content": "center space-between",
		"text-decoration": "underline wavy", "overflow": "hidden scroll", "grid-auto-flow": "row dense", "flex": "none",
		"transition-timing-function": "ease-in linear", "align-items": "stretch flex-start", "font-style": "italic",
	} {
		for word := range strings.FieldsSeq(want) {
			if !slices.Contains(Keywords(property), word) {
				t.Errorf("%s lacks %s: %.200s", property, word, strings.Join(Keywords(property), " "))
			}
		}
	}
	for _, property := range Properties() {
		for _, word := range Keywords(property) {
			taken := slices.ContainsFunc(append(Sets(property), property), func(part string) bool {
				_, err := ParseInline(part + ": " + word)
				return err == nil
			})
			if !taken && !strings.HasSuffix(word, "()") || word == "use" || word == "or" {
				t.Errorf("%s is offered %s", property, word)
			}
		}
	}
	if !slices.Contains(ThemeVariables(), "--primary") {
		t.Errorf("the theme's variables are %v", ThemeVariables())
	}
}
