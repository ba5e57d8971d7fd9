package monitor

// historyLength is how many readings are kept: enough for a chart 300 cells wide.
const historyLength = 600

// History is a figure's latest readings, oldest first.
type History []float64

// with returns the history after one more reading. It overwrites none, since a display may still hold h.
func (h History) with(value float64) History {
	return append(h[max(len(h)+1-historyLength, 0):], value)
}

// Now returns the last reading, or zero if there is none.
func (h History) Now() float64 {
	if len(h) == 0 {
		return 0
	}
	return h[len(h)-1]
}
