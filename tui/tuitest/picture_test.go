package tuitest_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestSave(t *testing.T) {
	r, folder := new(recorder), filepath.Join(t.TempDir(), "new")
	app := tuitest.Start(r, card("#ff8800"), 12, 3)
	defer r.cleanup()
	for name, want := range map[string]string{"card.PNG": "\x89PNG", "card.svg": `font-weight="bold">link</text>`} {
		app.Save(filepath.Join(folder, name))
		if data, err := os.ReadFile(filepath.Join(folder, name)); !strings.Contains(string(data), want) {
			t.Errorf("%s lacks %q: %v", name, want, err)
		}
	}
	app.Save(filepath.Join(folder, "card.gif"))
	if got := r.failures.String(); !strings.HasSuffix(got, `card.gif: a picture's name ends in .png or .svg, not ".gif"`) {
		t.Errorf("got %q", got)
	}
}
