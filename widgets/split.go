package widgets

import (
	"fmt"
	"image"

	"github.com/blocktui/blocktui/tui"
)

// Split shows two panes with a divider between them, which the mouse or the arrow keys move.
type Split struct {
	First, Second       tui.Node
	Vertical            bool    // First is above Second, and not at its left
	Value               float64 // First's share of the room, between 0 and 1; the default is a half
	OnChange            func(float64)
	MinFirst, MinSecond int // in cells; at least 1
	Disabled            bool

	value         Model[float64]
	first, second tui.Element
}

// Setup is called by the app.
func (s *Split) Setup(ctx *tui.Context) { s.value.Bind(ctx, &s.Value, &s.OnChange) }

// Render implements [tui.Node].
func (s *Split) Render() tui.Node {
	share, least := 0.5, "min-width"
	keys := "key.left.split:left.right.split:right.shift+left.split:far-left.shift+right.split:far-right"
	if value := s.value.Get(); value > 0 {
		share = min(value, 1)
	}
	if s.Vertical {
		least = "min-height"
		keys = "key.up.split:up.down.split:down.shift+up.split:far-up.shift+down.split:far-down"
	}
	pane := func(content tui.Node, share float64, cells int) *tui.Tag {
		// Factors that add up to less than 1 would leave room unused.
		style := fmt.Sprintf("flex-grow: %.2f; %s: %d", max(share*1e6, 1), least, max(cells, 1))
		return tui.Box(content).Class("split-pane").Style(style)
	}
	divider := tui.Box().Class("split-divider").Focusable().Disabled(s.Disabled).
		Role("separator").Label("Divider").Value(fmt.Sprintf("%.0f%%", share*100)).
		On(keys, s.step).
		Bind("home.split:start", "", func() { s.resize(0) }).Bind("end.split:end", "", func() { s.resize(s.room()) }).
		On("dblclick", func(*tui.Event) { s.value.Set(0.5) }).
		On("mousedown", (*tui.Event).Prevent). // a drag leaves the focus in its pane
		On("drag.left", func(event *tui.Event) { s.resize(s.along(event.Screen.Sub(s.first.Bounds().Min))) })
	return tui.Box(pane(s.First, share, s.MinFirst).Ref(&s.first), divider, pane(s.Second, 1-share, s.MinSecond).Ref(&s.second)).
		Class("split").ClassIf(s.Vertical, "vertical")
}

func (s *Split) step(event *tui.Event) {
	cells := 1
	switch event.Binding {
	case "split:left", "split:up":
		cells = -1
	case "split:far-left", "split:far-up":
		cells = -5
	case "split:far-right", "split:far-down":
		cells = 5
	}
	s.resize(s.along(s.first.Bounds().Size()) + cells)
}

func (s *Split) along(p image.Point) int {
	if s.Vertical {
		return p.Y
	}
	return p.X
}

func (s *Split) room() int { return s.along(s.first.Bounds().Size().Add(s.second.Bounds().Size())) }

// resize gives the first pane so many cells, as far as the minimums allow.
func (s *Split) resize(cells int) {
	room := s.room()
	cells = max(min(cells, room-max(s.MinSecond, 1)), s.MinFirst, 1)
	if share := float64(cells) / float64(room); cells < room && share != s.value.Get() {
		s.value.Set(share)
	}
}

// Styles returns the widget's stylesheet.
func (*Split) Styles() string {
	return `@layer widgets {
	.split { flex: 1 1 auto; flex-direction: row; overflow: hidden }
	.split.vertical { flex-direction: column }
	.split-pane { flex-basis: 0%; overflow: hidden }
	.split-divider { flex: none; user-select: none; border-style: single; border-color: var(--border); border-width: 0 0 0 1 }
	.split.vertical > .split-divider { border-width: 1 0 0 0 }
	.split-divider:hover { border-color: var(--primary) }
	.split-divider:focus, .split-divider:active { border-style: heavy; border-color: var(--focus) }
	.split-divider:disabled { border-style: single; border-color: var(--border) }
}`
}
