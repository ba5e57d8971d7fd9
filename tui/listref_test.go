package tui_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func itemsOf[T any](list *tui.ListRef[T]) (items []T) {
	for _, item := range list.All() {
		items = append(items, item)
	}
	return items
}

// editor makes the same random edits to a list and to a slice. New items are numbers that neither has had.
type editor struct {
	*rand.Rand
	list *tui.ListRef[int]
	want []int
	last int
}

func (e *editor) fresh(n int) (items []int) {
	for range n {
		e.last++
		items = append(items, e.last)
	}
	return items
}

func (e *editor) edit() {
	length := len(e.want)
	i, j := e.IntN(max(length, 1)), e.IntN(max(length, 1))
	switch kind := e.IntN(14); {
	case length == 0 || kind < 3 && length < 150:
		items, at := e.fresh(1+e.IntN(1+e.IntN(80))), e.IntN(length+1)
		e.list.Insert(at, items...)
		e.want = slices.Insert(e.want, at, items...)
	case kind < 5:
		j = min(i+1+e.IntN(1+e.IntN(90)), length)
		e.list.Delete(i, j)
		e.want = slices.Delete(e.want, i, j)
	case kind < 7:
		e.want[i] = e.fresh(1)[0]
		e.list.SetAt(i, e.want[i])
	case kind < 9:
		e.list.Swap(i, j)
		e.want[i], e.want[j] = e.want[j], e.want[i]
	case kind < 10: // a swap by hand
		e.want[i], e.want[j] = e.want[j], e.want[i]
		e.list.SetAt(i, e.want[i])
		e.list.SetAt(j, e.want[j])
	case kind < 13:
		e.list.Move(i, j)
		item := e.want[i]
		e.want = slices.Insert(slices.Delete(e.want, i, i+1), j, item)
	default:
		e.Shuffle(length, func(i, j int) { e.want[i], e.want[j] = e.want[j], e.want[i] })
		e.want = append(e.want[:length-length/4], e.fresh(2)...)
		e.list.Set(e.want)
	}
}

// tracked counts its live instances, and shows the item that it was mounted for.
type tracked struct {
	Item  int
	Live  *int
	first int
}

func (c *tracked) Setup(ctx *tui.Context) {
	c.first = c.Item
	*c.Live++
	ctx.OnUnmounted(func() { *c.Live-- })
}

func (c *tracked) Render() tui.Node { return tui.Span(fmt.Sprint(c.first, " ")) }

// numbersPage has rows of every shape: empty ones, several elements, components, and some that show their index.
type numbersPage struct {
	list   *tui.ListRef[int]
	chosen *tui.Ref[int]
	follow bool
	live   int
}

func (p *numbersPage) row(item int, index func() int) tui.Node {
	var content tui.Node
	switch {
	case tui.Holds(p.chosen, item%7):
		content = tui.Group(tui.Span("<"), tui.Span("> "))
	case item%5 == 0:
		content = tui.Span(fmt.Sprint("#", index(), " "))
	case item%5 > 1:
		content = &tracked{Item: item, Live: &p.live}
	}
	return tui.Use(tui.Group(content)).Key(fmt.Sprint(item))
}

func (p *numbersPage) Render() tui.Node {
	rows := tui.ForList(p.list, p.row)
	if !p.follow {
		rows = tui.For(itemsOf(p.list), func(item, i int) tui.Node { return p.row(item, func() int { return i }) })
	}
	return tui.Text("", tui.Span("["), rows, tui.Span("]"))
}

func (p *numbersPage) equalsAFreshRender(t *testing.T, screen *tuitest.App, when string) {
	t.Helper()
	fresh := &numbersPage{list: p.list, chosen: p.chosen}
	want := tuitest.Start(t, fresh, 120, 12)
	if got := screen.String(); got != want.String() || p.live != fresh.live {
		t.Fatalf("%s: with %d live rows the screen is\n%s\nwant %d and\n%s", when, p.live, got, fresh.live, want)
	}
}

func TestAFollowedListEqualsAFreshRender(t *testing.T) {
	for seed := range seeds.Count(t, 4) {
		e := &editor{Rand: rand.New(rand.NewPCG(seed, 0)), list: new(tui.ListRef[int])}
		page := &numbersPage{list: e.list, chosen: new(tui.Ref[int]), follow: true}
		screen := tuitest.Start(t, page, 120, 12)
		for step := range 60 {
			screen.Do(func() {
				for range 1 + e.IntN(4) {
					e.edit()
				}
				if e.IntN(4) == 0 {
					page.chosen.Set(e.IntN(7))
				}
			})
			if !slices.Equal(itemsOf(e.list), e.want) {
				t.Fatalf("seed %d, step %d: the list is %v, want %v", seed, step, itemsOf(e.list), e.want)
			}
			t.Run("", func(t *testing.T) { page.equalsAFreshRender(t, screen, fmt.Sprintf("seed %d, step %d", seed, step)) })
		}
	}
}

func TestAListInARowThatArrivesIsMountedInThatRowsPlace(t *testing.T) {
	var numbers tui.ListRef[int]
	numbers.Set([]int{1, 2})
	for _, order := range []string{"abcdefgh", "abxcdef", "bcdefx", "xabcde", "fxaye"} {
		var letters tui.Ref[string]
		letters.Set("abcdef")
		row := func(letter string, _ int) tui.Node {
			list := tui.ForList(&numbers, func(n int, _ func() int) tui.Node { return tui.Span(fmt.Sprint(letter, n)) })
			return tui.Use(tui.Group(list)).Key(letter)
		}
		root := tui.Func(func() tui.Node { return tui.Text("", tui.For(strings.Split(letters.Get(), ""), row)) })
		screen := tuitest.Start(t, root, 40, 1)
		screen.Do(func() { letters.Set(order) })
		var want strings.Builder
		for _, letter := range order {
			fmt.Fprintf(&want, "%c1%[1]c2", letter)
		}
		screen.Expect(want.String())
	}
}

