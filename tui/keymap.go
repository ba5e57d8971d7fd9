package tui

import (
	"errors"
	"io"
	"os"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/term/keymap"
)

// Keymap changes the keys of named bindings, for [WithKeymap]. The zero value knows no
// name; widgets.NewKeymap returns one that knows those of the stock widgets.
//
// Each of a binding's keys is one key, or a sequence with spaces between its keys:
// "ctrl+d", "C-d", "g g", "leader f". [Run] returns any mistake, before the app starts.
type Keymap struct{ keys keymap.Map }

// Define makes one of the app's own names known, such as "file:save", with its default keys.
// They are the keys of a listener that gives only the name.
func (k *Keymap) Define(name string, keys ...string) { k.keys.Define(name, keys) }

// Set replaces the keys of a known name. With none, it removes the binding.
// The name "leader" sets the key which that word stands for, by default space.
func (k *Keymap) Set(name string, keys ...string) { k.keys.Set(name, keys) }

// Overlap says that a scope's bindings are in force together with those of each other scope, so that a change
// which gives two of them one key is a clash. A scope is what stands before a name's colon. It overlaps itself.
func (k *Keymap) Overlap(scope string, others ...string) {
	for _, other := range others {
		k.keys.Overlap(scope, other)
	}
}

// Load applies a user's file, of lines such as "list:first = home, g g". On any fault it changes nothing, and
// returns each as file:line: cause. For a file that does not exist, the error is an [os.ErrNotExist].
func (k *Keymap) Load(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(k.Read(path, file), file.Close())
}

// Read is [Keymap.Load] for a file from elsewhere. Name stands for it in errors.
func (k *Keymap) Read(name string, from io.Reader) error { return k.keys.Read(name, from) }

// Keys returns the keys that a name has now.
func (k *Keymap) Keys(name string) []string { return k.keys.Keys(name) }

// String returns a file that lists every known name with its keys, for a user to start from.
func (k *Keymap) String() string { return k.keys.String() }

// WithKeymap gives named bindings the keys that a keymap has at this call. Nil changes nothing.
func WithKeymap(keymap *Keymap) Option {
	if keymap == nil {
		return func(*app.Config) {}
	}
	err := keymap.keys.Check()
	defaults, changed := keymap.keys.Tables()
	inForce := interact.Keymap{Defaults: defaults, Changed: changed, Leader: keymap.keys.Leader()}
	return func(c *app.Config) {
		c.Err = errors.Join(c.Err, err)
		c.Keymap = inForce
	}
}
