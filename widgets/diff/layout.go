package diff

import (
	"sort"

	"github.com/blocktui/blocktui/widgets/internal/patch"
)

// leastFolded is the fewest lines that are worth a fold, which takes a row itself.
const leastFolded = 2

// row is the lines of the document that stand side by side. One that is alone, or on both sides, is both.
type row struct{ left, right int32 }

// fold is a run of unchanged rows that can show as one.
type fold struct {
	first, end int
	open       bool
	saved      int // the rows that the folds before it take out
}

func (f fold) saves() int {
	if f.open {
		return 0
	}
	return f.end - f.first - 1
}

// layout is the rows of a document. An index counts them all, and a position counts those that show.
type layout struct {
	rows  []row
	rowOf []int32 // the index for each line
	folds []fold
	// The indexes that the keys stop at.
	hunks, files []int
}

func newLayout(doc *patch.Document, s shape) layout {
	l := layout{rows: make([]row, 0, len(doc.Lines)), rowOf: make([]int32, len(doc.Lines))}
	if doc.Fault != nil && doc.Fault.Line > 0 {
		l.hunks = []int{doc.Fault.Line - 1}
	}
	for at := 0; at < len(doc.Lines); {
		kind, end := doc.Lines[at].Kind, at+1
		switch kind {
		case patch.Title:
			l.files = append(l.files, len(l.rows))
		case patch.Header:
			l.hunks = append(l.hunks, len(l.rows))
		case patch.Context:
			end = doc.RunEnd(at, kind)
			l.foldContext(doc, at, end, s.context)
		case patch.Removed, patch.Added:
			end = doc.RunEnd(doc.RunEnd(at, patch.Removed), patch.Added)
			if len(l.hunks) == 0 { // two texts have no headers
				l.hunks = append(l.hunks, len(l.rows))
			}
		}
		if s.sideBySide && kind > patch.Context {
			l.addSides(doc, at, end)
		} else {
			l.addEach(at, end)
		}
		at = end
	}
	l.recount(0)
	return l
}

// foldContext folds what is far from a change in the unchanged lines that are added next.
// The change after a long run of them is a stop for the keys.
func (l *layout) foldContext(doc *patch.Document, at, end, context int) {
	hunk := &doc.Hunks[doc.Lines[at].Hunk]
	margin := context
	if context < 0 {
		margin = defaultContext
	}
	margin = min(margin, end-at)
	first, last := len(l.rows), len(l.rows)+end-at
	f := fold{first: first, end: last}
	if at > hunk.First {
		f.first += margin
	}
	if end < hunk.End {
		f.end -= margin
	}
	if f.end-f.first < leastFolded {
		return
	}
	if context >= 0 {
		l.folds = append(l.folds, f)
	}
	if end < hunk.End && at > hunk.First {
		l.hunks = append(l.hunks, last)
	}
}

func (l *layout) add(left, right int) {
	for _, line := range [...]int{left, right} {
		if line != patch.None {
			l.rowOf[line] = int32(len(l.rows))
		}
	}
	l.rows = append(l.rows, row{int32(left), int32(right)})
}

func (l *layout) addEach(at, end int) {
	for line := at; line < end; line++ {
		l.add(line, line)
	}
}

// addSides puts each removed line beside the added one that replaces it.
func (l *layout) addSides(doc *patch.Document, at, end int) {
	middle := doc.RunEnd(at, patch.Removed)
	for left, right := at, middle; left < middle || right < end; {
		switch {
		case left < middle && doc.Lines[left].Partner == patch.None:
			l.add(left, patch.None)
			left++
		case doc.Lines[right].Partner == patch.None:
			l.add(patch.None, right)
			right++
		default:
			l.add(left, right)
			left++
			right++
		}
	}
}

// recount follows the opening or closing of the folds from one on.
func (l *layout) recount(from int) {
	for i := max(from, 1); i < len(l.folds); i++ {
		l.folds[i].saved = l.folds[i-1].saved + l.folds[i-1].saves()
	}
}

// height returns how many rows show.
func (l *layout) height() int { return l.positionOf(len(l.rows)) }

// positionOf returns where a row shows, or the fold that hides it.
func (l *layout) positionOf(index int) int {
	before := sort.Search(len(l.folds), func(i int) bool { return l.folds[i].first > index })
	if before == 0 {
		return index
	}
	f := l.folds[before-1]
	return index - f.saved - min(f.saves(), index-f.first)
}

// at returns the row that shows at a position and, if a closed fold stands for it, which.
func (l *layout) at(position int) (index, closedFold int) {
	before := sort.Search(len(l.folds), func(i int) bool { return l.folds[i].first-l.folds[i].saved > position })
	if before == 0 {
		return position, patch.None
	}
	f := l.folds[before-1]
	if position+f.saved == f.first && !f.open {
		return f.first, before - 1
	}
	return position + f.saved + f.saves(), patch.None
}
