package transform

import (
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// These are the habits that show in attributes. Package habit finds those in code.

// warnOfRepeatedKey finds @key.g.g. The keys of a listener are alternatives, until a "then" or a binding's name.
func (t *transformer) warnOfRepeatedKey(attr *syntax.Attr) {
	if attr.Dynamic || attr.Arg.Text != "key" {
		return
	}
	for i := 1; i < len(attr.Modifiers); i++ {
		key := attr.Modifiers[i]
		followsSequence := i > 1 && attr.Modifiers[i-2].Text == "then"
		startsSequence := i+1 < len(attr.Modifiers) && attr.Modifiers[i+1].Text == "then"
		if key.Text == attr.Modifiers[i-1].Text && !followsSequence && !startsSequence {
			cure := "for a sequence, write @key." + key.Text + ".then." + key.Text
			t.habits.Warn(key.Pos, cure, "%s runs on a single %s", attr.Name, key.Text)
		}
	}
}

// warnOfMissingColon finds a class or a key that is written as code, but is not bound.
func (t *transformer) warnOfMissingColon(from *syntax.Element, attr *syntax.Attr) {
	if attr.Directive != "" {
		return
	}
	value := strings.TrimSpace(attr.Value.Text)
	isCode := strings.HasPrefix(value, "{") || strings.HasPrefix(value, "[") || strings.Contains(value, " ? ")
	if attr.Name == "class" && isCode || attr.Name == "key" && from.Directive("for") != nil {
		t.habits.Warn(attr.Pos, "did you mean :"+attr.Name+"?", "this %s is plain text, and is not worked out", attr.Name)
	}
}
