package edit

import "strings"

// The history drops its oldest steps past either limit, but always keeps the newest.
const (
	maxSteps = 1000
	maxBytes = 8 << 20
)

// A step is an edit with all that undoing it needs.
type step struct {
	at                int
	removed, inserted string
	before, after     place
}

// A place is what a text has besides its bytes.
type place struct {
	Selection
	chips chips
}

func (s *step) size() int { return len(s.removed) + len(s.inserted) }

type history struct {
	steps []step
	done  int // the rest have been undone
	bytes int
}

// record notes an adopted edit, which continues the one before if nothing came between.
func (h *history) record(s step, a action, continues bool) {
	switch a {
	case undoing:
		h.done--
		return
	case redoing:
		h.done++
		return
	}
	h.forget(h.steps[h.done:])
	h.steps = h.steps[:h.done]
	h.bytes += s.size()
	// A substring would keep a whole old text alive.
	s.removed, s.inserted = strings.Clone(s.removed), strings.Clone(s.inserted)
	if !continues || h.done == 0 || !h.steps[h.done-1].absorb(s, a) {
		h.steps = append(h.steps, s)
	}
	for len(h.steps) > maxSteps || len(h.steps) > 1 && h.bytes > maxBytes {
		h.forget(h.steps[:1])
		h.steps = h.steps[1:]
	}
	h.done = len(h.steps)
}

func (h *history) forget(steps []step) {
	for i := range steps {
		h.bytes -= steps[i].size()
	}
	clear(steps)
}

// absorb adds the next step to s if a person would undo the two together: a
// typed word with the spaces after it, or a run of erasing.
func (s *step) absorb(next step, a action) bool {
	erases := a == erasing && s.inserted == "" && next.inserted == ""
	switch {
	case a == typing && next.removed == "" && next.at == s.at+len(s.inserted):
		if endsBlank(s.inserted) && !endsBlank(next.inserted) {
			return false
		}
		s.inserted += next.inserted
	case erases && next.at == s.at:
		s.removed += next.removed
	case erases && next.at+len(next.removed) == s.at:
		s.at, s.removed = next.at, next.removed+s.removed
	default:
		return false
	}
	s.after = next.after
	return true
}

func endsBlank(s string) bool { return strings.HasSuffix(s, " ") || strings.HasSuffix(s, "\n") }
