package suggest

import (
	"strings"
	"testing"
)

func TestClosest(t *testing.T) {
	names := []string{"Title", "Count", "color", "width", "row", "bar", "baz", "ID", "größe"}
	for word, want := range map[string]string{
		"Titel":  "Title",
		"title":  "Title",
		"colour": "color",
		"widht":  "width",
		"rows":   "row",
		"bat":    "bar",
		"id":     "ID",
		"grösse": "größe",
		"Count":  "",
		"margin": "",
		"x":      "",
		"":       "",

		strings.Repeat("w", 1<<20): "",
	} {
		if got, ok := Closest(word, names); got != want || ok != (want != "") {
			t.Errorf("Closest(%.20q) = %q, %v, want %q", word, got, ok, want)
		}
	}
}
