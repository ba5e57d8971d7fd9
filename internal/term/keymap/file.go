package keymap

import (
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
