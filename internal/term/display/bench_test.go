package display

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func BenchmarkDraw(b *testing.B) {
	const width, height = 200, 60
	lines := logLines(0, 2*height)
	one, all := frameOf(width, lines[:height]...), frameOf(width, lines[height:]...)
	changed := frameOf(width, lines[:height]...)
	changed.Grid.Row(5)[3].Text = "x"
	changed.Damage = []cell.Span{{Y: 5, End: 4}}
	back := &cell.Frame{Grid: one.Grid, Damage: changed.Damage}
	up := frameOf(width, lines[1:height+1]...)
	up.Shifts, up.Damage = []cell.Shift{{Area: image.Rect(0, 0, width, height), Lines: 1}}, up.Damage[height-1:]
	down := &cell.Frame{Grid: one.Grid, Shifts: []cell.Shift{{Area: up.Shifts[0].Area, Lines: -1}}, Damage: one.Damage[:1]}

	for name, frames := range map[string][2]*cell.Frame{"one": {changed, back}, "all": {all, one}, "scroll": {up, down}} {
		b.Run(name, func(b *testing.B) {
			r := start(b, width, height, false)
			r.draw(one)
			b.ReportAllocs()
			bytes := 0
			for i := 0; b.Loop(); i++ {
				r.Draw(frames[i%2])
				bytes += len(r.Flush())
			}
			b.ReportMetric(float64(bytes)/float64(b.N), "bytes/frame")
		})
	}
}
