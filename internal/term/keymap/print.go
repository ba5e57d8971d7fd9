package keymap

import (
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// String returns a file that lists every name with its keys.
func (m *Map) String() string {
	var file strings.Builder
	file.WriteString(key.Leader + " = " + printed([]string{m.Leader()}) + "\n")
	scope := ""
	for _, name := range m.names() {
		if scopeOf(name) != scope {
			scope = scopeOf(name)
			file.WriteString("\n")
		}
		file.WriteString(name + " = " + printed(m.written(name)) + "\n")
	}
	return file.String()
}

// printed writes keys so that none is taken for the file's own punctuation.
func printed(keys []string) string {
	if len(keys) == 0 {
		return "none"
	}
	words := strings.NewReplacer(",", "comma", `"`, "quote", "'", "apostrophe")
	items := make([]string, len(keys))
	for i, sequence := range keys {
		items[i] = words.Replace(sequence)
		if strings.ContainsAny(sequence, "#[") {
			items[i] = `"` + items[i] + `"`
		}
	}
	return strings.Join(items, ", ")
}
