package interact

import (
	"maps"
	"slices"

	"github.com/blocktui/blocktui/internal/names/suggest"
)

// keylessBinding is the warning for a listener that gives only a name, which the keymap does not know. It can never run.
type keylessBinding struct{ owner, name, cure string }

func (k keylessBinding) Error() string {
	return k.owner + ": the binding " + k.name + " has no keys (" + k.cure + ")"
}

// Advisory marks a warning that does not fail a test, since one may mount a part of an app without its keymap.
func (keylessBinding) Advisory() {}

func (b *behaviour) warnOfKeylessBindings(f *filter) {
	keymap := b.router.keymap
	for _, group := range f.groups {
		if _, defined := keymap.Defaults[group.name]; len(group.keys) == 0 && !defined {
			b.router.surface.Warn(keylessBinding{b.owner.Name(), group.name, keymap.cureFor(group.name)})
		}
	}
}

func (k Keymap) cureFor(unknown string) string {
	if k.isEmpty() {
		return "write them before its name, or give the app a keymap with tui.WithKeymap"
	}
	if closest, ok := suggest.Closest(unknown, slices.Sorted(maps.Keys(k.Defaults))); ok {
		return "did you mean " + closest + "?"
	}
	return "write them before its name, or give them to Keymap.Define"
}
