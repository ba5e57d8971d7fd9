package keymap

import (
	"errors"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// quotes may stand around a name or a key. Word processors make the curled ones.
const quotes = `"'“”‘’`

// splitKeys divides a value at its commas. It takes TOML's quotes and brackets too.
func splitKeys(value string) (keys []string, err error) {
	isList := len(value) > 1 && value[0] == '[' && value[len(value)-1] == ']'
	// In "[, ]" and "[ ]" the brackets are keys.
	bracketsAreKeys := strings.HasPrefix(strings.TrimSpace(strings.Trim(value, "[]")), ",") || value == "[ ]"
	if isList && !bracketsAreKeys {
		value = strings.TrimSpace(value[1 : len(value)-1])
	}
	if bare := strings.Trim(value, quotes); value == `""` || strings.EqualFold(bare, "none") {
		return nil, nil
	}
	if value == "," {
		return []string{value}, nil
	}
	if inside := unquoted(value); isQuotedList(inside) {
		value = inside
	}
	for value != "" {
		var item string
		item, value = cutKey(value)
		if item == "" {
			return nil, errors.New("a comma has no key before it (the key itself is written comma)")
		}
		keys = append(keys, item)
	}
	return keys, nil
}

// isQuotedList reports whether what stood in a pair of quotes is several keys, as in "j, down".
func isQuotedList(inside string) bool {
	commaIsWord := strings.HasPrefix(inside, ",") || strings.Contains(inside, " ,")
	return strings.Contains(inside, ",") && !commaIsWord && !strings.ContainsAny(inside, quotes)
}

// cutKey returns the first key or sequence of a list, and what follows its comma.
func cutKey(list string) (item, rest string) {
	for at := 0; at <= len(list); at++ {
		if at < len(list) && (list[at] != ',' || commaIsKey(list[:at], list[at+1:])) {
			continue
		}
		return unquoted(strings.TrimSpace(list[:at])), strings.TrimSpace(list[min(at+1, len(list)):])
	}
	return "", ""
}

// commaIsKey reports whether a comma between two texts is the key: in quotes, after a modifier, or a sequence's last word.
func commaIsKey(before, after string) bool {
	if after == "" && strings.HasSuffix(before, " ") {
		return true
	}
	for _, quote := range []string{`"`, "'"} {
		isOpen := strings.HasPrefix(before, quote) && strings.Count(before, quote) == 1
		if isOpen && strings.Contains(after, quote) {
			return true
		}
	}
	word := before[strings.LastIndexByte(before, ' ')+1:]
	_, err := key.Canonical(word + ",")
	return word != "" && err == nil
}

func unquoted(item string) string {
	chars := []rune(item)
	if len(chars) > 2 && strings.ContainsRune(quotes, chars[0]) && strings.ContainsRune(quotes, chars[len(chars)-1]) {
		return string(chars[1 : len(chars)-1])
	}
	return item
}
