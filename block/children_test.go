package block_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/testkit/randomapp"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/vnode"
)

// startList shows a row for each letter, and returns the function that changes them.
func startList(t *testing.T, flag vnode.PatchFlag, first string) func(letters string) *bench {
	var list reactive.Ref[string]
	list.Set(first)
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		return nodes(b.For(1, vnode.Node{Flag: flag}, func() {
			for _, letter := range list.Get() {
				row := b.Block(b.Open(2), dynamicText(b, string(letter)))
				if flag == vnode.FlagKeyedFragment {
					row.Key = vnode.KeyOf(string(letter))
				}
				b.Row(row)
			}
		}), b.Element(vnode.Node{Tag: "box"}))
	}))
	return func(letters string) *bench {
		t.Helper()
		list.Set(letters)
		var want strings.Builder
		for _, letter := range letters {
			fmt.Fprintf(&want, "text%q ", string(letter))
		}
		return app.frame().shows("box(" + want.String() + "box)")
	}
}

func TestKeyedRowsMove(t *testing.T) {
	set := startList(t, vnode.FlagKeyedFragment, "abcdef")
	set("aecdbf").did(`move text"e"`, `move text"b"`)
	set("faecdb").did(`move text"f"`)
	set("faxcdb").did(`remove text"e"`, "create text", "text x")
	set("")
	set("ab")
}

func TestKeyedRowsSlide(t *testing.T) {
	set := startList(t, vnode.FlagKeyedFragment, "bcdefgh")
	set("cdefghi").did(`remove text"b"`, "create text", "text i")
	set("abcdefgh").did(`remove text"i"`, "create text", "text a", "create text", "text b")
	set("bcdefgha").did(`move text"a"`)
	set("abcdefgh").did(`move text"a"`)

	const letters = "abcdefghijklmnop"
	random := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		set(letters[random.IntN(7) : len(letters)-random.IntN(7)])
	}
}

func TestUnkeyedRowsArePatchedInPlace(t *testing.T) {
	set := startList(t, vnode.FlagUnkeyedFragment, "abc")
	set("cba").did("text c", "text a")
	set("cb").did(`remove text"a"`)
}

func TestAShuffleMakesTheFewestMoves(t *testing.T) {
	random, letters := rand.New(rand.NewPCG(1, 1)), []byte("abcdefghij")
	set := startList(t, vnode.FlagKeyedFragment, string(letters))
	for range 200 {
		before := string(letters)
		random.Shuffle(len(letters), func(i, j int) { letters[i], letters[j] = letters[j], letters[i] })
		longest := make([]int, len(letters))
		for i := range letters {
			longest[i] = 1
			for j := range i {
				if strings.IndexByte(before, letters[j]) < strings.IndexByte(before, letters[i]) {
					longest[i] = max(longest[i], longest[j]+1)
				}
			}
		}
		if got, want := len(set(string(letters)).log), len(letters)-slices.Max(longest); got != want {
			t.Fatalf("%s to %s took %d moves, want %d", before, letters, got, want)
		}
	}
}

func TestDuplicateKeysAreNamedAndShownRight(t *testing.T) {
	set := startList(t, vnode.FlagKeyedFragment, "abc")
	set("bacb").reported(`duplicate key "b"`)
	set("bbba")
}

func TestMemoRowsAreSkippedAndRejoinTheirBlock(t *testing.T) {
	var selected reactive.Ref[int]
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		return nodes(b.For(1, vnode.Node{Flag: vnode.FlagKeyedFragment}, func() {
			for id := range 100 {
				key, on := vnode.KeyOf(id), id == selected.Get()
				b.Row(block.Memo(b, 0, key, on, func() *vnode.Node {
					return b.Block(b.Open(2), b.Element(vnode.Node{Tag: "text", Key: key, Text: fmt.Sprint(id, on), Flag: vnode.FlagText}))
				}))
			}
		}), block.Memo(b, 1, vnode.Key{}, selected.Get() > 7, func() *vnode.Node {
			return b.Block(b.Open(3), dynamicText(b, fmt.Sprint("last ", selected.Get())))
		}))
	}))
	selected.Set(7)
	app.frame().did("text 0 false", "text 7 true").cost(1, 4)
	selected.Set(8)
	app.frame().did("text 7 false", "text 8 true", "text last 8").cost(1, 5)
}

