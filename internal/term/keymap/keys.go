package keymap

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/term/key"
)

// mostKeys is how many keys and sequences one binding may have.
const mostKeys = 16

// parseKeys returns the one spelling of each key or sequence, without repeats.
func parseKeys(written []string) (keys []string, err error) {
	if len(written) > mostKeys {
		return nil, fmt.Errorf("a binding has at most %d keys, and this one has %d", mostKeys, len(written))
	}
	for _, text := range written {
		sequence, err := parseSequence(text)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(keys, sequence) {
			keys = append(keys, sequence)
		}
	}
	return keys, nil
}

func parseSequence(text string) (string, error) {
	if text == " " {
		return "space", nil
	}
	steps := joinWords(strings.Fields(arrowWords(text)))
	if len(steps) == 0 {
		return "", fmt.Errorf("%q is no key", text)
	}
	for _, step := range steps {
		if _, err := key.Sequence(step); err != nil {
			return "", unknownKey(step)
		}
		if key.ShiftsASymbol(step) {
			return "", fmt.Errorf("terminals do not report %q: write the character that it types", step)
		}
	}
	return key.Sequence(strings.Join(steps, " "))
}

// arrowWords reads the arrows that help shows.
func arrowWords(text string) string {
	return strings.NewReplacer("↑", "up", "↓", "down", "←", "left", "→", "right").Replace(text)
}

// joinWords mends the keys that people write with spaces in them, such as "Ctrl + D" and "Page Down".
func joinWords(words []string) (steps []string) {
	for _, word := range words {
		if last := len(steps) - 1; last >= 0 && isUnfinished(steps[last]) {
			steps[last] += word
		} else {
			steps = append(steps, word)
		}
	}
	return steps
}

func isUnfinished(step string) bool {
	step = strings.ToLower(step)
	modifier := strings.TrimSuffix(step, "+")
	endsInModifier := slices.ContainsFunc([]string{"ctrl", "control", "alt", "meta", "option", "shift"}, func(word string) bool {
		return strings.HasSuffix(modifier, word)
	})
	return endsInModifier || strings.HasSuffix(step, "page")
}

func unknownKey(name string) error {
	if closest, ok := key.Closest(name); ok {
		return fmt.Errorf("unknown key %q (did you mean %s?)", name, closest)
	}
	if strings.ContainsAny(name, "|/.;") {
		return fmt.Errorf("unknown key %q (separate keys with commas, as in q, esc)", name)
	}
	isWord := !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
	if isWord && utf8.RuneCountInString(name) <= 3 {
		return fmt.Errorf("unknown key %q (did you mean the sequence %s?)", name, strings.Join(strings.Split(name, ""), " "))
	}
	return fmt.Errorf("unknown key %q: write a character or a name such as enter, after any of ctrl+, alt+ and shift+", name)
}
