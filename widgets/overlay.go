package widgets

import (
	"image"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// overlayRoom adds blank lines under an inline app that is too short for what is drawn
// over it. A full screen never is. Until a resize it only grows, so that the frame does not jump about.
type overlayRoom struct {
	// Lines returns how many the overlay needs, from the top of the frame. It must be reactive.
	Lines func() int

	added         tui.Ref[int]
	frame, spacer tui.Element
}

func (r *overlayRoom) Setup(ctx *tui.Context) {
	// After layout, or a screen that has just grown would seem too short.
	grow := func() {
		screen := ctx.Size().Y
		if lacking := min(r.Lines(), screen) - r.frame.Bounds().Dy(); lacking > 0 {
			r.added.Set(min(r.spacer.Bounds().Dy()+lacking, screen))
		}
	}
	ctx.OnMounted(grow)
	ctx.OnUpdated(grow)
	tui.Watch(ctx, ctx.Size, func(_, _ image.Point) { r.added.Set(0) })
}

func (r *overlayRoom) Render() tui.Node {
	r.Lines()
	r.frame.Size()
	added := r.added.Get()
	return &tui.Teleport{Content: tui.Group(
		tui.Box().Ref(&r.frame).Style("position: fixed; top: 0; bottom: 0; width: 0"),
		tui.If(added > 0, tui.Box().Ref(&r.spacer).Style("flex: none; height: "+strconv.Itoa(added))),
	)}
}

// outerHeight is the height of an element's border box. Unlike Bounds, it is reactive.
func outerHeight(element *tui.Element) int {
	element.Size()
	return element.Bounds().Dy()
}
