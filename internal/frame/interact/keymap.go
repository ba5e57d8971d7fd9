package interact

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/internal/term/key"
)

// Keymap gives named bindings their keys. The zero value leaves each with those of its listener.
type Keymap struct {
	// Changed holds the keys that replace a listener's own. An empty list removes the binding.
	Changed map[string][]string
	// Defaults holds the keys of a listener that gives only a name.
	Defaults map[string][]string
	// Leader is the key that "leader" stands for, or empty for the default.
	Leader string
}

// SetKeymap sets the keymap, before any listener is.
func (r *Router) SetKeymap(keymap Keymap) {
	r.keymap = keymap
	r.remapped = nil
	r.fallback = nil
}

// filterFor returns the filter of a listener's name, with the keys that are in force.
func (r *Router) filterFor(name string) (*filter, error) {
	written, err := sharedFilter(name)
	if err != nil || len(written.groups) == 0 || r.keymap.isEmpty() {
		return written, err
	}
	if known := r.remapped[written]; known != nil {
		return known, nil
	}
	if r.remapped == nil {
		r.remapped = map[*filter]*filter{}
	}
	remapped := *written
	remapped.bind(r.keymap)
	r.remapped[written] = &remapped
	return &remapped, nil
}

func (k Keymap) isEmpty() bool { return len(k.Changed) == 0 && len(k.Defaults) == 0 && k.Leader == "" }

// keysOf returns the keys that a group answers to.
func (k Keymap) keysOf(group keyGroup) []string {
	keys, changed := k.Changed[group.name]
	switch {
	case changed:
	case len(group.keys) > 0:
		keys = group.keys
	default:
		keys = k.Defaults[group.name]
	}
	keys = slices.Clone(keys)
	for i := range keys {
		keys[i] = key.WithLeader(keys[i], cmp.Or(k.Leader, key.DefaultLeader))
	}
	return keys
}
