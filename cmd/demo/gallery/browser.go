package gallery

import (
	"fmt"
	"sync"
)

// Browser shows a tree and a long list, side by side.
type Browser struct{ Log *journal }

type topic struct {
	name  string
	parts []topic
}

var topics = []topic{
	{"Compiler", []topic{{name: "Blocks"}, {name: "Flags"}, {name: "Hoists"}}},
	{"Renderer", []topic{{"Layout", []topic{{name: "Flex"}, {name: "Grid"}}}, {name: "Paint"}, {name: "Style"}}},
	{"Screen", []topic{{name: "Input"}, {name: "Output"}}},
}

func nameOf(t topic) string   { return t.name }
func partsOf(t topic) []topic { return t.parts }
func startsOpen(t topic) bool { return t.name != "Screen" }

var manyRows = sync.OnceValue(func() []int {
	rows := make([]int, 100_000)
	for i := range rows {
		rows[i] = i + 1
	}
	return rows
})

func rowName(n int) string { return fmt.Sprintf("Row %d of 100k", n) }
