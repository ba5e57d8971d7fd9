package tui_test

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestShownFollowsTheAncestors(t *testing.T) {
	var element tui.Element
	var style tui.Ref[string]
	var asleep tui.Ref[bool]
	page := &view{render: func() tui.Node { return tui.Box(tui.Box().Ref(&element)).Style(style.Get()) }}
	screen := show(t, 10, 1, func() tui.Node {
		return tui.Box(tui.Textf("%t", element.Shown()), &tui.KeepAlive{Content: tui.If(!asleep.Get(), page)})
	})
	screen.Expect("true")
	for _, hiding := range []string{"display: none", "visibility: hidden"} {
		style.Set(hiding)
		screen.Expect("false")
		style.Set("")
		screen.Expect("true")
	}
	asleep.Set(true)
	screen.Expect("false")
	asleep.Set(false)
	screen.Expect("true")
}

func TestIndexFollowsTheSiblings(t *testing.T) {
	var elements [3]tui.Element
	order := tui.NewRef([]int{0, 1, 2})
	screen := show(t, 10, 1, func() tui.Node {
		return tui.Box(
			tui.Box(tui.Func(func() tui.Node {
				return tui.For(order.Get(), func(n, _ int) tui.Node { return tui.Box().Key(n).Ref(&elements[n]) })
			})),
			tui.Func(func() tui.Node { return tui.Textf("%d", elements[2].Index()) }),
		)
	})
	screen.Expect("2")
	order.Set([]int{2, 0, 1})
	screen.Expect("0")
	order.Set([]int{0, 1, 2})
	screen.Expect("2")
	order.Set([]int{1, 2})
	screen.Expect("1")
}

func TestVisibleBoundsAreClipped(t *testing.T) {
	var element tui.Element
	screen := show(t, 10, 5, func() tui.Node {
		return tui.Box(tui.Box().Ref(&element).Style("height: 4; flex: none")).Style("height: 2; overflow: hidden")
	})
	screen.Do(func() { equal(t, "bounds", element.VisibleBounds(), image.Rect(0, 0, 10, 2)) })
}

func TestSharedIsOneForEachApp(t *testing.T) {
	type visits struct{ count int }
	visitor := func() tui.Node {
		var number int
		return &view{
			setup: func(ctx *tui.Context) {
				shared := tui.Shared[visits](ctx)
				shared.count++
				number = shared.count
			},
			render: func() tui.Node { return tui.Textf("%d", number) },
		}
	}
	for range 2 {
		tuitest.Start(t, tui.Box(visitor(), visitor()), 5, 2).Expect("1", "2")
	}
}
