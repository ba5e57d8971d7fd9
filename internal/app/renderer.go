package app

import (
	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/vnode"
)

// renderer is what an app needs of its [block.Renderer]. Go compiles a generic type again in
// each package that can reach it through fields and methods. So if an App named that
// type, every package that uses a tui.Context would compile the whole patcher.
type renderer interface {
	Mount(view vnode.View, container *element.Element)
	Overlay(view vnode.View, selector string)
	Unmount()
	Pending() bool
	Frame(patched func() (again bool))
	TakeCounts() block.Counts
}

// RendererOf returns the whole of an app's renderer, for hydration or for a tool to read.
func RendererOf(a *App) *block.Renderer[*element.Element] {
	return a.renderer.(*block.Renderer[*element.Element])
}
