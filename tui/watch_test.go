package tui_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestAWatcherMayRunAtOnceAndCleansUpAfterEachRun(t *testing.T) {
	for name, c := range map[string]struct {
		options tui.WatchOptions
		stops   bool
		want    string
	}{
		"at once":    {tui.WatchOptions{Immediate: true}, false, "0>1 end1 1>2 end2 2>3 end3"},
		"on changes": {tui.WatchOptions{}, false, "1>2 end2 2>3 end3"},
		"stopped":    {tui.WatchOptions{}, true, "1>2 end2"},
	} {
		var log []string
		n, shown := tui.NewRef(1), tui.NewRef(true)
		child := &view{render: func() tui.Node { return nil }, setup: func(ctx *tui.Context) {
			var stop func()
			stop = tui.WatchWith(ctx, c.options, n.Get, func(now, before int) func() {
				log = append(log, fmt.Sprint(before, ">", now))
				if c.stops {
					stop()
				}
				return func() { log = append(log, fmt.Sprint("end", now)) }
			})
		}}
		app := show(t, 5, 1, func() tui.Node { return tui.If(shown.Get(), child) })
		app.Do(func() { n.Set(2) })
		app.Do(func() { n.Set(3) })
		app.Do(func() { shown.Set(false) })
		app.Do(func() { n.Set(4) })
		equal(t, name, strings.Join(log, " "), c.want)
	}
}
