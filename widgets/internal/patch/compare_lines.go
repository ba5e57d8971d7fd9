package patch

import (
	"slices"
	"sort"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// searchDepth is how many changed lines go-udiff finds exactly. Past that it calls
// the whole middle changed, so long texts are given to it in pieces.
const searchDepth = 100

// version is the lines of a text that the other text has too. Only those can be unchanged.
type version struct {
	lines   []string
	indexes []int  // of each in the text
	changed []bool // for each line of the text
}

// occurrences counts a line in both texts.
type occurrences struct{ old, new int }

// anchor is a line that each text has once, by its places in the two versions.
type anchor struct{ old, new int }

// changedLines reports which lines of the old text were removed, and which of the new were added.
func changedLines(oldLines, newLines []string) (removed, added []bool) {
	counts := make(map[string]occurrences, len(oldLines))
	for _, line := range oldLines {
		counts[line] = occurrences{old: counts[line].old + 1}
	}
	for _, line := range newLines {
		if count, shared := counts[line]; shared {
			counts[line] = occurrences{count.old, count.new + 1}
		}
	}
	before, after := sharedLines(oldLines, counts), sharedLines(newLines, counts)
	if diffs := lcs.DiffLines(before.lines, after.lines); size(diffs...) < searchDepth {
		for _, d := range diffs {
			markChanged(before, after, d)
		}
		return before.changed, after.changed
	}
	var from anchor
	for _, to := range append(anchors(before, after, counts), anchor{len(before.lines), len(after.lines)}) {
		compareRange(before, after, lcs.Diff{Start: from.old, End: to.old, ReplStart: from.new, ReplEnd: to.new})
		from = anchor{to.old + 1, to.new + 1}
	}
	return before.changed, after.changed
}

func sharedLines(lines []string, counts map[string]occurrences) *version {
	v := &version{changed: make([]bool, len(lines))}
	for i, line := range lines {
		if counts[line].new == 0 {
			v.changed[i] = true
			continue
		}
		v.lines = append(v.lines, line)
		v.indexes = append(v.indexes, i)
	}
	return v
}

func size(diffs ...lcs.Diff) (lines int) {
	for _, d := range diffs {
		lines += d.End - d.Start + d.ReplEnd - d.ReplStart
	}
	return lines
}

func markChanged(before, after *version, d lcs.Diff) {
	for _, index := range before.indexes[d.Start:d.End] {
		before.changed[index] = true
	}
	for _, index := range after.indexes[d.ReplStart:d.ReplEnd] {
		after.changed[index] = true
	}
}

// compareRange marks the changes in a part of the versions. What one search gives up on gets another.
func compareRange(before, after *version, whole lcs.Diff) {
	if whole.Start == whole.End || whole.ReplStart == whole.ReplEnd {
		markChanged(before, after, whole)
		return
	}
	diffs := lcs.DiffLines(before.lines[whole.Start:whole.End], after.lines[whole.ReplStart:whole.ReplEnd])
	gaveUp := size(diffs...) >= searchDepth
	for _, d := range diffs {
		d = lcs.Diff{
			Start: whole.Start + d.Start, End: whole.Start + d.End,
			ReplStart: whole.ReplStart + d.ReplStart, ReplEnd: whole.ReplStart + d.ReplEnd,
		}
		if gaveUp && d != whole {
			compareRange(before, after, d)
		} else {
			markChanged(before, after, d)
		}
	}
}

// anchors returns the most lines that are unique and in the same order in both versions, as patience diff does.
func anchors(before, after *version, counts map[string]occurrences) []anchor {
	placeInNew := map[string]int{}
	for place, line := range after.lines {
		if counts[line] == (occurrences{1, 1}) {
			placeInNew[line] = place
		}
	}
	type link struct {
		anchor
		previous *link
	}
	var ends []*link // of the best chain of each length
	for place, line := range before.lines {
		newPlace, unique := placeInNew[line]
		if !unique {
			continue
		}
		length := sort.Search(len(ends), func(i int) bool { return ends[i].new > newPlace })
		next := &link{anchor: anchor{place, newPlace}}
		if length > 0 {
			next.previous = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, nil)
		}
		ends[length] = next
	}
	if len(ends) == 0 {
		return nil
	}
	chain := make([]anchor, 0, len(ends)+1)
	for at := ends[len(ends)-1]; at != nil; at = at.previous {
		chain = append(chain, at.anchor)
	}
	slices.Reverse(chain)
	return chain
}
