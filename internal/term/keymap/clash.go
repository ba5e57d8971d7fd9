package keymap

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// Overlap notes that the bindings of two scopes can be in force together.
func (m *Map) Overlap(scope, other string) {
	if m.overlaps == nil {
		m.overlaps = map[[2]string]bool{}
	}
	m.overlaps[[2]string{scope, other}] = true
	m.overlaps[[2]string{other, scope}] = true
}

func (m *Map) together(a, b string) bool {
	return scopeOf(a) == scopeOf(b) || m.overlaps[[2]string{scopeOf(a), scopeOf(b)}]
}

// use is one of a binding's keys or sequences.
type use struct {
	name      string
	pressed   string
	byDefault bool   // it is so without any change
	cause     change // the last change that made it so
}

func (m *Map) uses() (uses []use) {
	for _, name := range m.names() {
		defaults := withLeader(m.defaults[name], key.DefaultLeader)
		for _, written := range m.written(name) {
			u := use{name: name, pressed: key.WithLeader(written, m.Leader()), cause: m.changes[name]}
			u.byDefault = slices.Contains(defaults, u.pressed)
			if leader := m.changes[key.Leader]; strings.Contains(written, key.Leader) && leader.serial > u.cause.serial {
				u.cause = leader
			}
			uses = append(uses, u)
		}
	}
	return uses
}

// clashes returns a fault for each change that gives a binding a key of another, in the order of the changes.
// Keys that two bindings share by default are meant to be shared: the inner one passes them on at times.
func (m *Map) clashes() (faults []error) {
	uses := m.uses()
	// Sorted so that of any two, the later is the one to blame.
	sort.SliceStable(uses, func(i, j int) bool { return uses[i].blame() < uses[j].blame() })
	for i, later := range uses {
		if later.byDefault {
			continue
		}
		at := slices.IndexFunc(uses[:i], func(earlier use) bool {
			return earlier.name != later.name && collide(earlier.pressed, later.pressed) && m.together(earlier.name, later.name)
		})
		if at >= 0 {
			faults = append(faults, clash(later, uses[at]))
		}
	}
	return faults
}

func (u use) blame() int {
	if u.byDefault {
		return 0
	}
	return u.cause.serial
}

// collide reports whether two sequences are the same, or one is the start of the other.
func collide(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return strings.HasPrefix(b, a) && (len(a) == len(b) || b[len(a)] == ' ')
}

func clash(later, earlier use) error {
	origin := "by default"
	if earlier.cause.place != "" {
		origin = "from " + earlier.cause.place
	}
	return fmt.Errorf("%s: %s: %q clashes with %s, which has %q %s (change or remove one)",
		later.cause.place, later.name, later.pressed, earlier.name, earlier.pressed, origin)
}
