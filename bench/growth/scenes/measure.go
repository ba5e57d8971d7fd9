package scenes

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// The size of every scene's screen.
const (
	Width  = 120
	Height = 40
)

const (
	warmUp     = 5
	mostFrames = 200
	budget     = time.Second // of CPU, for each measurement
)

// Main measures the scene that the flags name, and prints microseconds. With none, it lists the scenes and their sizes.
func Main(all []Scene) {
	name := flag.String("scene", "", "the scene to measure")
	scale := flag.Int("scale", 1, "how many times its smallest size")
	flag.Parse()
	log.SetFlags(0)
	if *name == "" {
		for _, s := range all {
			fmt.Println(s.Name, s.Size, s.Unit)
		}
		return
	}
	i := slices.IndexFunc(all, func(s Scene) bool { return s.Name == *name })
	if i < 0 || *scale < 1 {
		log.Fatalf("there is no scene %q at scale %d: run with no flags for a list", *name, *scale)
	}
	micros, err := measure(all[i], all[i].Size**scale)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(micros)
}

func cpu() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// measure presses the scene's key again and again, and returns the mean CPU time from a key to its frame.
func measure(s Scene, size int) (float64, error) {
	in, keys := io.Pipe()
	defer func() { _ = keys.Close() }()
	ctx, stop := context.WithCancel(context.Background())
	frames, ended := make(chan tui.Stats, 1024), make(chan error, 1)
	go func() {
		ended <- tui.Run(s.Make(size), tui.WithContext(ctx), tui.WithStats(func(s tui.Stats) { frames <- s }),
			tui.WithTerminal(tui.NewTerminal(in, io.Discard, Width, Height, "TERM=xterm-256color", "LANG=C.UTF-8")))
	}()
	defer func() {
		stop()
		<-ended //nolint:errcheck // it says only that the app was stopped
	}()
	shown := func() error {
		for timeout := time.After(time.Minute); ; {
			select {
			case frame := <-frames:
				if frame.Flushed > 0 {
					return nil
				}
			case err := <-ended:
				ended <- err
				return fmt.Errorf("%s at %d: the app ended: %w", s.Name, size, err)
			case <-timeout:
				return fmt.Errorf("%s at %d: the screen did not change", s.Name, size)
			}
		}
	}
	press := func() error {
		if _, err := io.WriteString(keys, s.Key); err != nil {
			return err
		}
		return shown()
	}
	err := shown()
	for i := 0; i < warmUp && err == nil; i++ {
		err = press()
	}
	runtime.GC()
	began, count := cpu(), 0
	for ; err == nil && count < mostFrames && cpu()-began < budget; count++ {
		err = press()
	}
	return float64((cpu() - began).Microseconds()) / float64(max(count, 1)), err
}
