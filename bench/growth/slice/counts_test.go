package main

import (
	"testing"

	"github.com/blocktui/blocktui/bench/growth/counts"
)

func TestAKeyCostsWhatChanged(t *testing.T) {
	counts.ExpectFlat(t, all, map[string]counts.Allowance{
		// Rows that change places are matched by key, which takes memory for each.
		"row-swap":   {counts.Allocations: 100, counts.Bytes: counts.Any},
		"row-insert": {counts.Bytes: counts.Any},
		// Only the long document has a spacer for the blocks that are not mounted.
		"markdown": {counts.Restyled: 1, counts.LaidOut: 1, counts.Allocations: 100},
		// The new value is one string, of a megabyte.
		"long-line": {counts.Bytes: 1 << 20},
	})
}
