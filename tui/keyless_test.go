package tui_test

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestABindingWithNoKeysIsWarnedOf(t *testing.T) {
	keymap := &tui.Keymap{}
	keymap.Define("app:quit", "q")
	keymap.Define("app:spare")
	keymap.Define("app:removed", "r")
	keymap.Set("app:removed")
	for _, c := range []struct {
		keys   string
		keymap *tui.Keymap
		want   string
	}{
		{"app:qiut", keymap, "the binding app:qiut has no keys (did you mean app:quit?)"},
		{"notes:archive", keymap, "give them to Keymap.Define"},
		{"app:quit", nil, "tui.WithKeymap"},
		{"app:quit", keymap, ""},
		{"app:spare", keymap, ""},
		{"app:removed", keymap, ""},
		{"x.notes:archive", nil, ""},
	} {
		var got string
		render := func() tui.Node { return tui.Text("x").Bind(c.keys, "", func() {}) }
		show(t, 5, 1, render, tui.WithKeymap(c.keymap), tui.WithWarnings(func(err error) { got += err.Error() }))
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.keys, got, c.want)
		}
	}
}
