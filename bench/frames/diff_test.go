package frames

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/widgets/diff"
)

var diffLengths = []int{1000, 100_000, 1_000_000}

// patchOf returns a patch of so many lines: files of 100, with hunks of 14.
func patchOf(lines int) string {
	var patch strings.Builder
	for file := range lines / 100 {
		fmt.Fprintf(&patch, "--- a/file%05d.go\n+++ b/file%05[1]d.go\n", file)
		for hunk := range 7 {
			fmt.Fprintf(&patch, "@@ -%d,12 +%[1]d,12 @@ func run() error {\n", 100+40*hunk)
			context := strings.Repeat(" \ttotal += weigh(items[i], \"kg\") // as measured\n", 5)
			fmt.Fprintf(&patch, "%s-\tlimit := retries * %d\n+\tlimit := attempts * %[2]d\n%[1]s \t}\n", context, hunk)
		}
	}
	return patch.String()
}

// BenchmarkDiffStep scrolls by a line, to and fro over 800 lines in the middle of a patch.
func BenchmarkDiffStep(b *testing.B) {
	for _, lines := range diffLengths {
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			viewer := &diff.Diff{Patch: patchOf(lines)}
			rig := start(b, viewer, app.Config{})
			rig.Do(func() {
				for range lines/200 - 5 {
					viewer.NextFile()
				}
			})
			keys := [][]tcell.Event{{tcell.NewEventKey(tcell.KeyDown, 0, 0)}, {tcell.NewEventKey(tcell.KeyUp, 0, 0)}}
			steps := 0
			measure(b, func() {
				rig.Handle(keys[steps/800%2])
				steps++
			})
			if rig.Stats().Mounted == 0 {
				b.Fatal("the last step brought no row into view")
			}
		})
	}
}

// BenchmarkDiffOpen reads a patch and draws its first frame.
func BenchmarkDiffOpen(b *testing.B) {
	for _, lines := range diffLengths {
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			patch := patchOf(lines)
			measure(b, func() {
				rig := NewRig(&diff.Diff{Patch: patch}, app.Config{})
				rig.Start()
				if err := rig.Close(); err != nil {
					b.Fatal(err)
				}
			})
		})
	}
}
