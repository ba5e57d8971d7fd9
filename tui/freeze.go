package tui

import (
	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// Freeze takes its content off the screen while Frozen is set, and lets it do no work: no render,
// watcher, timer or layout. It returns with its state, scroll offsets and focus. Then each render, watcher
// and timer that fell due runs once. Tasks go on meanwhile, and so do the functions that they post.
type Freeze struct {
	Frozen  bool
	Content Node

	content *block.Instance
}

// Setup is called by the app.
func (f *Freeze) Setup(ctx *Context) {
	Watch(ctx, func() bool { return f.Frozen }, func(frozen, _ bool) { f.content.Freeze(frozen) })
}

// Render implements [Node].
func (f *Freeze) Render() Node { return offScreenIf(f.Frozen, &freezable{f, f.Content}) }

// offScreenIf keeps hidden content mounted, but out of reach of layout and events, in a teleport to nowhere.
func offScreenIf(hidden bool, content Node) Node {
	return &vnode.Node{Shape: vnode.ShapeTeleport, Hidden: hidden, Children: []*vnode.Node{block.NodeOf(content)}}
}

// freezable is the instance that stops, since the Freeze itself must go on hearing of its prop.
type freezable struct {
	freeze  *Freeze
	content Node
}

func (f *freezable) Setup(ctx *Context) {
	f.freeze.content = ctx.instance
	ctx.instance.Freeze(f.freeze.Frozen)
}

func (f *freezable) Render() Node { return f.content }
