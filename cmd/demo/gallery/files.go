package gallery

import "testing/fstest"

// Files shows a file picker.
type Files struct{ Log *journal }

// project is made up, so that the card is the same on every machine.
var project = fstest.MapFS{
	"counter/README.md": {}, "counter/counter.go": {}, "counter/counter.tui": {}, "counter/counter_test.go": {},
	"counter/counter_tui.go": {}, "counter/go.mod": {}, "counter/main.go": {},
	"counter/docs/keys.md": {}, "counter/docs/themes.md": {}, "counter/testdata/clicked.snap": {},
}
