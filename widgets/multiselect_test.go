package widgets_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestMultiSelectTicksAndFilters(t *testing.T) {
	cities := tui.NewRef([]string{"Lima", "São Paulo", "Oslo", "Osaka"})
	value := tui.NewRef([]string{"Atlantis", "Oslo"})
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.MultiSelect[string]{Items: cities.Get(), Value: value.Get(), OnChange: value.Set}
	}), 24, 6)
	expect := func(want ...string) {
		t.Helper()
		if !slices.Equal(value.Get(), want) {
			t.Errorf("the value is %q, want %q", value.Get(), want)
		}
	}
	app.Press("space")
	app.Expect("[x] Lima", "[ ] São Paulo", "[x] Oslo", "[ ] Osaka", "2 of 4 chosen")
	expect("Lima", "Oslo", "Atlantis")
	app.Type("SAOP")
	app.Expect("[ ] São Paulo", "› SAOP  2 of 4 chosen")
	app.Press("enter", "down", "space")
	expect("Lima", "São Paulo", "Atlantis")
	app.Type("osx ")
	app.Expect("› osx  No matches")
	app.Press("backspace", "ctrl+a")
	expect("Lima", "São Paulo", "Oslo", "Osaka", "Atlantis")
	app.Press("esc", "ctrl+a")
	app.Click(app.Locate("Osaka"))
	expect("Osaka", "Atlantis")
	app.Do(func() { cities.Set([]string{"Atlantis"}) })
	app.Expect("[x] Atlantis", "1 of 1 chosen")
	app.Do(func() { cities.Set(nil) })
	app.Press("space", "down", "ctrl+a")
	app.Expect("0 of 0 chosen")
}

func TestMultiSelectInAForm(t *testing.T) {
	submits := 0
	one := func(items []any) error {
		if len(items) > 1 {
			return errors.New("only one")
		}
		return nil
	}
	items := []any{[]int{1}, []int{2}} // which == cannot compare
	app := tuitest.Start(t, &widgets.Form{OnSubmit: func() { submits++ }, Content: &widgets.Field{
		Required: true, Content: &widgets.MultiSelect[any]{Items: items, Validate: one},
	}}, 20, 4)
	app.Press("enter")
	app.Expect("[ ] [1]", "[ ] [2]", "0 of 2 chosen", "✗ Required")
	app.Press("ctrl+a", "enter")
	app.Expect("[x] [1]", "[x] [2]", "2 of 2 chosen", "✗ only one")
	app.Press("space", "enter")
	if submits != 1 {
		t.Errorf("%d submits", submits)
	}
}

func TestATickCostsTheSameAmongAnyNumberOfItems(t *testing.T) {
	tick := func(count int) (tui.Stats, int) {
		var value tui.Ref[[]int]
		reads := 0
		items, text := countTo(count), countedText(&reads)
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			return &widgets.MultiSelect[int]{Items: items, Text: text, Value: value.Get(), OnChange: value.Set}
		}), 30, 12)
		app.Press("space", "down")
		reads = 0
		app.Press("space")
		return app.Stats(), reads
	}
	few, fewReads := tick(1000)
	many, manyReads := tick(100_000)
	if few != many || fewReads != manyReads || few.Painted > 60 || few.Rendered > 3 {
		t.Errorf("a tick costs\n%+v and %d reads among 1,000, and\n%+v and %d among 100,000", few, fewReads, many, manyReads)
	}
}
