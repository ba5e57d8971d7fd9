// Package randomapp makes seeded random apps and changes to them, for the tests
// that hold an optimised patch equal to a full diff and to a fresh mount. Its
// templates open blocks and set flags by the compiler's rules.
package randomapp

import (
	"math/rand/v2"
	"slices"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// Sheet has the rules for the classes that the apps use.
const Sheet = `
.warm { color: red; font-weight: bold } .cool { background: navy } .card { border: round }
.row { flex-direction: row; gap: 1 } .warm .cool { color: yellow; padding: 0 1 }`

var (
	texts   = []string{"", "a", "12", "13", "日本語", "one two three four", "x\ny", "👩‍👩‍👧 ok"}
	classes = []string{"", "warm", "cool", "card", "row", "card warm"}
	styles  = []string{"", "color: green", "width: 7", "height: 2; overflow: hidden", "flex-grow: 1",
		"margin: 0 auto", "background: #ff000080", "position: absolute; top: 1; left: 3"}
)

const variables = 4

// App is a random template and the state that it shows.
type App struct {
	random   *rand.Rand
	source   *vnode.Source
	sites    int
	teleport bool // two teleports stand in the order that they came, which a fresh mount cannot know
	root     part

	numbers [variables]reactive.Ref[int]
	lists   [variables]reactive.Ref[[]int]
}

// New returns the app for a seed.
func New(seed uint64) *App {
	a := &App{random: rand.New(rand.NewPCG(seed, 0)), source: &vnode.Source{}}
	a.root = a.block(4, false)
	for range 3 * variables {
		a.Change()
	}
	return a
}

// Render returns the app's template.
func (a *App) Render() vnode.View { return a.template(a.root, 0) }

// View returns the app as a component with no props, so that many renderers can mount it.
func (a *App) View() vnode.View { return block.Func(a.Render) }

func (a *App) template(root part, row int) block.Template {
	return func(b *block.Builder) *vnode.Node {
		b.Use(a.source)
		return root(b, row)
	}
}

// Change writes one of the app's refs.
func (a *App) Change() {
	which := a.random.IntN(variables)
	if a.chance(0.6) {
		a.numbers[which].Set(a.random.IntN(100))
		return
	}
	rows := slices.Clone(a.lists[which].Get())
	switch at := a.random.IntN(len(rows) + 1); {
	case a.chance(0.3):
		rows = a.random.Perm(6)[:a.random.IntN(5)]
	case at < len(rows) && a.chance(0.5):
		rows = slices.Delete(rows, at, at+1)
	case len(rows) < 4:
		rows = slices.Insert(rows, at, a.random.IntN(8)) // sometimes a duplicate
	default:
		slices.Reverse(rows)
	}
	a.lists[which].Set(rows)
}

func (a *App) chance(p float64) bool { return a.random.Float64() < p }

func (a *App) site() int {
	a.sites++
	return a.sites
}

// variable returns a number that depends on one ref and on the enclosing row.
func (a *App) variable() func(row int) int {
	ref := &a.numbers[a.random.IntN(variables)]
	return func(row int) int { return ref.Get() + row }
}

func pick(options []string, n int) string { return options[n%len(options)] }