func TestBranchesAreReplacedInTheirRealParent(t *testing.T) {
	var branch reactive.Ref[int]
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		choose := func() *vnode.Node {
			if site := branch.Get(); site > 0 { // both have one shape, and differ in static content
				return b.Block(b.Open(site), b.Element(vnode.Node{Tag: "text", Text: fmt.Sprint(site)}))
			}
			return b.Empty(3)
		}
		return nodes(b.Element(vnode.Node{Tag: "box"}, b.Element(vnode.Node{Tag: "a"}), choose(), b.Element(vnode.Node{Tag: "z"})))
	}))
	for _, step := range []struct {
		branch int
		want   string
	}{{1, `a text"1" z`}, {2, `a text"2" z`}, {0, "a z"}} {
		branch.Set(step.branch)
		app.frame().shows("box(box("+step.want+"))").cost(1, 2)
	}
}

func TestAnUntrustworthyBlockGetsAFullDiff(t *testing.T) {
	sources := []*vnode.Source{{}, {}}
	for name, inside := range map[string]func(b *block.Builder, n int) []*vnode.Node{
		"lists of different lengths": func(b *block.Builder, n int) []*vnode.Node {
			for range n {
				dynamicText(b, "never mounted")
			}
			return nodes(b.Element(vnode.Node{Tag: "text", Text: fmt.Sprint(n)}))
		},
		"a replaced template": func(b *block.Builder, n int) []*vnode.Node {
			b.Use(sources[n%2])
			return nodes(b.Element(vnode.Node{Tag: "text", Text: fmt.Sprint(n)}))
		},
		"a hand-written node": func(_ *block.Builder, n int) []*vnode.Node { return nodes(text(fmt.Sprint(n))) },
	} {
		t.Run(name, func(t *testing.T) {
			var n reactive.Ref[int]
			app := start(t, inBox(func(b *block.Builder) []*vnode.Node { return inside(b, n.Get()) }))
			for i := 1; i < 4; i++ {
				n.Set(i)
				app.frame().did(fmt.Sprint("text ", i))
			}
		})
	}
}

func TestPatchEqualsFullDiffEqualsFreshMount(t *testing.T) {
	var optimised, full int
	for seed := range seeds.Count(t, 300) {
		app := randomapp.New(seed)
		fast, slow := start(t, app.View()), startWithout(t, app.View(), block.AllOptimizations)
		for step := range 20 {
			for range 1 + step%3 {
				app.Change()
			}
			fresh := start(t, app.View())
			want := fresh.root.inside()
			fresh.Unmount()
			for name, got := range map[string]*bench{"patch": fast.frame(), "full diff": slow.frame()} {
				if got.root.inside() != want {
					t.Fatalf("seed %d, step %d: the %s gave\n%s\nwant\n%s", seed, step, name, got.root.inside(), want)
				}
			}
			optimised, full = optimised+fast.counts.Compared, full+slow.counts.Compared
		}
		for _, problem := range fast.problems {
			if !strings.Contains(problem, "duplicate key") {
				t.Fatalf("seed %d: %s", seed, problem)
			}
		}
		if fast.Unmount(); fast.live != 0 || len(fast.root.children) != 0 {
			t.Fatalf("seed %d: %d instances and %d elements are left", seed, fast.live, len(fast.root.children))
		}
		slow.Unmount()
	}
	if optimised >= full {
		t.Errorf("the patch compared %d nodes and the full diff %d", optimised, full)
	}
}

// Ten times the rows must take about ten times as long.
func BenchmarkEveryRowBecomesEmpty(b *testing.B) {
	for _, count := range []int{5_000, 50_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var hidden reactive.Ref[bool]
			r := block.NewRenderer[*int](idleHost{}, block.Config{})
			r.Mount(block.Func(func() vnode.View {
				row := &vnode.Node{Shape: vnode.ShapeElement, Tag: "text"}
				if hidden.Get() {
					row = block.NodeOf(nil)
				}
				return &vnode.Node{Shape: vnode.ShapeFragment, Children: slices.Repeat([]*vnode.Node{row}, count)}
			}), new(int))
			for b.Loop() {
				hidden.Set(!hidden.Get())
				r.Frame(nil)
			}
		})
	}
}

// idleHost keeps no tree, so that only the patcher is measured.
type idleHost struct{ block.Host[*int] }

func (idleHost) Create(string, *vnode.Scope) *int { return new(int) }
func (idleHost) Insert(_, _, _ *int)              {}
func (idleHost) Remove(*int)                      {}
