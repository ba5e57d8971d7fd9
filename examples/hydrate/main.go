// Hydrate takes two seconds to set up, yet shows its screen at once. It starts
// from the frame that its last run saved, or else from one rendered ahead of time.
package main

//go:generate go run . -prerender first.frame

import (
	_ "embed"
	"flag"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/blocktui/blocktui/tui"
)

//go:embed first.frame
var firstFrame []byte

func main() {
	cache, _ := os.UserCacheDir() // without one, the file is in the current folder
	file := flag.String("frame", filepath.Join(cache, "blocktui-hydrate", "last.frame"), "the `file` that keeps the last frame")
	ahead := flag.String("prerender", "", "render the first frame to this `file`, and exit")
	flag.Parse()
	var err error
	if *ahead != "" {
		err = prerender(*ahead)
	} else {
		err = run(*file)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func prerender(file string) error {
	frame, err := tui.RenderFrame(&board{Load: departures}, 80, 24)
	if err != nil {
		return err
	}
	return save(file, frame)
}

func run(file string) error {
	app := &board{Load: func() []departure {
		time.Sleep(2 * time.Second) // it stands for a slow service
		return departures()
	}}
	if err := tui.Run(app, tui.WithSavedFrame(load(file))); err != nil {
		return err
	}
	return save(file, app.last)
}

// load falls back on the built-in frame: a missing or damaged one costs only time.
func load(file string) (frame tui.Frame) {
	if data, err := os.ReadFile(file); err != nil || frame.UnmarshalText(data) != nil {
		_ = frame.UnmarshalText(firstFrame) // a test keeps it good
	}
	return frame
}

func save(file string, frame tui.Frame) error {
	data, err := frame.MarshalText()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return err
	}
	return os.WriteFile(file, data, 0o644)
}
