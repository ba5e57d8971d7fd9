package ui

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/widgets"
)

var columns = []widgets.Column[results.Test]{
	{Title: "Status", Width: 8, Text: statusText, Class: statusClass, Compare: byStatus, Align: widgets.AlignLeft},
	{Title: "Test", Flex: 5, Text: results.Test.Title, Natural: true},
	{Title: "Package", Flex: 2, Text: packageText, Compare: byPackage},
	{Title: "Time", Width: 8, Text: timeText, Compare: byTime, Descending: true, Align: widgets.AlignRight},
}

func statusText(t results.Test) string  { return t.Status.String() }
func statusClass(t results.Test) string { return classOf(t.Status) }

func byStatus(a, b results.Test) int  { return cmp.Compare(a.Status, b.Status) }
func byPackage(a, b results.Test) int { return cmp.Compare(a.Package, b.Package) }
func byTime(a, b results.Test) int    { return cmp.Compare(a.Elapsed, b.Elapsed) }

// packageText is the last two elements of the path, since its start is the same in every row.
func packageText(t results.Test) string {
	elements := strings.Split(t.Package, "/")
	return strings.Join(elements[max(len(elements)-2, 0):], "/")
}

func timeText(t results.Test) string {
	if t.Elapsed == 0 {
		return ""
	}
	return fmt.Sprintf("%.2fs", t.Elapsed.Seconds())
}
