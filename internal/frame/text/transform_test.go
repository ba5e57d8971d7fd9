package text

import "testing"

func TestCapitalizeLooksPastEscapeSequences(t *testing.T) {
	for before, want := range map[string]string{"\x1b[1mone \x1b[m": "Two", "\x1b[1mone\x1b[m": "two", "one\x1b[2~": "two"} {
		if got := Capitalize.Apply(Run{Text: "two"}, []Run{{Text: before, ANSI: true}}).Text; got != want {
			t.Errorf("after %q: got %q, want %q", before, got, want)
		}
	}
}
