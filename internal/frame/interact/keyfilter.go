package interact

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/term/key"
)

// keyFilter is what the name of a key listener says of keys, as in "down.j.list:down.g.then.g.list:first".
type keyFilter struct {
	groups []keyGroup // as written; a listener with none hears every key
	joins  bool       // the last word was "then"

	// A keymap decides these.
	keys     []string // each is one key, or several with spaces between them
	bindings []string // the name that goes with each of keys, or ""
	waits    bool     // one of keys is a sequence
}

// keyGroup is keys that do one thing, and the name that follows them, if any.
type keyGroup struct {
	name string
	keys []string
}

var errLoneThen = errors.New(`"then" goes between two keys, as in g.then.g`)

// add reads a key, a sequence with spaces, "then", or a binding's name.
func (f *keyFilter) add(word string) error {
	last := len(f.groups) - 1
	open := last >= 0 && f.groups[last].name == ""
	if word == "then" {
		if !open || f.joins {
			return errLoneThen
		}
		f.joins = true
		return nil
	}
	if !open {
		f.groups = append(f.groups, keyGroup{})
	}
	group := &f.groups[len(f.groups)-1]
	if key.LooksLikeBinding(word) {
		if f.joins {
			return errLoneThen
		}
		group.name = word
		return key.CheckBinding(word)
	}
	keys, err := key.Sequence(word)
	if f.joins {
		group.keys[len(group.keys)-1] += " " + keys
	} else {
		group.keys = append(group.keys, keys)
	}
	f.joins = false
	return err
}

// hold reads Vue's "key.ctrl.s" as "key.ctrl+s". Held is a prefix such as "ctrl+alt+".
func (f *keyFilter) hold(held string) (err error) {
	for _, group := range f.groups {
		if len(group.keys) == 0 {
			return fmt.Errorf("%s has no key for %s to go with", group.name, strings.TrimSuffix(held, "+"))
		}
		for i, name := range group.keys {
			if isSequence(name) {
				return fmt.Errorf("in a sequence, join %s to its key, as in %sx.then.s", strings.TrimSuffix(held, "+"), held)
			}
			group.keys[i], err = key.Canonical(held + name)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// bind works out the keys that are in force under a keymap.
func (f *keyFilter) bind(keymap Keymap) {
	f.keys, f.bindings = nil, nil
	for _, group := range f.groups {
		for _, keys := range keymap.keysOf(group) {
			f.keys = append(f.keys, keys)
			f.bindings = append(f.bindings, group.name)
		}
	}
	f.waits = slices.ContainsFunc(f.keys, isSequence)
}

// namesKeys reports whether the listener is for some keys only, even if a keymap has left it none.
func (f *keyFilter) namesKeys() bool { return len(f.groups) > 0 }

// bindingOf returns the name that goes with a key, or "".
func (f *keyFilter) bindingOf(name string) string {
	if at := slices.Index(f.keys, name); at >= 0 {
		return f.bindings[at]
	}
	return ""
}

// goesOnAfter reports whether one of the sequences starts with these keys, and has more.
func (f *keyFilter) goesOnAfter(pressed string) bool {
	return f.waits && slices.ContainsFunc(f.keys, func(keys string) bool { return strings.HasPrefix(keys, pressed+" ") })
}

func isSequence(keys string) bool { return strings.Contains(keys, " ") }
