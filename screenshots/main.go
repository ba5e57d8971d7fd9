// Command screenshots draws the pictures in this folder again, from the demo's
// sample machine and the chat's fixed answers. Run it from the top of the repository:
//
//	go run ./screenshots
package main

import (
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/dashboard"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/export/screenshot"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// scene is the demo just after some keys, with a pause before each.
type scene struct {
	name, theme string
	keys        []string
}

var scenes = []scene{
	{"dashboard-dark", "dark", []string{"down", "down", "down"}},
	{"dashboard-light", "light", []string{"down", "down", "down"}},
	{"gallery", "dark", []string{"2", "tab", "tab", "enter", "shift+tab", "shift+tab", "enter"}},
	{"flash", "dark", []string{"f", "down", "down", "down", "down"}},
}

func (s scene) save(t tuitest.T, folder string) {
	demo, save := start(t, &dashboard.Dashboard{Theme: s.theme}, 160, 45)
	for _, key := range s.keys {
		demo.Advance(time.Second)
		demo.Press(key)
		demo.Wait()
	}
	save(filepath.Join(folder, s.name+".png"))
}

// start runs an app inside a margin. Saving it fails if the font lacks one of its characters.
func start(t tuitest.T, root tui.Node, width, height int, options ...tui.Option) (driver *tuitest.App, save func(path string)) {
	var running *app.App
	options = append(options, func(c *app.Config) {
		c.Tools = append(c.Tools, func(a *app.App) { running = a })
	})
	margin := tui.Box(root).Style("flex: 1; min-height: 0; padding: 1 2")
	driver = tuitest.Start(t, margin, width+4, height+2, options...)
	return driver, func(path string) {
		if missing := screenshot.Missing(running.Grid()); len(missing) > 0 {
			t.Fatalf("%s: a PNG has no glyph for %q", path, missing)
		}
		driver.Save(path)
	}
}

// program stands in for a test: any failure ends it.
type program struct{}

func (program) Helper()                           {}
func (program) Name() string                      { return "screenshots" }
func (program) Cleanup(func())                    {}
func (program) Errorf(format string, args ...any) { log.Fatalf(format, args...) }
func (program) Fatalf(format string, args ...any) { log.Fatalf(format, args...) }

func main() {
	const folder = "screenshots"
	log.SetFlags(0)
	if _, err := os.Stat(filepath.Join(folder, "main.go")); err != nil || len(os.Args) > 1 {
		log.Fatal("usage, from the top of the repository: go run ./screenshots")
	}
	for _, s := range scenes {
		s.save(program{}, folder)
	}
	saveChat(program{}, folder)
}
