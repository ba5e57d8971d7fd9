package key

import (
	"fmt"
	"strings"
)

// Leader is the word that stands, in a sequence, for a key that a keymap chooses.
const Leader = "leader"

// DefaultLeader is that key unless a keymap says otherwise.
const DefaultLeader = "space"

// longestSequence is the most keys that a sequence may have.
const longestSequence = 8

// Sequence returns the one spelling of a key, or of several with spaces between them.
func Sequence(text string) (string, error) {
	steps := strings.Fields(text)
	if len(steps) == 0 || len(steps) == 1 && steps[0] != text { // the key itself is white space
		return Canonical(text)
	}
	if len(steps) > longestSequence {
		return "", fmt.Errorf("a sequence has at most %d keys, and this one has %d", longestSequence, len(steps))
	}
	for i, step := range steps {
		if strings.EqualFold(step, Leader) || strings.EqualFold(step, "<"+Leader+">") {
			steps[i] = Leader
			continue
		}
		name, err := Canonical(step)
		if err != nil {
			return "", err
		}
		steps[i] = name
	}
	return strings.Join(steps, " "), nil
}

// WithLeader puts a key in the place of each [Leader] in a sequence. No other key's name holds that word.
func WithLeader(sequence, leader string) string { return strings.ReplaceAll(sequence, Leader, leader) }

// LooksLikeBinding reports whether a word is meant as a binding's name and not as keys, such as ":" or "g : x".
func LooksLikeBinding(word string) bool {
	scope, action, _ := strings.Cut(word, ":")
	return scope != "" && action != "" && !strings.Contains(word, " ") && !strings.HasPrefix(word, "<")
}

// CheckBinding reports what is wrong with a binding's name, if anything.
func CheckBinding(name string) error {
	scope, action, _ := strings.Cut(name, ":")
	isWord := func(s string) bool { return s != "" && strings.Trim(s, "abcdefghijklmnopqrstuvwxyz0123456789-") == "" }
	if !isWord(scope) || !isWord(action) {
		return fmt.Errorf("%q cannot name a binding: write scope:action in small letters, digits and hyphens", name)
	}
	return nil
}
