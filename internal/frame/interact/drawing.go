package interact

import (
	"fmt"
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/internal/reactive"
)

// The props that templates reach only through the Canvas and Image widgets.
const (
	SurfaceProp     = "surface"     // a *Drawing
	NaturalSizeProp = "naturalSize" // a layout.Content
)

// Drawing is a surface that takes its size from an element.
type Drawing struct {
	surface.Surface
	// Fitted is the surface's size, for those who must follow it.
	Fitted reactive.Ref[image.Point]
	// ObjectFit is the element's object-fit.
	ObjectFit reactive.Ref[style.ObjectFit]
}

// A fitter is a Drawing, behind an interface so that the linker drops its code from an app that draws nothing.
type fitter interface {
	element.Drawing
	fit(*behaviour)
}

func (d *Drawing) fit(b *behaviour) {
	b.element.PlaceDrawing()
	size := b.element.ContentBounds().Size()
	d.Monochrome = b.router.surface.Monochrome()
	if !d.Resize(size, b.router.tree.Metrics()) {
		b.router.surface.Warn(fmt.Errorf("%s: a canvas of %d×%d cells is cut to %d×%d (the limits are %d columns and %d cells)",
			b.owner.Name(), size.X, size.Y, d.Size().X, d.Size().Y, cell.MaxSide, surface.MaxCells))
	}
	d.Fitted.Set(d.Size())
	d.ObjectFit.Set(b.element.Computed().ObjectFit)
}

func (b *behaviour) setDrawing(value any) {
	drawing, _ := value.(fitter)
	b.element.SetDrawing(drawing)
	if drawing != nil {
		b.element.Announce()
	}
}

func (b *behaviour) fitDrawing() {
	drawing, ok := b.element.Drawing().(fitter)
	if ok && b.element.Displayed() {
		drawing.fit(b)
	}
}
