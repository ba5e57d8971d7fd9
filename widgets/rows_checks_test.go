package widgets_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestKeysCheckSeveralRows(t *testing.T) {
	eachBoard(t, "a,b,ab,d", func(t *testing.T, b *board) {
		b.multiple = true
		app := b.start(t, 4)
		app.Press("space", "down", "shift+down", "shift+down", "shift+down", "shift+up")
		b.expect(t, app, "[x] a", "[x] b", "[x] ab", "[ ] d")
		expectEqual(t, len(app.FindAll(".checked")), 3)
		app.Press("space")
		b.expectChecked(t, "0 1")
		app.Press("esc")
		b.expect(t, app, "[ ] a", "[ ] b", "[ ] ab", "[ ] d")

		app.Do(func() {
			b.checked.Set([]string{"3", "gone"})
			b.filter.Set("a")
		})
		app.Press("ctrl+a")
		b.expectChecked(t, "0 2 3 gone")
		expectEqual(t, fmt.Sprint(b.rows.CheckedItems()), "[{0 a 0} {2 ab 0} {3 d 0}]")
		app.Press("ctrl+a")
		b.expectChecked(t, "3 gone")
	})
}

func TestAParentMayRefuseACheck(t *testing.T) {
	eachBoard(t, "a,b", func(t *testing.T, b *board) {
		b.multiple, b.refuses = true, "0"
		app := b.start(t, 2)
		app.Press("space", "down", "space")
		b.expect(t, app, "[ ] a", "[x] b")
	})
}

func TestAClickOnTheMarkChecksAndNeverActivates(t *testing.T) {
	escapes := 0
	list := &widgets.List[string]{Items: []string{"a", "b"}, Multiple: true, OnActivate: func(string) { t.Error("activated") }}
	app := tuitest.Start(t, tui.Box(list).Bind("esc", "", func() { escapes++ }), 10, 2)
	for range 3 {
		app.Click(image.Pt(1, 1))
	}
	app.Click(image.Pt(4, 0))
	app.Expect("[ ] a", "[x] b")
	app.Press("esc", "esc")
	expectEqual(t, escapes, 1)
}

func TestCtrlAndShiftClicksCheck(t *testing.T) {
	eachBoard(t, "a,b,c,d,e,f", func(t *testing.T, b *board) {
		b.multiple = true
		config := tui.Configure()
		config.Width, config.Height = 24, 8
		a := app.New(b.view(), nil, config)
		a.Start()
		defer a.Close()
		click := func(row int, held tcell.ModMask) {
			if b.kind == "table" {
				row++
			}
			a.Handle([]tcell.Event{tcell.NewEventMouse(9, row, tcell.Button1, held), tcell.NewEventMouse(9, row, 0, held)})
		}
		click(5, tcell.ModCtrl)
		click(3, 0)
		click(1, tcell.ModShift)
		b.expectChecked(t, "1 2 3 5")
	})
}

func TestACheckBuildsOneRow(t *testing.T) {
	app := tuitest.Start(t, &widgets.Table[int]{Items: countTo(1000), Multiple: true}, 20, 20)
	app.Press("space")
	expectEqual(t, app.Stats().Rendered, 2)
}
