package edit

import (
	"fmt"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/tui"
)

// chips is the parts of a text that are each shown as a label, and edited as one character.
// They are in order, and never changed in place, so the history can share them.
type chips []tui.Range

// holding returns the chip that a byte is in.
func (c chips) holding(offset int) (chip tui.Range, ok bool) {
	i := sort.Search(len(c), func(i int) bool { return c[i].End > offset })
	if i == len(c) || c[i].Start > offset {
		return tui.Range{}, false
	}
	return c[i], true
}

// around returns the chip that has bytes on both sides of an offset.
func (c chips) around(offset int) (chip tui.Range, ok bool) {
	chip, ok = c.holding(offset)
	return chip, ok && chip.Start < offset
}

func (c chips) overlap(r tui.Range) bool {
	return slices.ContainsFunc(c, func(chip tui.Range) bool { return chip.Start < r.End && r.Start < chip.End })
}

// after returns the chips that a splice leaves whole, in their new places.
func (c chips) after(s Splice) (kept chips) {
	growth := s.Inserted - s.Removed
	for _, chip := range c {
		switch {
		case chip.End <= s.At:
			kept = append(kept, chip)
		case chip.Start >= s.At+s.Removed:
			kept = append(kept, tui.Range{Start: chip.Start + growth, End: chip.End + growth})
		}
	}
	return kept
}

// with returns the chips and some others, which are counted from an offset.
func (c chips) with(others []tui.Range, offset int) chips {
	all := slices.Clone(c)
	for _, chip := range others {
		all = append(all, tui.Range{Start: chip.Start + offset, End: chip.End + offset})
	}
	sort.Slice(all, func(i, j int) bool { return all[i].Start < all[j].Start })
	return all
}

// chipLabel says how much text a chip holds. Its spaces do not break, so that it stays on one row.
func chipLabel(text string) string {
	if lines := strings.Count(strings.TrimSuffix(text, "\n"), "\n") + 1; lines > 1 {
		return fmt.Sprintf("[Pasted\u00a0%d\u00a0lines]", lines)
	}
	return fmt.Sprintf("[Pasted\u00a0%d\u00a0chars]", utf8.RuneCountInString(text))
}
