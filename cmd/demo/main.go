// Command demo is a system monitor, a gallery of the widgets and a view of the renderer at work.
package main

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/dashboard"
	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
)

const about = `usage: demo [-sample] [-theme NAME] [-interval DURATION]

A read-only system monitor, built with blocktui. Press ? for its keys, and q to quit.
With no terminal it prints one frame.

`

const (
	// leastInterval is ten of the ticks in which systems count CPU time.
	leastInterval = 100 * time.Millisecond
	// pipedWait is how long the one frame for a pipe waits for a slow source.
	pipedWait = 4 * time.Second
)

func main() {
	themes := strings.Join(dashboard.ThemeNames(), ", ")
	sample := flag.Bool("sample", false, "show fixed, made-up figures in place of this machine's")
	theme := flag.String("theme", dashboard.ThemeNames()[0], "the first theme: "+themes)
	interval := flag.Duration("interval", time.Second, "the time between readings")
	flag.Usage = func() {
		fmt.Fprint(flag.CommandLine.Output(), about)
		flag.PrintDefaults()
	}
	switch flag.Parse(); {
	case flag.NArg() > 0:
		exit(2, "unexpected argument %q; -help lists the flags", flag.Arg(0))
	case !slices.Contains(dashboard.ThemeNames(), strings.ToLower(*theme)):
		exit(2, "-theme %q is not one of %s", *theme, themes)
	case *interval < leastInterval:
		exit(2, "-interval %v is too short: the least is %v", *interval, leastInterval)
	}
	machine := monitor.Local()
	if *sample {
		machine = monitor.Sample()
	}
	root := &dashboard.Dashboard{Machine: machine, Theme: strings.ToLower(*theme), Interval: *interval}
	if err := tui.Run(root, tui.WithTaskWait(pipedWait)); err != nil {
		exit(1, "%v", err)
	}
}

func exit(status int, format string, args ...any) {
	fmt.Fprintf(os.Stderr, "demo: "+format+"\n", args...)
	os.Exit(status)
}
