// Referee runs terminal programs on a real pseudo-terminal, types at them,
// checks every frame in a terminal emulator and reports what each frame cost.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/blocktui/blocktui/bench/scene"
)

// A key every 20 ms is a fast key repeat, and slower than any frame limiter.
const keyInterval = 20 * time.Millisecond

var (
	width    = flag.Int("w", 200, "columns, a multiple of 4")
	height   = flag.Int("h", 60, "rows, a multiple of 3")
	presses  = flag.Int("n", 100, "key presses for each workload")
	logLines = flag.Int("lines", 100_000, "lines in the log")
	only     = flag.String("only", "one,all,scroll,sort", "workloads to run; stream is another, with programs of its own")
	asJSON   = flag.Bool("json", false, "print one JSON object a line")
)

// A workload's press advances the scene's state; want gives the test of the screen that it must show.
type workload struct {
	args  []string
	key   rune
	press func()
	want  func() check
}

// A check says what is wrong with the rows of a screen.
type check = func(rows []string) error

// exactly returns the test of a scene whose every cell is given.
func exactly(lines func() []string) func() check {
	return func() check {
		want := lines()
		return func(got []string) error { return differs(got, want) }
	}
}

func newWorkload(name, dir string) (workload, error) {
	switch name {
	case "one", "all":
		board, key := scene.NewBoard(*width, *height), map[string]rune{"one": 'a', "all": 'b'}[name]
		return workload{[]string{"board"}, key, func() { board.Press(key) }, exactly(board.Lines)}, nil
	case "scroll":
		lines, top, file := scene.Log(*logLines), 0, filepath.Join(dir, "log.txt")
		err := os.WriteFile(file, []byte(strings.Join(lines, "\n")), 0o600)
		inView := func() []string { return lines[top : top+*height] }
		return workload{[]string{"log", file}, 'j', func() { top++ }, exactly(inView)}, err
	case "sort":
		table, file := scene.NewTable(*width, *height), filepath.Join(dir, "table.txt")
		err := os.WriteFile(file, []byte(table.Words()), 0o600)
		return workload{[]string{"table", file}, 's', table.Sort, exactly(table.Lines)}, err
	case "stream":
		stream, err := scene.NewStream(*presses)
		return workload{[]string{"stream", strconv.Itoa(*presses)}, 'c', stream.Grow, stream.Checker}, err
	}
	return workload{}, fmt.Errorf("no workload named %q", name)
}

func measure(command []string, w workload) (r scene.Result, err error) {
	began := time.Now()
	t, err := start(append(command, w.args...), *width, *height)
	if err != nil {
		return r, err
	}
	defer t.close()
	shown, err := t.await(w.want())
	if err != nil {
		return r, fmt.Errorf("first frame: %w", err)
	}
	r.StartMillis = shown.Sub(began).Seconds() * 1e3
	t.drain(500 * time.Millisecond)

	cpu, bytes := t.cpu(), t.bytes
	latencies := make([]time.Duration, *presses)
	for i := range latencies {
		w.press()
		want := w.want()
		sent := time.Now()
		if _, err := t.pty.WriteString(string(w.key)); err != nil {
			return r, err
		}
		shown, err = t.await(want)
		if err != nil {
			return r, fmt.Errorf("key %d: %w", i+1, err)
		}
		latencies[i] = shown.Sub(sent)
		t.drain(keyInterval - time.Since(sent))
	}
	slices.Sort(latencies)
	r.LatencyMicros = latencies[*presses/2].Seconds() * 1e6
	r.CPUMicros = (t.cpu() - cpu).Seconds() * 1e6 / float64(*presses)
	r.Bytes = float64(t.bytes-bytes) / float64(*presses)

	t.drain(200 * time.Millisecond)
	cpu = t.cpu()
	t.drain(time.Second)
	r.IdleMicros = (t.cpu() - cpu).Seconds() * 1e6
	r.PeakMiB = t.peakMiB()
	return r, nil
}

func run() (err error) {
	dir, err := os.MkdirTemp("", "referee")
	if err != nil {
		return err
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	defer func() { err = errors.Join(err, table.Flush(), os.RemoveAll(dir)) }()
	if !*asJSON {
		fmt.Fprintln(table, "workload\tprogram\tCPU µs/key\tlatency µs\tbytes/key\tidle µs/s\tstart ms\tpeak MiB\t")
	}
	for name := range strings.SplitSeq(*only, ",") {
		for _, arg := range flag.Args() {
			program, command, _ := strings.Cut(arg, "=")
			w, err := newWorkload(name, dir)
			if err != nil {
				return err
			}
			r, err := measure(strings.Fields(command), w)
			if err != nil {
				return fmt.Errorf("%s, %s: %w", program, name, err)
			}
			r.Program, r.Workload = program, name
			if *asJSON {
				if err := json.NewEncoder(os.Stdout).Encode(r); err != nil {
					return err
				}
				continue
			}
			fmt.Fprintf(table, "%s\t%s\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t%.0f\t\n",
				name, program, r.CPUMicros, r.LatencyMicros, r.Bytes, r.IdleMicros, r.StartMillis, r.PeakMiB)
		}
	}
	return nil
}

func main() {
	log.SetFlags(0)
	flag.Parse()
	if flag.NArg() == 0 || slices.ContainsFunc(flag.Args(), func(a string) bool { return !strings.Contains(a, "=") }) {
		log.Fatal("usage: referee [flags] NAME=COMMAND...")
	}
	if err := run(); err != nil {
		log.Fatal(err)
	}
}
