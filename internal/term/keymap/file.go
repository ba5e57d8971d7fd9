package keymap

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/internal/textfile"
)

// The limits of a file, in bytes.
const (
	largestFile = 1 << 20
	longestLine = 1000
)

// Read applies a user's file: all of it, or on any fault none. Name stands for it in errors.
func (m *Map) Read(name string, from io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(from, largestFile+1))
	if err != nil {
		return fmt.Errorf("%s: cannot read the keymap: %w", name, err)
	}
	if len(data) > largestFile {
		return fmt.Errorf("%s: the keymap is larger than the limit of 1 MiB", name)
	}
	text, fault := textfile.Decode(data)
	if fault != nil {
		return fmt.Errorf("%s:%d: %s (%s)", name, 1+strings.Count(text[:fault.Offset], "\n"), fault.Cause, fault.Cure)
	}
	r := reader{result: *m, name: name, lineOf: map[string]int{}}
	r.result.changes = maps.Clone(m.changes)
	faults := r.readLines(text)
	if err := report(append(faults, r.result.clashes()...)); err != nil {
		return err
	}
	*m = r.result
	return nil
}

// reader applies a file's lines to a copy of a map.
type reader struct {
	result Map
	name   string
	line   int
	scope  string         // of the last [section]
	lineOf map[string]int // where each name was set
}

func (r *reader) readLines(text string) (faults []error) {
	for line := range strings.Lines(text) {
		r.line++
		if err := r.readLine(strings.TrimSpace(line)); err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", r.place(), err))
		}
		if len(faults) > mostFaults {
			break
		}
	}
	return faults
}

func (r *reader) place() string { return fmt.Sprint(r.name, ":", r.line) }

func (r *reader) readLine(line string) error {
	if line == "" || line[0] == '#' || line[0] == ';' || strings.HasPrefix(line, "//") {
		return nil
	}
	if len(line) > longestLine {
		return fmt.Errorf("the line is longer than the limit of %d bytes", longestLine)
	}
	if heading := withoutComment(line); line[0] == '[' && strings.HasSuffix(heading, "]") {
		r.scope = normalName(heading[1 : len(heading)-1])
		return nil
	}
	name, value, found := strings.Cut(line, "=")
	if !found {
		return fmt.Errorf("%.40q has no = (write a name and its keys, as in list:down = j, ctrl+n)", line)
	}
	return r.assign(normalName(name), withoutComment(strings.TrimSpace(value)))
}

func (r *reader) assign(name, value string) error {
	if r.scope != "" && name != key.Leader && !strings.Contains(name, ":") {
		name = r.scope + ":" + name
	}
	if first, again := r.lineOf[name]; again {
		return fmt.Errorf("%s is set already, on line %d (put all its keys on one line, with commas between them)", name, first)
	}
	keys, err := splitKeys(value)
	if err == nil {
		err = r.result.set(name, keys, r.place())
	}
	if err == nil {
		r.lineOf[name] = r.line
	}
	return err
}

// normalName reads Table.Page_Down as table:page-down.
func normalName(name string) string {
	name = strings.ToLower(strings.Trim(strings.TrimSpace(name), quotes))
	return strings.NewReplacer(".", ":", "_", "-").Replace(name)
}

// withoutComment cuts a value at a # that has white space before it and more after it. Any other # is the key.
func withoutComment(value string) string {
	for at := 1; at < len(value)-1; at++ {
		afterSpace := value[at-1] == ' ' || value[at-1] == '\t'
		if value[at] == '#' && afterSpace && !strings.ContainsRune(`,"'`, rune(value[at+1])) {
			return strings.TrimSpace(value[:at])
		}
	}
	return value
}

// quotes may stand around a name or a key. Word processors make the curled ones.
const quotes = `"'“”‘’`

// splitKeys divides a value at its commas. It takes TOML's quotes and brackets too.
func splitKeys(value string) (keys []string, err error) {
	isList := len(value) > 1 && value[0] == '[' && value[len(value)-1] == ']'
	if inside := strings.TrimSpace(strings.Trim(value, "[]")); isList && !strings.HasPrefix(inside, ",") && value != "[ ]" {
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
