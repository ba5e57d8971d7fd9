package edit

import "github.com/blocktui/blocktui/tui"

// Recall steps a buffer through texts that were entered before. What the user had
// typed, and any change to a recalled text, is kept until Forget.
type Recall struct {
	at     int // the index of the entry that shows, from 1; 0 is the user's own text
	drafts map[int]draft
}

type draft struct {
	text  string
	chips chips
}

// Older proposes the entry before the one that shows, and reports whether there is one. Entries has the oldest first.
func (r *Recall) Older(b *Buffer, entries []string) bool {
	to := min(r.at-1, len(entries))
	if r.at == 0 {
		to = len(entries)
	}
	if to > 0 {
		r.show(b, entries, to)
	}
	return to > 0
}

// Newer proposes the entry after the one that shows, or else the user's own text. It reports false if that shows already.
func (r *Recall) Newer(b *Buffer, entries []string) bool {
	switch {
	case r.at == 0:
		return false
	case r.at < len(entries):
		r.show(b, entries, r.at+1)
	default:
		r.show(b, entries, 0)
	}
	return true
}

// Forget makes whatever shows the user's own text.
func (r *Recall) Forget() { *r = Recall{} }

func (r *Recall) show(b *Buffer, entries []string, to int) {
	if r.drafts == nil {
		r.drafts = map[int]draft{}
	}
	r.drafts[r.at] = draft{b.text, b.chips}
	r.at = to
	next, seen := r.drafts[to]
	if !seen {
		next.text = b.conform(entries[to-1])
	}
	b.replace(other, tui.Range{End: len(b.text)}, next.text, next.chips...)
}
