package tui_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/testkit/randomapp"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
)

type reloaded struct{ template tui.Ref[*randomapp.App] }

func (r *reloaded) Render() tui.Node { return r.template.Get().Render() }

func TestAReloadEqualsAFreshMount(t *testing.T) {
	start := func(view tui.Node, disable block.Optimization) *app.App {
		config := tui.Configure(tui.WithStyles("random.css", randomapp.Sheet+" Reloaded { color: blue }"))
		config.Width, config.Height, config.Render, config.Disable = 40, 20, tui.Node.Render, disable
		a := app.New(view, nil, config)
		a.Start()
		return a
	}
	for _, disable := range []block.Optimization{0, block.Hoisting} {
		root := &reloaded{}
		root.template.Set(randomapp.New(0))
		a := start(root, disable)
		for seed := range seeds.Count(t, 200) {
			random := randomapp.New(seed)
			root.template.Set(random)
			for step := range 2 {
				a.Do(nil)
				fresh := start(root, disable)
				for y := range 20 {
					if !slices.Equal(a.Grid().Row(y), fresh.Grid().Row(y)) || a.Err() != nil {
						t.Fatalf("seed %d, step %d: row %d differs (%v):\n%s\nwant\n%s", seed, step, y, a.Err(),
							strings.Join(a.Grid().Lines(), "\n"), strings.Join(fresh.Grid().Lines(), "\n"))
					}
				}
				fresh.Close()
				random.Change()
			}
		}
		a.Close()
	}
}
