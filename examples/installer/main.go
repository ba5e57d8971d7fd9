// Installer draws progress bars under the prompt, and each finished package
// scrolls up as an ordinary line. It only pretends to install.
package main

import (
	"context"
	"log"
	"math/rand/v2"
	"time"

	"github.com/blocktui/blocktui/tui"
)

func main() {
	app := &installer{
		Packages: []string{"libcell", "flexbox", "graphemes", "terminfo", "themes", "markdown", "charts", "manual"},
		Install:  pretend,
	}
	// In a pipe, the one frame waits for the work.
	if err := tui.Run(app, tui.WithInline(), tui.WithTaskWait(time.Minute)); err != nil {
		log.Fatal(err)
	}
}

func pretend(ctx context.Context, _ string, report func(share float64)) error {
	steps := 15 + rand.IntN(30)
	for step := range steps {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(40 * time.Millisecond):
			report(float64(step+1) / float64(steps))
		}
	}
	return nil
}
