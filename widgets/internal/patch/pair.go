package patch

import "strings"

const (
	// lookahead is how many lines are tried as the partner of one.
	lookahead = 16
	// enoughAlike is how many equal bytes at an end settle that two lines are alike.
	enoughAlike = 200
)

// pair gives partners to the lines of each run of removed lines that added ones follow.
func (d *Document) pair() {
	for at := 0; at < len(d.Lines); {
		middle := d.RunEnd(at, Removed)
		end := d.RunEnd(middle, Added)
		if middle-at <= end-middle {
			d.pairRuns(at, middle, middle, end)
		} else {
			d.pairRuns(middle, end, at, middle)
		}
		at = max(end, at+1)
	}
}

// RunEnd returns the first line from an index on that is not of a kind.
func (d *Document) RunEnd(from int, kind Kind) int {
	for from < len(d.Lines) && d.Lines[from].Kind == kind {
		from++
	}
	return from
}

// pairRuns gives each line of the shorter run the most alike of the longer one, and keeps their order.
func (d *Document) pairRuns(short, shortEnd, long, longEnd int) {
	for ; short < shortEnd; short++ {
		spare := (longEnd - long) - (shortEnd - short)
		best, bestLikeness := long, 0
		for candidate := long; candidate <= long+min(spare, lookahead); candidate++ {
			if alike := likeness(d.Lines[short].Text, d.Lines[candidate].Text); alike > bestLikeness {
				best, bestLikeness = candidate, alike
			}
		}
		d.Lines[short].Partner = int32(best)
		d.Lines[best].Partner = int32(short)
		long = best + 1
	}
}

// likeness counts the bytes with which two lines both start and both end, apart from their indents.
func likeness(a, b string) int {
	a, b = strings.TrimSpace(a), strings.TrimSpace(b)
	most := min(len(a), len(b), enoughAlike)
	head, tail := 0, 0
	for head < most && a[head] == b[head] {
		head++
	}
	for tail < most && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head + tail
}
