// Package counts holds the growth scenes to what can be counted, which no busy machine disturbs.
package counts

import (
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/bench/growth/scenes"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

const warmUp, presses = 5, 20

// Count is something that a key costs.
type Count string

// The counts: those of [tui.Stats], and the heap's.
const (
	Rendered    Count = "renders"
	Compared    Count = "nodes compared"
	Mounted     Count = "elements mounted"
	Moved       Count = "rows moved"
	Restyled    Count = "elements restyled"
	LaidOut     Count = "boxes laid out"
	Painted     Count = "cells painted"
	Allocations Count = "allocations"
	Bytes       Count = "bytes allocated"
)

// of returns what a key costs a scene, as the median of some presses.
func of(t *testing.T, s scenes.Scene, size int) map[Count]int {
	var frames []tui.Stats
	record := tui.WithStats(func(frame tui.Stats) { frames = append(frames, frame) })
	app := tuitest.Start(t, s.Make(size), scenes.Width, scenes.Height, record)
	key := s.Key
	if key == " " {
		key = "space"
	}
	app.Press(slices.Repeat([]string{key}, warmUp)...)
	samples := map[Count][]int{}
	for range presses {
		var before, after runtime.MemStats
		frames = frames[:0]
		runtime.ReadMemStats(&before)
		app.Press(key)
		runtime.ReadMemStats(&after)
		if !slices.ContainsFunc(frames, func(frame tui.Stats) bool { return frame.Flushed > 0 }) {
			t.Fatalf("at %d %s, the key changed nothing", size, s.Unit)
		}
		cost := sum(frames)
		cost[Allocations], cost[Bytes] = int(after.Mallocs-before.Mallocs), int(after.TotalAlloc-before.TotalAlloc)
		for count, value := range cost {
			samples[count] = append(samples[count], value)
		}
	}
	medians := map[Count]int{}
	for count, values := range samples {
		slices.Sort(values)
		medians[count] = values[presses/2]
	}
	return medians
}

func sum(frames []tui.Stats) map[Count]int {
	total := map[Count]int{}
	for _, frame := range frames {
		total[Rendered] += frame.Rendered
		total[Compared] += frame.Compared
		total[Mounted] += frame.Mounted
		total[Moved] += frame.Moved
		total[Restyled] += frame.Restyled
		total[LaidOut] += frame.LaidOut
		total[Painted] += frame.Painted
	}
	return total
}

// Allowance is what counts may grow by, on top of a half.
type Allowance map[Count]int

// Any allows a count to grow with the scene.
const Any = math.MaxInt32

// usual is for the levels of a deeper tree, and the cells of a longer number.
var usual = Allowance{Painted: 2 * scenes.Height, Allocations: 16, Bytes: 4096}

// ExpectFlat fails if a count of a scene at a hundred times its size is over one and a half times
// that at its smallest. Extra holds further allowances, by scene.
func ExpectFlat(t *testing.T, all []scenes.Scene, extra map[string]Allowance) {
	for _, s := range all {
		t.Run(s.Name, func(t *testing.T) {
			small, large := of(t, s, s.Size), of(t, s, 100*s.Size)
			for count, value := range large {
				if value-small[count]*3/2-usual[count] > extra[s.Name][count] {
					t.Errorf("%s: %d at %d %s, and %d at a hundred times that", count, small[count], s.Size, s.Unit, value)
				}
			}
		})
	}
}
