package compilertest

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// State is the data of a [Random] template.
type State struct {
	Title, Name, Tone, CSS, Prop tui.Ref[string]

	Yes, No tui.Ref[bool]
	Count   tui.Ref[int]
	Ratio   tui.Ref[float64]
	Extra   tui.Ref[any]
	User    tui.Ref[Item]
	Items   tui.Ref[[]Item]
	Classes tui.Ref[map[string]bool]
	Scores  tui.Ref[map[string]int]
	Attrs   tui.Ref[map[string]any]
	List    tui.ListRef[Item]
	Fixed   string

	random *rand.Rand
}

// Item is a row of a [State].
type Item struct {
	ID    int
	Label string
	On    bool
}

// NewState returns a state whose values, and later changes, follow from seed.
func NewState(seed uint64) *State {
	s := &State{Fixed: "fixed", random: rand.New(rand.NewPCG(seed, 2))}
	for _, change := range s.changes() {
		change()
	}
	return s
}

// Change gives some of the refs other values.
func (s *State) Change() {
	changes := s.changes()
	for range 1 + s.random.IntN(3) {
		changes[s.random.IntN(len(changes))]()
	}
}

func one[T any](s *State, options ...T) T { return options[s.random.IntN(len(options))] }

func (s *State) changes() []func() {
	item := func(id int) Item { return Item{id, one(s, "a", "bb", "ccc", ""), one(s, true, false)} }
	return []func(){
		func() { s.Title.Set(one(s, "", "Hi", "<b>{{ x }}")) },
		func() { s.Name.Set(one(s, "n1", "n22")) },
		func() { s.Tone.Set(one(s, "", "warm", "cool")) },
		func() { s.CSS.Set(one(s, "", "color: yellow", "border: round")) },
		func() { s.Prop.Set(one(s, "", "title", "id")) },
		func() { s.Yes.Set(one(s, true, false)) },
		func() { s.No.Set(one(s, true, false)) },
		func() { s.Count.Set(s.random.IntN(5)) },
		func() { s.Ratio.Set(one(s, 0, 0.5, 3e7)) },
		func() { s.Extra.Set(one[any](s, nil, 1, "s", 2.5, []int{1})) },
		func() { s.User.Set(item(s.random.IntN(4))) },
		func() { s.Classes.Set(map[string]bool{"on": one(s, true, false), "cool": one(s, true, false)}) },
		func() { s.Scores.Set(map[string]int{one(s, "a", "c"): s.random.IntN(3), "b": 1}) },
		func() {
			s.Attrs.Set(one(s, nil, map[string]any{"title": "t", "class": "card"}, map[string]any{"style": "color: cyan"}))
		},
		func() {
			var items []Item
			for _, id := range s.random.Perm(4)[:s.random.IntN(4)] {
				items = append(items, item(id))
			}
			s.Items.Set(items)
		},
		func() { s.editList(item) },
		func() { s.editList(item) },
		func() { s.editList(item) },
	}
}

// editList makes a few edits to List, and keeps its IDs apart.
func (s *State) editList(item func(id int) Item) {
	for range 1 + s.random.IntN(3) {
		unused := s.random.Perm(6)
		for _, present := range s.List.All() {
			unused = slices.DeleteFunc(unused, func(id int) bool { return id == present.ID })
		}
		length := s.List.Len()
		i, j := s.random.IntN(max(length, 1)), s.random.IntN(max(length, 1))
		switch edit := s.random.IntN(9); {
		case length < 2 || length < 4 && edit < 3:
			s.List.Insert(s.random.IntN(length+1), item(unused[0]))
		case edit < 4:
			s.List.Delete(min(i, j), max(i, j))
		case edit == 4:
			s.List.SetAt(i, item(one(s, unused[0], s.List.At(i).ID)))
		case edit == 5:
			s.List.Swap(i, j)
		case edit < 8:
			s.List.Move(i, j)
		default:
			s.List.Set([]Item{item(s.List.At(i).ID), item(unused[0])})
		}
	}
}

// Rotate moves the first item to the end.
func (s *State) Rotate() {
	if items := s.Items.Get(); len(items) > 0 {
		s.Items.Set(slices.Concat(items[1:], items[:1]))
	}
}

// Greet is a method that reads a ref.
func (s *State) Greet(name string) string { return fmt.Sprint(name, s.Count.Get()) }

// Panel is a hand-written component with two slots, a fallback and an event.
type Panel struct {
	Name            string
	Header, Content tui.Node
	OnPick          func(string)
}

// Render implements [tui.Node].
func (p *Panel) Render() tui.Node {
	header := tui.Text("["+p.Name, p.Header, tui.Span("]")).On("click", func(*tui.Event) { p.OnPick("picked") })
	return tui.Box(header, tui.Or(p.Content, tui.Text("empty")))
}

// Each is a hand-written generic component with a scoped slot.
type Each[T any] struct {
	Items   []T
	Content tui.Slot[Turn[T]]
}

// Turn is what an [Each] gives its slot.
type Turn[T any] struct {
	Item  T
	Index int
}

// Render implements [tui.Node].
func (e *Each[T]) Render() tui.Node {
	return tui.For(e.Items, func(item T, i int) tui.Node { return e.Content(Turn[T]{item, i}) })
}
