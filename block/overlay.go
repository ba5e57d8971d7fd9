package block

import (
	"slices"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// overlay is a view that is mounted beside the renderer's own.
type overlay[E comparable] struct {
	renderer *Renderer[E]
	view     vnode.View
	effect   *reactive.Effect
	root     *record[E] // nil until it is mounted
}

// Overlay mounts a second view in the next round of patches, at the end of the element that a
// selector names. It stays until the first view is unmounted.
func (r *Renderer[E]) Overlay(view vnode.View, selector string) {
	teleport := &vnode.Node{Shape: vnode.ShapeTeleport, Text: selector, Children: []*vnode.Node{NodeOf(view)}}
	o := &overlay[E]{renderer: r, view: teleport}
	o.effect = r.scheduler.NewEffect(0, o) // the caller may be in the middle of a patch
	o.effect.Invalidate(false)
	r.overlays = append(r.overlays, o)
}

func (o *overlay[E]) Run(bool) {
	r := o.renderer
	o.root = r.newContainer(r.root.element, unscoped)
	r.mountChildren(o.root, []*vnode.Node{NodeOf(o.view)}, position[E]{parent: r.root.element})
	r.workspace.recycle()
}

func (o *overlay[E]) Fail(err error) { o.renderer.config.Fail(err) }

func (r *Renderer[E]) removeOverlays() {
	for _, o := range slices.Backward(r.overlays) {
		o.effect.Stop()
		if o.root != nil {
			r.remove(o.root.children[0])
		}
	}
	r.overlays = nil
}
