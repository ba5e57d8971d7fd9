// Package keymap holds the keys that an app and its user give to named bindings. It reads a user's file, and finds clashes.
package keymap

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/names/suggest"
	"github.com/blocktui/blocktui/internal/term/key"
)

// Map is the known names with their default keys, and the changes to them. The zero value is empty.
type Map struct {
	defaults map[string][]string
	changes  map[string]change // the leader's is under key.Leader
	overlaps map[[2]string]bool
	serial   int
	faults   []error // of the calls that code has made
}

// change is keys that replace a binding's defaults.
type change struct {
	keys   []string
	place  string // such as "keys.conf:3"
	serial int    // later changes have higher ones
}

// Define makes a name known, with its default keys.
func (m *Map) Define(name string, written []string) {
	keys, err := parseKeys(written)
	err = cmp.Or(key.CheckBinding(name), err)
	if err != nil {
		m.faults = append(m.faults, fmt.Errorf("Keymap.Define: %s: %w", name, err))
		return
	}
	if m.defaults == nil {
		m.defaults = map[string][]string{}
	}
	m.defaults[name] = keys
}

// Set replaces the keys of a known name, or the leader.
func (m *Map) Set(name string, written []string) {
	if err := m.set(name, written, "Keymap.Set"); err != nil {
		m.faults = append(m.faults, fmt.Errorf("Keymap.Set: %w", err))
	}
}

func (m *Map) set(name string, written []string, place string) error {
	if _, known := m.defaults[name]; !known && name != key.Leader {
		return m.unknown(name)
	}
	keys, err := parseKeys(written)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if name == key.Leader && (len(keys) != 1 || keys[0] == key.Leader || strings.Contains(keys[0], " ")) {
		return errors.New("the leader is one key, as in leader = comma")
	}
	if m.changes == nil {
		m.changes = map[string]change{}
	}
	m.serial++
	m.changes[name] = change{keys, place, m.serial}
	return nil
}

// unknown returns the error for a name that is not defined, with the likeliest cure.
func (m *Map) unknown(name string) error {
	names := m.names()
	if closest, ok := suggest.Closest(name, append(names, key.Leader)); ok {
		return fmt.Errorf("unknown binding %q (did you mean %s?)", name, closest)
	}
	sameAction := slices.DeleteFunc(slices.Clone(names), func(known string) bool { return actionOf(known) != actionOf(name) })
	if len(sameAction) > 0 {
		return fmt.Errorf("unknown binding %q (did you mean %s?)", name, strings.Join(sameAction, " or "))
	}
	sameScope := slices.DeleteFunc(names, func(known string) bool { return scopeOf(known) != scopeOf(name) })
	if len(sameScope) > 0 {
		return fmt.Errorf("unknown binding %q: there are %s", name, strings.Join(sameScope, ", "))
	}
	if _, err := key.Sequence(name); err == nil {
		return fmt.Errorf("%q is a key, not a binding: the name comes first, as in list:down = j", name)
	}
	return fmt.Errorf("unknown binding %q", name)
}

func (m *Map) names() []string { return slices.Sorted(maps.Keys(m.defaults)) }

func scopeOf(name string) string {
	scope, _, _ := strings.Cut(name, ":")
	return scope
}

func actionOf(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// Leader returns the key that "leader" stands for.
func (m *Map) Leader() string {
	if changed, ok := m.changes[key.Leader]; ok {
		return changed.keys[0]
	}
	return key.DefaultLeader
}

// written returns a binding's keys with the word "leader" still in them.
func (m *Map) written(name string) []string {
	if changed, ok := m.changes[name]; ok {
		return changed.keys
	}
	return m.defaults[name]
}

// Keys returns a binding's keys as they are pressed.
func (m *Map) Keys(name string) []string {
	if name == key.Leader {
		return []string{m.Leader()}
	}
	return withLeader(m.written(name), m.Leader())
}

func withLeader(written []string, leader string) (keys []string) {
	for _, sequence := range written {
		keys = append(keys, key.WithLeader(sequence, leader))
	}
	return keys
}

// Tables returns copies of the default keys and of the changed ones, by name.
func (m *Map) Tables() (defaults, changed map[string][]string) {
	changed = map[string][]string{}
	for name, change := range m.changes {
		changed[name] = change.keys
	}
	return maps.Clone(m.defaults), changed
}

// Check returns the mistakes in the calls so far, and any clashes.
func (m *Map) Check() error { return report(slices.Concat(m.faults, m.clashes())) }

// mostFaults is how many faults are reported, so that the wrong file altogether gives no flood.
const mostFaults = 20

func report(faults []error) error {
	if len(faults) > mostFaults {
		faults = append(faults[:mostFaults], errors.New("and more faults than these"))
	}
	return errors.Join(faults...)
}
