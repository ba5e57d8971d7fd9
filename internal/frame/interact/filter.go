package interact

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/internal/names/suggest"
	"github.com/blocktui/blocktui/vnode"
)

// filter is what a listener's name says, such as "onKey.ctrl+s" or "onClick.right.stop".
type filter struct {
	kind   Kind
	phase  phase
	button Button
	depth  int // how many components it has passed through
	keyFilter

	ctrl, alt, shift          bool
	stop, prevent, self, once bool
}

var filters sync.Map // by name

// CheckListener reports what is wrong with a listener's name, if anything.
func CheckListener(name string) error {
	_, err := parseFilter(name)
	return err
}

// sharedFilter returns the filter of a name, which all apps without a keymap share.
func sharedFilter(name string) (*filter, error) {
	if known, ok := filters.Load(name); ok {
		return known.(*filter), nil
	}
	f, err := parseFilter(name)
	if err == nil {
		filters.Store(name, f)
	}
	return f, err
}

// browserKinds are events of the DOM, and what does their job here.
var browserKinds = map[Kind]string{
	"keydown": "key", "keyup": "key", "keypress": "key",
	"mouseover": "mouseenter", "mouseout": "mouseleave", "contextmenu": "click.right",
}

func parseFilter(name string) (*filter, error) {
	unmarked := strings.TrimRight(name, vnode.OuterMark)
	words := strings.Split(strings.TrimPrefix(unmarked, "on"), ".")
	f := &filter{kind: Kind(strings.ToLower(words[0])), depth: len(name) - len(unmarked)}
	if ours, ok := browserKinds[f.kind]; ok {
		return nil, fmt.Errorf("unknown event %q (did you mean %s?)", f.kind, ours)
	}
	if !slices.Contains(kinds, f.kind) {
		return nil, unknown("event", string(f.kind), EventNames())
	}
	for _, word := range words[1:] {
		if err := f.modify(word); err != nil {
			return nil, err
		}
	}
	if f.joins {
		return nil, errLoneThen
	}
	if err := f.joinModifiers(); err != nil {
		return nil, err
	}
	f.bind(Keymap{})
	return f, nil
}

var (
	modifierNames = []string{"stop", "prevent", "self", "once", "capture", "ctrl", "alt", "shift", "left", "middle", "right"}
	buttonNames   = map[string]Button{"left": Left, "middle": Middle, "right": Right}
)

func (f *filter) modify(word string) error {
	switches := map[string]*bool{
		"stop": &f.stop, "prevent": &f.prevent, "self": &f.self, "once": &f.once,
		"ctrl": &f.ctrl, "alt": &f.alt, "shift": &f.shift,
	}
	switch {
	case switches[word] != nil:
		*switches[word] = true
	case word == "capture":
		f.phase = capturing
	case f.kind == Key && word == "global":
		f.phase = anywhere
	case f.kind == Key:
		return f.add(word)
	case buttonNames[word] != NoButton:
		f.button = buttonNames[word]
	default:
		return unknown("modifier", word, modifierNames)
	}
	return nil
}

// joinModifiers moves ctrl, alt and shift onto the keys, if the listener names any.
func (f *filter) joinModifiers() error {
	held := ""
	if f.ctrl {
		held += "ctrl+"
	}
	if f.alt {
		held += "alt+"
	}
	if f.shift {
		held += "shift+"
	}
	if held == "" || !f.namesKeys() {
		return nil
	}
	f.ctrl, f.alt, f.shift = false, false, false
	return f.hold(held)
}

func unknown(what, word string, known []string) error {
	if closest, ok := suggest.Closest(word, known); ok {
		return fmt.Errorf("unknown %s %q (did you mean %s?)", what, word, closest)
	}
	return fmt.Errorf("unknown %s %q: there are %s", what, word, strings.Join(known, ", "))
}
