package scenes

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// newTree is a tree of folders that each hold three files. Space opens and closes the first.
func newTree(rows int) tui.Node {
	folders := make([]string, rows)
	for i := range folders {
		folders[i] = fmt.Sprint("folder ", i)
	}
	return &widgets.Tree[string]{Items: folders, Children: func(name string) []string {
		if strings.HasPrefix(name, "folder") {
			return []string{"go.mod", "main.go", "main_test.go"}
		}
		return nil
	}}
}

// newLog is a full, wrapped log that follows its end, and gets one more line.
func newLog(lines int) tui.Node {
	buffer, written := &widgets.LogBuffer{Max: lines}, 0
	write := func() {
		fmt.Fprintln(buffer, "request", written, strings.Repeat("served from the cache, ", written%10))
		written++
	}
	for range lines {
		write()
	}
	return tui.Use(&widgets.Log{Buffer: buffer, Wrap: true}).Bind("x", "", write)
}
