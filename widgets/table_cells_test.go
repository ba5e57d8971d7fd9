package widgets_test

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestNaturalOrder(t *testing.T) {
	want := []string{"", "1.9", "1.10", "a", "file", "File2", "file09", "file10", "file10b", "file99999999999999999999", "fileA"}
	items := slices.Clone(want)
	slices.Reverse(items)
	table := &widgets.Table[string]{
		Items: items, Columns: []widgets.Column[string]{{Title: "Name", Natural: true}}, Sort: widgets.Sort{Column: "Name"},
	}
	tuitest.Start(t, table, 20, 3)
	for position, name := range table.All() {
		expectEqual(t, name, want[position])
	}
}

var wideRows = [][]string{{"one", "aaaaaaaa", "bbbbbbbb", "cccccccc"}, {"two", "接続接続", "eeeeeeee", "ffffffff"}}

func TestFixedColumnsStayInView(t *testing.T) {
	for _, cell := range []tui.Slot[widgets.TableCell[[]string]]{nil, func(widgets.TableCell[[]string]) tui.Node { return nil }} {
		table := &widgets.Table[[]string]{Items: wideRows, FixedColumns: 1, Multiple: true, Cell: cell}
		app := tuitest.Start(t, table, 22, 3, noScrollbars)
		app.Expect(
			"    1    2         3",
			"[ ] one  aaaaaaaa  bbb",
			"[ ] two  接続接続  eee",
		)
		app.Press("right")
		app.Click(image.Pt(1, 2))
		app.Expect(
			"    1      3         4",
			"[ ] one    bbbbbbbb  c",
			"[x] two    eeeeeeee  f",
		)
		app.Click(app.Locate("3"))
		app.Click(app.Locate("3"))
		expectEqual(t, table.At(0)[0], "two")
		app.Resize(12, 3) // too narrow to hold any column in place
		app.Press("right", "right", "right")
		app.Locate("ffffffff")
	}
}

func TestTheCellCursorScrollsClearOfFixedColumns(t *testing.T) {
	var column tui.Ref[int]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Table[[]string]{
			Items: wideRows, FixedColumns: 1, CellCursor: true, SelectedColumn: column.Get(), OnSelectedColumnChange: column.Set,
		}
	}), 18, 3, noScrollbars)
	app.Press("right", "right", "right", "right", "down")
	app.Expect("1         4", "one  bbb  cccccccc", "two  eee  ffffffff")
	expectEqual(t, app.Find(".current").Text, "ffffffff")
	app.Press("left")
	app.Expect("1    3         4", "one  bbbbbbbb  ccc", "two  eeeeeeee  fff")
	app.Click(app.Locate("one"))
	expectEqual(t, column.Get(), 0)
	app.Click(app.Locate("fff"))
	expectEqual(t, column.Get(), 3)
	app.Do(func() { column.Set(1) })
	expectEqual(t, app.Find(".current").Text, "接続接続")
}

// startEditable shows the planets by their moons, which can be edited.
func startEditable(t *testing.T) (app *tuitest.App, items *tui.ListRef[planet], heard *[]string) {
	items, heard = new(tui.ListRef[planet]), new([]string)
	items.Set(planets[1:4])
	table := &widgets.Table[planet]{
		Source: items, ItemKey: planetName, Sort: widgets.Sort{Column: "Moons"},
		Columns: []widgets.Column[planet]{{Title: "Name"}, {Title: "Moons", Editable: true, Validate: func(text string) error {
			if _, err := strconv.Atoi(text); err != nil {
				return errors.New("Not a number")
			}
			return nil
		}}},
		OnActivate: func(p planet) { *heard = append(*heard, p.Name) },
		OnEdit: func(edit widgets.CellEdit[planet]) {
			*heard = append(*heard, edit.Item.Name+"."+edit.Column+"="+edit.Text)
			edit.Item.Moons, _ = strconv.Atoi(edit.Text)
			items.SetAt(edit.Index, edit.Item)
		},
	}
	return tuitest.Start(t, table, 20, 5, noScrollbars), items, heard
}

func TestACellIsEditedInPlace(t *testing.T) {
	app, _, heard := startEditable(t)
	app.Press("enter", "right", "enter", "s", "enter", "down")
	app.Expect(
		"Name    ▲ Moons",
		"Venus   0s",
		"Earth         1",
		"Mars          2",
		"Not a number",
	)
	app.Press("backspace", "7", "enter")
	app.Expect("Name    ▲ Moons", "Earth         1", "Mars          2", "Venus         7")
	app.Press("f2", "9", "esc", "enter", "enter", "up", "enter", "0", "up")
	app.Expect("Name    ▲ Moons", "Earth         1", "Venus         7", "Mars         20")
	expectEqual(t, strings.Join(*heard, " "), "Venus Venus.Moons=07 Mars.Moons=20")
}

func TestAnEditStaysWithItsItem(t *testing.T) {
	app, items, heard := startEditable(t)
	app.Click(image.Pt(12, 2))
	app.Click(image.Pt(12, 2))
	app.Type("5")
	app.Do(func() { items.Insert(0, planet{"Ceres", 0}) })
	app.Type("0")
	app.Click(app.Locate("Mars"))
	expectEqual(t, fmt.Sprint(*heard), "[Earth.Moons=150]")

	app.Press("right", "enter", "1")
	app.Do(func() { items.Delete(3, 4) })
	app.Press("home")
	expectSelectedRow(t, app, "Ceres 0")
	expectEqual(t, len(*heard), 1)
}
