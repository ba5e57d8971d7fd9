package monitor

import "slices"

// historyLength is how many readings are kept: enough for a chart 300 cells wide.
const historyLength = 600

// History is a figure's latest readings, oldest first.
type History []float64

// With returns a new history that ends in value, since a display may still hold the old one.
func (h History) With(value float64) History {
	return append(slices.Clip(h.Tail(historyLength-1)), value)
}

// Tail returns at most the last n readings.
func (h History) Tail(n int) History { return h[max(len(h)-max(n, 0), 0):] }

// Now returns the last reading, or zero if there is none.
func (h History) Now() float64 {
	if len(h) == 0 {
		return 0
	}
	return h[len(h)-1]
}
