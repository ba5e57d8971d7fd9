package text

import (
	"slices"
	"strings"
)

// tallyStep is the bytes between two tallies of a paragraph whose tail changes.
const tallyStep = 256

// A tailCache lets a paragraph take a new end without looking at the rest again.
type tailCache struct {
	tallies []tally
	joined  strings.Builder // the shape's text, for as long as the runs only grow

	spareLines    []line
	spareSegments []segment
	work          Work // of the last change, for tests
}

// keepsItsHead reports whether other runs are best taken as a new tail. A single
// line that changes in place is better compared column by column.
func (p *Paragraph) keepsItsHead(old, runs []Run) bool {
	if p.detail != nil && p.detail.shared {
		return false
	}
	if p.hardLines() > 1 {
		return sharedBytes(old, runs) > 0
	}
	oldSize := sizeOf(old)
	wraps := p.cache() != nil && len(p.cache().wraps) > 0
	if sizeOf(runs) <= oldSize || !wraps && oldSize < tallyStep {
		return false
	}
	return sharedBytes(old, runs) > oldSize/2
}

// replaceTail shapes, measures and wraps only from where the runs differ from the old.
func (p *Paragraph) replaceTail(old, runs []Run) {
	d, cache := p.shaped(), p.needCache()
	if cache.tail == nil {
		cache.tail = &tailCache{}
	}
	tail := cache.tail
	joined, sameText, sameLook := tail.rejoin(d, old, runs, p.options)
	p.form = needsShape
	p.keep(runs)

	e := d.splice(joined, edit{at: sameText, oldEnd: len(d.text), end: len(joined)}, p.options.Metrics)
	tail.work = Work{Shaped: e.end - e.at}
	p.adopt(tail.measure(&d.shape, e.at))
	for i := range cache.wraps {
		w := &cache.wraps[i]
		w.kept = w.follow(&d.shape, e, &tail.spareLines)
		w.kept = min(w.kept, w.find(sameLook)+1)
		if w.kept > 0 && int(w.lines[w.kept-1].end) > sameLook {
			w.kept--
		}
		tail.work.Filled += len(tail.spareLines)
	}
}

// KeptLines returns how many lines at the top look as they did before a Set that replaced the tail.
func (p *Paragraph) KeptLines(width int) int {
	cache := p.cache()
	n := cache.indexOf(p.wrapWidth(width))
	if n < 0 {
		return 0
	}
	return cache.wraps[n].kept
}

// rejoin gives d the segments of the runs, and returns their text. Its first sameText
// bytes are those of d, and the first sameLook of them also keep their runs and styles.
func (t *tailCache) rejoin(d *detail, old, runs []Run, options Options) (joined string, sameText, sameLook int) {
	if len(runs) > 1 && !options.WhiteSpace.collapses() && onlyGrow(old, runs) {
		return t.extend(d, old, runs), len(d.text), len(d.text)
	}
	t.joined.Reset()
	oldSegments := d.segments
	joined, d.segments = options.join(runs, options.WhiteSpace, t.spareSegments[:0])
	t.spareSegments = oldSegments
	sameText = commonPrefix(d.text, joined)
	return joined, sameText, min(sameText, sameSegments(oldSegments, d.segments))
}

// onlyGrow reports whether runs are the old with more plain text in the last, or after it.
func onlyGrow(old, runs []Run) bool {
	last := len(old) - 1
	if len(runs) < len(old) || !slices.Equal(old[:last], runs[:last]) {
		return false
	}
	isANSI := func(run Run) bool { return run.ANSI }
	return !old[last].ANSI && !slices.ContainsFunc(runs[last:], isANSI) && strings.HasPrefix(runs[last].Text, old[last].Text)
}

// extend joins runs that only grow, and copies only what is new.
func (t *tailCache) extend(d *detail, old, runs []Run) string {
	if t.joined.Len() == 0 {
		t.joined.WriteString(d.text)
	}
	last := len(old) - 1
	t.joined.WriteString(runs[last].Text[len(old[last].Text):])
	d.segments[len(d.segments)-1].end = int32(t.joined.Len())
	for n := last + 1; n < len(runs); n++ {
		t.joined.WriteString(runs[n].Text)
		d.segments = append(d.segments, segment{end: int32(t.joined.Len()), run: int32(n)})
	}
	return t.joined.String()
}

// measure returns the tally of a whole shape whose marks are new from the given byte on.
func (t *tailCache) measure(sh *shape, changed int) (total tally) {
	for len(t.tallies) > 0 && int(t.tallies[len(t.tallies)-1].at) > changed {
		t.tallies = t.tallies[:len(t.tallies)-1]
	}
	if len(t.tallies) > 0 {
		total = t.tallies[len(t.tallies)-1]
	}
	for int(total.at)+tallyStep < len(sh.text) {
		total.advance(sh, int(total.at)+tallyStep)
		t.tallies = append(t.tallies, total)
	}
	total.advance(sh, len(sh.text))
	return total
}

// sharedBytes returns how much text two lists of runs start with in common.
func sharedBytes(old, runs []Run) (shared int) {
	for n := range min(len(old), len(runs)) {
		shared += commonPrefix(old[n].Text, runs[n].Text)
		if old[n] != runs[n] {
			break
		}
	}
	return shared
}

// sameSegments returns the byte up to which two lists of segments give the same runs and styles.
func sameSegments(old, now []segment) (same int) {
	for n := range min(len(old), len(now)) {
		if old[n].run != now[n].run || old[n].sgr != now[n].sgr {
			break
		}
		same = int(min(old[n].end, now[n].end))
		if old[n].end != now[n].end {
			break
		}
	}
	return same
}

// commonPrefix compares in blocks, which is many times faster than byte by byte.
func commonPrefix(a, b string) (size int) {
	shorter := min(len(a), len(b))
	if a[:shorter] == b[:shorter] {
		return shorter
	}
	const block = 128
	for size+block <= shorter && a[size:size+block] == b[size:size+block] {
		size += block
	}
	for a[size] == b[size] {
		size++
	}
	return size
}