func TestAnotherGoroutineMayEditAShownList(t *testing.T) {
	e := &editor{Rand: rand.New(rand.NewPCG(9, 0)), list: new(tui.ListRef[int])}
	page := &numbersPage{list: e.list, chosen: new(tui.Ref[int]), follow: true}
	// A swap by hand has one key twice between its two writes.
	screen := tuitest.Start(t, page, 120, 12, tui.WithWarnings(func(error) {}))
	done := make(chan struct{})
	go func() {
		defer close(done)
		for range 3000 {
			e.edit()
			runtime.Gosched()
		}
	}()
	for editing := true; editing; screen.Do(func() {}) {
		select {
		case <-done:
			editing = false
		default:
		}
	}
	page.equalsAFreshRender(t, screen, "at the end")
}

func TestAListIsHydratedAndReleased(t *testing.T) {
	page := &numbersPage{list: new(tui.ListRef[int]), chosen: tui.NewRef(-1), follow: true}
	page.list.Append(2, 3, 4)
	var shown tui.Ref[bool]
	shown.Set(true)
	root := tui.Func(func() tui.Node { return tui.If(shown.Get(), page) })
	screen := tuitest.Start(t, root, 120, 12, prerender(t, root, 120, 12))
	equal(t, "elements mounted by hydration", screen.Stats().Mounted, 0)
	screen.Do(func() { page.list.Swap(0, 2) })
	screen.Expect("[4 3 2 ]")

	screen.Do(func() { shown.Set(false) })
	screen.Do(func() {
		page.list.Append(7)
		page.chosen.Set(2)
	})
	equal(t, "renders after the unmount", screen.Stats().Rendered, 0)
	equal(t, "live rows", page.live, 0)
}

func TestADuplicateKeyInAListIsNamed(t *testing.T) {
	page := &numbersPage{list: new(tui.ListRef[int]), chosen: tui.NewRef(-1), follow: true}
	page.list.Append(2, 3)
	var warnings []string
	screen := tuitest.Start(t, page, 20, 1, tui.WithWarnings(func(err error) { warnings = append(warnings, err.Error()) }))
	screen.Do(func() { page.list.Append(2) })
	screen.Expect("[2 3 2 ]")
	equal(t, "warnings", strings.Join(warnings, "\n"), `numbersPage: duplicate key "2": give each row a key of its own`)
}

func TestAKeptListNodeRendersItsRowsOnlyOnRerender(t *testing.T) {
	var (
		list    tui.ListRef[string]
		title   tui.Ref[int]
		ctx     *tui.Context
		updates int
	)
	list.Append("a", "b")
	mark := "-"
	rows := tui.ForList(&list, func(item string, _ func() int) tui.Node { return tui.Text(mark + item) })
	screen := tuitest.Start(t, &view{
		setup: func(c *tui.Context) {
			ctx = c
			c.OnUpdated(func() { updates++ })
		},
		render: func() tui.Node { return tui.Box(tui.Textf("%d", title.Get()), rows) },
	}, 5, 5)
	screen.Do(func() { raise(&title) })
	equal(t, "renders for the title", screen.Stats().Rendered, 1)
	screen.Do(func() { list.Append("c", "d") })
	equal(t, "calls of OnUpdated", updates, 2)
	mark = "+"
	screen.Do(ctx.Rerender)
	screen.Expect("1", "+a", "+b", "+c", "+d")
}

func TestAnIndexOutOfRangePanicsAsASlicesDoes(t *testing.T) {
	var list tui.ListRef[int]
	list.Append(1, 2)
	for name, call := range map[string]func(){
		"At": func() { list.At(2) }, "SetAt": func() { list.SetAt(-1, 0) }, "Insert": func() { list.Insert(3) },
		"Delete": func() { list.Delete(1, 3) }, "Delete backwards": func() { list.Delete(2, 1) },
		"Swap": func() { list.Swap(2, 2) }, "Move": func() { list.Move(0, 2) },
	} {
		func() {
			defer func() {
				if err, ok := recover().(runtime.Error); !ok || !strings.Contains(err.Error(), "out of range") {
					t.Errorf("%s panicked with %v", name, err)
				}
			}()
			call()
		}()
	}
	equal(t, "the list", fmt.Sprint(itemsOf(&list)), "[1 2]")
}

func TestACursorThatFallsFarBehindStartsAgain(t *testing.T) {
	var list tui.ListRef[int]
	var idle, keen tui.ListCursor[int]
	list.Append(0)
	idle.Edits(&list)
	equal(t, "the first edit", keen.Edits(&list)[0].Kind, tui.EditReset)
	for i := 1; i < 5000; i++ {
		list.SetAt(0, i)
		if edits := keen.Edits(&list); len(edits) != 1 || edits[0].Kind != tui.EditReplace || edits[0].Items[0] != i {
			t.Fatalf("write %d gave %v", i, edits)
		}
	}
	equal(t, "the idle cursor's snapshot", idle.At(0), 0)
	equal(t, "its edits", fmt.Sprint(idle.Edits(&list)), fmt.Sprint([]tui.ListEdit[int]{{Kind: tui.EditReset}}))
	equal(t, "its new snapshot", idle.At(0), 4999)
}

func TestGoroutinesAppendWithoutLosingAny(t *testing.T) {
	var list tui.ListRef[int]
	var writers sync.WaitGroup
	for range 4 {
		writers.Go(func() {
			for i := range 500 {
				list.Append(i)
			}
		})
	}
	writers.Wait()
	equal(t, "the length", list.Len(), 2000)
}
