package widgets_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func markedMatches(app *tuitest.App) string {
	var marked []string
	for _, match := range app.FindAll(".find-match") {
		marked = append(marked, match.Text)
	}
	return strings.Join(marked, " ")
}

func TestAFilterShowsAndMarksItsMatches(t *testing.T) {
	eachBoard(t, "Lima,São Paulo,ΟΔΌΣ,Sa\u0303o Tome\u0301", func(t *testing.T, b *board) {
		app := b.start(t, 4)
		app.Do(func() { b.filter.Set("sao") })
		b.expectSelected(t, app, "São Paulo")
		expectEqual(t, markedMatches(app), "São Sa\u0303o")
		expectEqual(t, b.count.Get(), 2)
		if style := app.StyleAt(app.Locate("São")); !strings.Contains(style, "underline") {
			t.Errorf("the match in the selected row is %q", style)
		}
		app.Do(func() { b.filter.Set(" TOMÉ  sao") })
		b.expect(t, app, "Sa\u0303o Tome\u0301")
		app.Do(func() { b.filter.Set("οδος") })
		b.expectSelected(t, app, "ΟΔΌΣ")
		app.Do(func() { b.filter.Set("nowhere") })
		b.expect(t, app)
		expectEqual(t, b.key.Get(), "")
		app.Press("down", "enter", "end")
		app.Do(func() { b.filter.Set("") })
		b.expectSelected(t, app, "ΟΔΌΣ")
		expectEqual(t, b.count.Get(), 4)
	})
}

func TestKeepFollowsTheRefsThatItReads(t *testing.T) {
	eachBoard(t, "a,bb,c,dd", func(t *testing.T, b *board) {
		var onlyLong tui.Ref[bool]
		b.where = func(s share) bool { return len(s.Name) > 1 || !onlyLong.Get() }
		app := b.start(t, 4)
		app.Press("down", "down")
		app.Do(func() { onlyLong.Set(true) })
		b.expect(t, app, "bb", "dd")
		b.expectSelected(t, app, "dd")
		app.Do(func() { b.shares.SetAt(1, share{ID: 1, Name: "b"}) })
		b.expect(t, app, "dd")
		app.Do(func() { onlyLong.Set(false) })
		b.expect(t, app, "a", "b", "c", "dd")
	})
}

func TestAWriteThatKeepReadsIsAnsweredOnce(t *testing.T) {
	var most tui.Ref[int]
	var counts []int
	list := &widgets.List[int]{
		Items: countTo(2000), Where: func(n int) bool { return n <= most.Get() },
		OnCount: func(n int) { counts = append(counts, n) },
	}
	app := tuitest.Start(t, list, 10, 3)
	app.Do(func() { most.Set(1499) })
	expectEqual(t, fmt.Sprint(counts), "[1 1500]")
}

func TestATablesFilterLooksInEveryColumn(t *testing.T) {
	table := &widgets.Table[planet]{Items: planets, Filter: "2 ar", Cell: func(c widgets.TableCell[planet]) tui.Node {
		return tui.If(c.Column == "Name", c.Marked(strings.ToUpper(c.Text)))
	}}
	app := tuitest.Start(t, table, 20, 3)
	app.Expect("Name       Moons", "MARS           2")
	expectEqual(t, markedMatches(app), "AR 2")
}

func TestAFilterLooksAtNoMoreRowsThanItMust(t *testing.T) {
	reads, filter, key := 0, tui.NewRef("77"), tui.NewRef("")
	items, text := countTo(5000), countedText(&reads)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Table[int]{
			Items: items, Columns: []widgets.Column[int]{{Title: "N", Text: text, Width: 9}},
			Filter: filter.Get(), SelectedKey: key.Get(), OnSelectedKeyChange: key.Set,
		}
	}), 20, 5)
	reads = 0
	app.Press("down")
	app.Do(func() { filter.Set("777") })
	if reads > 130 {
		t.Errorf("a step and a longer filter read %d cells", reads)
	}
}

func TestEveryFilterIgnoresCaseAccentsAndForm(t *testing.T) {
	for item, typed := range map[string]string{
		"São": "sao", "Cafe\u0301": "CAFÉ", "ΟΔΌΣ": "οδος", "\u1112\u1161\u11ab": "한",
	} {
		chosen := ""
		palette := &widgets.CommandPalette{Open: true, Commands: []widgets.Command{
			{Title: "x"}, {Title: item, Run: func() { chosen = item }},
		}}
		selector := &widgets.Select[string]{Items: []string{"x", item}, OnChange: func(s string) { chosen = s }}
		for _, widget := range []tui.Node{palette, selector} {
			chosen = ""
			app := tuitest.Start(t, widget, 30, 10)
			app.Type(typed + "\n")
			if chosen != item {
				t.Errorf("%T: %q chose %q", widget, typed, chosen)
			}
		}
	}
}
