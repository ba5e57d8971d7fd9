package style

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

const listSheet = `
	.list { overflow: auto; border: round var(--border) }
	.row { flex-direction: row; padding: 0 1; gap: 1 }
	.row:hover { background: var(--surface) }
	.row:nth-child(even) { background: var(--panel) }
	.row.on { background: var(--selection); color: var(--on-selection) }
	.on .label { font-weight: bold }`

func largeSheet(rules int) string {
	var sheet strings.Builder
	for i := range rules {
		fmt.Fprintf(&sheet, ".p%d > .c%[1]d:hover { padding: 1 2; border: round #%06[1]x; color: var(--text); flex: 1 }\n", i)
	}
	return sheet.String()
}

func BenchmarkParse(b *testing.B) {
	for _, rules := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(rules), func(b *testing.B) {
			source := largeSheet(rules)
			b.SetBytes(int64(len(source)))
			for b.Loop() {
				mustParse(b, source)
			}
		})
	}
}

func BenchmarkMount(b *testing.B) {
	for _, rows := range []int{5000, 50_000} {
		b.Run(fmt.Sprint(2*rows), func(b *testing.B) {
			for b.Loop() {
				newList(b, listSheet, rows)
			}
		})
	}
}

// BenchmarkChange makes one change among 100,000 elements and 10,000 rules.
func BenchmarkChange(b *testing.B) {
	p, list, rows := newList(b, listSheet+largeSheet(10_000), 50_000)
	row, extra := rows[len(rows)/2], newElement("box.row", nil)
	for _, c := range []struct {
		name   string
		change func(i int)
	}{
		{"class", func(i int) { row.SetClass([]string{"row", "row on"}[i%2]) }},
		{"state", func(i int) { row.SetState(Hover, i%2 == 0) }},
		{"append", func(int) { extra.Remove(); list.InsertAfter(&extra.Node, list.Last()) }},
		{"new inline style", func(i int) { row.SetInline(fmt.Sprint("width: ", i)) }},
		{"transition", func(i int) { row.SetInline([]string{"transition: 1s; left: 0", "transition: 1s; left: 99"}[i/50%2]) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				c.change(i)
				p.after(time.Second / 60)
			}
		})
	}
}
