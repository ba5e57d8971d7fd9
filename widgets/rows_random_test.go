package widgets_test

import (
	"image"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// Whatever happens, the screen is a run of the rows, and the selected one is the value's.
func TestRowsStayTrueUnderRandomInput(t *testing.T) {
	for seed := range seeds.Count(t, 18) {
		random, kind := rand.New(rand.NewPCG(seed, 1)), seed%3
		items, index, key, sort := tui.NewRef(countTo(50)), tui.NewRef(0), tui.NewRef("0"), tui.NewRef(widgets.Sort{})
		columns := []widgets.Column[int]{{Title: "N", Align: widgets.AlignLeft}}
		app := tuitest.Start(t, tui.Func(func() tui.Node {
			return []tui.Node{
				&widgets.List[int]{Items: items.Get(), ItemKey: strconv.Itoa, Value: index.Get(), OnChange: index.Set},
				&widgets.Tree[int]{Items: items.Get(), Value: key.Get(), OnChange: key.Set},
				&widgets.Table[int]{
					Items: items.Get(), Columns: columns, ItemKey: strconv.Itoa,
					Value: index.Get(), OnChange: index.Set, Sort: sort.Get(), OnSortChange: sort.Set,
				},
			}[kind]
		}), 8, 6, noScrollbars)
		for step := range 150 {
			disturbRows(app, random, items)
			order, rows := slices.Clone(items.Get()), app.Rows()
			if kind == 2 {
				rows = rows[1:]
			}
			if sort.Get().Column != "" {
				slices.Sort(order)
			}
			if sort.Get().Descending {
				slices.Reverse(order)
			}
			shown, want := numbersIn(strings.Join(rows, " ")), min(len(rows), len(order))
			if len(shown) != want || want > 0 && !slices.Equal(shown, order[slices.Index(order, shown[0]):][:want]) {
				t.Fatalf("seed %d, step %d: the rows are %v, but the screen is\n%s", seed, step, order, app)
			}
			for _, row := range app.FindAll(".selected") {
				value := key.Get()
				if kind != 1 {
					value = strconv.Itoa(items.Get()[index.Get()])
				}
				// A tree keeps a key that is not among its rows, and has another row stand in.
				if slices.Contains(order, numbersIn(value)[0]) && strings.TrimSpace(row.Text) != value {
					t.Fatalf("seed %d, step %d: %q is selected, but the value is %s", seed, step, row.Text, value)
				}
			}
		}
	}
}

func numbersIn(text string) (numbers []int) {
	for _, field := range strings.Fields(text) {
		n, _ := strconv.Atoi(field)
		numbers = append(numbers, n)
	}
	return numbers
}

func disturbRows(app *tuitest.App, random *rand.Rand, items *tui.Ref[[]int]) {
	switch at := image.Pt(random.IntN(8), random.IntN(6)); random.IntN(8) {
	case 0:
		app.Do(func() { items.Set(random.Perm(random.IntN(4) * random.IntN(30))) })
	case 1:
		app.Resize(8, 2+random.IntN(12))
	case 2:
		app.Wheel(at, random.IntN(7)-3)
	case 3:
		app.Click(at)
	default:
		app.Press(strings.Fields("up down j k pageup pagedown home end s r enter")[random.IntN(11)])
	}
}
