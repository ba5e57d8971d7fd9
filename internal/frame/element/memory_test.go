package element

import (
	"image"
	"runtime"
	"testing"
)

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

// A mounted row may take 2 KiB, of which a quarter is for the patcher's records.
func TestARowOfTwoTextsTakesAtMost1536Bytes(t *testing.T) {
	const rows = 10_000
	tree := NewTree(20, 10, Options{})
	before := liveBytes()
	list := add(tree.Root(), "box", "flex: 1; overflow-y: auto", "")
	for range rows {
		row := add(list, "box", "flex: none; flex-direction: row; gap: 2", "")
		add(row, "text", "", "name")
		add(row, "text", "", "value")
	}
	tree.layOutNow()
	tree.HitTest(image.Point{})
	perRow := (liveBytes() - before) / rows
	runtime.KeepAlive(tree)
	t.Logf("%d bytes a row", perRow)
	if perRow > 1536 {
		t.Error("that is too many")
	}
}
