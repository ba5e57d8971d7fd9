package guides

import (
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestStopwatch(t *testing.T) {
	app := tuitest.Start(t, &Stopwatch{}, 20, 2)
	app.Advance(3 * time.Second)
	app.Press("space")
	app.Advance(3 * time.Second)
	app.Expect("3 s", "space Pause  q Quit")
	app.Press("q")
	if !app.Ended() {
		t.Error("q did not quit")
	}
}

func TestHosts(t *testing.T) {
	app := tuitest.Start(t, &Hosts{Names: []string{"alder", "birch"}}, 26, 4)
	app.Locate("ssh alder")
	app.Press("down")
	app.Expect(
		"┌─ Hosts ────┐┌──────────┐",
		"│alder       ││ssh birch │",
		"│birch       ││          │",
		"└────────────┘└──────────┘",
	)
}

func TestPicker(t *testing.T) {
	var picked string
	app := tuitest.Start(t, &Picker{Words: []string{"fig", "pear"}, OnPick: func(word string) { picked = word }}, 20, 3)
	app.Type("ea")
	app.Expect("┃ ea", " pear")
	app.Press("tab", "enter")
	if picked != "pear" {
		t.Errorf("picked %q, want pear", picked)
	}
	app.Press("shift+tab", "end", "z")
	app.Expect("┃ eaz", "Nothing has “eaz”")
}

func TestPickerWithNoListener(t *testing.T) {
	app := tuitest.Start(t, &Picker{Words: []string{"fig"}}, 20, 2)
	app.Press("tab", "enter")
	app.Expect("│ Filter", " fig")
}
