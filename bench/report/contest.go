package main

import (
	"cmp"
	"encoding/json"
	"math"
	"strings"

	"github.com/blocktui/blocktui/bench/scene"
)

const (
	limit     = "limit"
	oldTview  = "tview, own tcell"
	tview     = "tview"
	bubbleTea = "Bubble Tea"
	ours      = "blocktui"
	large     = "one, 400×120"
)

var (
	contestants = []struct{ name, binary string }{
		{limit, "limit"}, {"tcell", "tcell"}, {tview, "tview"}, {oldTview, "tview-own"},
		{bubbleTea, "bubbletea"}, {ours, "scenes"},
	}
	workloads = []string{"one", large, "all", "scroll", "sort"}
)

// contest is the referee's results: for each workload and program, one from each round.
type contest map[[2]string][]scene.Result

func runContest(bin string) (contest, error) {
	var programs []string
	for _, c := range contestants {
		programs = append(programs, c.name+"="+bin+"/"+c.binary)
	}
	results := contest{}
	for range *rounds {
		for workload, flags := range map[string][]string{"": nil, large: {"-only", "one", "-w", "400", "-h", "120"}} {
			if err := results.play(bin, workload, append(flags, programs...)...); err != nil {
				return nil, err
			}
		}
	}
	return results, nil
}

// play runs the referee once. Its results go under workload, or if that is empty under their own.
func (c contest) play(bin, workload string, args ...string) error {
	out, err := output(bin+"/referee", append([]string{"-json"}, args...)...)
	if err != nil {
		return err
	}
	for line := range strings.Lines(out) {
		var r scene.Result
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			return err
		}
		key := [2]string{cmp.Or(workload, r.Workload), r.Program}
		c[key] = append(c[key], r)
	}
	return nil
}

type figure func(scene.Result) float64

var (
	cpu     figure = func(r scene.Result) float64 { return r.CPUMicros }
	latency figure = func(r scene.Result) float64 { return r.LatencyMicros }
	written figure = func(r scene.Result) float64 { return r.Bytes }
	idle    figure = func(r scene.Result) float64 { return r.IdleMicros }
	start   figure = func(r scene.Result) float64 { return r.StartMillis }
	peak    figure = func(r scene.Result) float64 { return r.PeakMiB }
)

func (c contest) median(workload, program string, of figure) float64 {
	var values []float64
	for _, r := range c[[2]string{workload, program}] {
		values = append(values, of(r))
	}
	return median(values)
}

// ratio is ours over the best of some others. It is taken within each round, since times differ between runs.
func (c contest) ratio(workload string, of figure, others ...string) float64 {
	var ratios []float64
	for round, r := range c[[2]string{workload, ours}] {
		best := math.Inf(1)
		for _, other := range others {
			best = min(best, of(c[[2]string{workload, other}][round]))
		}
		ratios = append(ratios, of(r)/best)
	}
	return median(ratios)
}

func (c contest) ratios() string {
	rows := [][]string{{
		"workload", "CPU over the limit's", "the better of tview and Bubble Tea over our CPU",
		"latency over the limit's", "start over tview's", "memory over tview's",
	}}
	for _, w := range workloads {
		rows = append(rows, []string{
			w, times(c.ratio(w, cpu, limit)), times(1 / c.ratio(w, cpu, tview, oldTview, bubbleTea)),
			times(c.ratio(w, latency, limit)),
			times(c.ratio(w, start, tview, oldTview)), times(c.ratio(w, peak, tview, oldTview)),
		})
	}
	return table(rows)
}

var contestHeader = []string{
	"workload", "program", "CPU µs/key", "latency µs", "bytes/key", "idle µs/s", "start ms", "peak MiB",
}

func (c contest) table() string {
	rows := [][]string{contestHeader}
	for _, w := range workloads {
		for _, p := range contestants {
			rows = append(rows, c.row(w, p.name))
		}
	}
	return table(rows)
}

func (c contest) row(workload, program string) []string {
	row := []string{workload, program}
	for _, of := range []figure{cpu, latency, written, idle, start, peak} {
		row = append(row, number(c.median(workload, program, of)))
	}
	return row
}
