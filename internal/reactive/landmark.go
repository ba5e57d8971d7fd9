package reactive

import (
	"runtime"
	"slices"
)

// Two rare questions depend on who is asking: whether a new reader of a computed
// value, or one that finds it stale, holds the tracking lock, and whether a write that
// re-triggers an effect comes from the frame itself. Both are answered by looking
// for a landmark, a known call, among the asker's callers.

//go:noinline
func whileTracking(fn func()) { fn() }

//go:noinline
func duringFrame(fn func()) { fn() }

var (
	trackingLandmark = landmarkOf(whileTracking)
	frameLandmark    = landmarkOf(duringFrame)
)

func landmarkOf(wrapper func(func())) uintptr {
	var pc [1]uintptr
	wrapper(func() { runtime.Callers(2, pc[:]) })
	return pc[0]
}

func calledWithin(landmark uintptr) bool {
	var pcs [32]uintptr
	for skip := 2; ; skip += len(pcs) {
		n := runtime.Callers(skip, pcs[:])
		if found := slices.Contains(pcs[:n], landmark); found || n < len(pcs) {
			return found
		}
	}
}
