package raster

import (
	"cmp"
	"context"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// View is a box that shows a bitmap, as its object-fit says. Where its style leaves the size open, it is
// as wide as the picture, and as tall as keeps the picture's shape.
type View struct {
	Bitmap *Bitmap // nil shows nothing

	ctx      *tui.Context
	terminal *app.Graphics
	drawing  interact.Drawing
	painted  painting

	making  bool
	graphic tui.Ref[*graphic] // the last one made
	added   *graphic          // the one that the screen has
	addedAs cell.PictureID
}

// A painting is all that decides a view's cells.
type painting struct {
	bitmap  *Bitmap
	at      placement
	brush   brush
	graphic *graphic
}

// Setup is called by the app.
func (v *View) Setup(ctx *tui.Context) {
	v.ctx = ctx
	v.terminal = tui.Shared[app.Graphics](ctx)
	v.making = false
	ctx.OnUnmounted(func() { v.paint(painting{}) })
}

// Render implements [tui.Node].
func (v *View) Render() tui.Node {
	box := tui.Box()
	if v.Bitmap == nil {
		v.graphic.Set(nil)
		v.paint(painting{})
		return box
	}
	terminal := v.terminal.Known()
	natural := naturalExtent(v.Bitmap.size, cmp.Or(terminal.Cell, halfBlockCell))
	var next painting
	if room := v.drawing.Fitted.Get(); room.X > 0 && room.Y > 0 {
		at := place(natural.fitted(room, v.drawing.ObjectFit.Get()), room)
		next = painting{bitmap: v.Bitmap, at: at, brush: v.brush()}
	}
	v.want(design{next.bitmap, next.at, terminal})
	// The last graphic stays until the next is made, if it fits, so that a series of pictures does not flicker.
	if last := v.graphic.Get(); last != nil && last.design.at == next.at && last.design.terminal == terminal {
		next.bitmap, next.graphic = last.design.bitmap, last
	}
	v.paint(next)
	box.VNode().Props = []vnode.Prop{
		{Name: interact.SurfaceProp, Value: &v.drawing},
		{Name: interact.NaturalSizeProp, Value: natural},
	}
	return box
}

func (v *View) brush() brush {
	abilities := v.ctx.Abilities()
	isASCII := v.terminal.Screen() != nil && !abilities.Unicode
	b := brush{monochrome: v.ctx.Monochrome(), noBlocks: isASCII || v.ctx.Ruler().Width(blocks[1]) > 1}
	b.light = b.monochrome && v.terminal.Light()
	return b
}

func (v *View) paint(next painting) {
	if next == v.painted {
		return
	}
	v.painted = next
	v.drawing.Clear()
	v.hand(next.graphic)
	if next.bitmap == nil {
		return
	}
	var covered *coverage
	if next.graphic != nil {
		covered = &next.graphic.covered
		v.drawing.SetPicture(surface.Picture{ID: v.addedAs, Area: next.at.cells})
	}
	next.brush.paint(&v.drawing.Surface, next.bitmap, next.at, covered)
}

// hand gives the screen a graphic, or none, in place of the last.
func (v *View) hand(g *graphic) {
	if g == v.added {
		return
	}
	if v.added != nil {
		v.terminal.Screen().RemovePicture(v.addedAs)
		v.drawing.SetPicture(surface.Picture{})
	}
	v.added = g
	if g != nil {
		v.addedAs = v.terminal.Screen().AddPicture(g.encoded)
	}
}

// want has a graphic made in the background. One is made at a time, so a drag of the window skips the sizes in between.
func (v *View) want(d design) {
	last := v.graphic.Get()
	isMade := last != nil && last.design == d
	if v.making || isMade || !d.isPossible() {
		return
	}
	v.making = true
	ctx := v.ctx
	ctx.Go(func(context.Context) error {
		made, err := d.make()
		if err != nil {
			return err
		}
		ctx.Post(func() {
			v.making = false
			v.graphic.Set(made)
		})
		return nil
	})
}
