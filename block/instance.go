package block

import (
	"fmt"
	"reflect"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// Instance is a mounted component. Except where noted, its methods are for the
// goroutine that runs the renderer.
type Instance struct {
	engine    *engine
	parent    *Instance
	component vnode.View
	kind      *componentType
	props     props
	effect    *reactive.Effect
	builder   Builder
	template  uintptr // the code of the template that it last ran
	depth     int     // in instances
	nesting   int     // in named components

	propsChanged reactive.Signal
	rerendered   reactive.Signal
	version      atomic.Uint32 // counts both
	hooks        []hook
	watchers     map[*reactive.Effect]struct{}
	onError      func(error) bool
	provided     map[any]any

	compiled  bool // its last render was a template
	mutated   bool // the render being patched follows a change in place
	broken    bool // it could not be set up, so it shows nothing
	idle      bool // it is a fallback that is not needed, so it shows nothing
	asleep    bool
	frozen    bool
	ended     bool
	updateDue bool // its Updated hooks are queued
}

func (e *engine) newInstance(parent *Instance, component vnode.View, scope *vnode.Scope, job reactive.Job) *Instance {
	i := &Instance{engine: e, parent: parent, component: component, kind: typeOf(component)}
	if parent != nil {
		i.depth, i.nesting, i.asleep = parent.depth+1, parent.nesting, parent.asleep
	}
	if !i.Anonymous() {
		i.nesting++
	}
	if i.kind.directs {
		e.directors++
	}
	i.builder = Builder{owner: i, workspace: &e.workspace}
	i.effect = e.scheduler.NewEffect(i.rank(renderStage), job)
	if i.nesting > MaxDepth || i.depth > 4*MaxDepth {
		i.broken = true
		i.Fail(fmt.Errorf("%s: components are nested more than %d deep", i.Name(), MaxDepth))
		return i
	}
	i.broken = !i.Guard(func() {
		i.props.adopt(component, i.kind, scope, &e.past)
		if e.config.Setup != nil {
			e.config.Setup(i)
		}
	})
	return i
}

// Effects run from the outermost instance inwards, and by stage within one.
const (
	watcherStage = iota
	renderStage
	firstListStage // a list, then its rows, then a list in those, and so on
	stages         = firstListStage + 2*MaxDepth
)

func (i *Instance) rank(stage int) int { return i.depth*stages + min(stage, stages-1) }

// Component returns the value that renders: the first one that the parent gave.
func (i *Instance) Component() vnode.View { return i.component }

// Name returns the name of the component's type, or of its owner's for a slot.
func (i *Instance) Name() string {
	switch {
	case i == nil:
		return "the app"
	case i.Anonymous():
		if s, ok := i.component.(*slot); ok {
			return s.owner.Name()
		}
		return i.parent.Name()
	}
	return i.kind.name
}

// Anonymous reports whether this is only a piece of another component's render: a slot or a [Func].
func (i *Instance) Anonymous() bool { return i.kind.anonymous }

// contentScope returns the scope of what the instance renders, given the one that it stands in.
func (i *Instance) contentScope(outer *vnode.Scope) *vnode.Scope {
	switch {
	case i.compiled && i.builder.source.Scope != nil:
		return i.builder.source.Scope
	case !i.Anonymous():
		return i.kind.scope
	}
	if s, ok := i.component.(*slot); ok && s.owner != nil {
		return s.owner.contentScope(unscoped)
	}
	return outer
}

// render runs the component as an effect. One that panics shows nothing until
// something that it read changes, unless [Config.Catch] caught that.
func (i *Instance) render() (root *vnode.Node, caught bool) {
	if i.broken || i.idle {
		return emptyNode, false
	}
	root = emptyNode
	i.engine.counts.Rendered++
	caught = i.collect(i.effect, func() { root = i.build() })
	return root, caught
}

// collect runs a render of the instance's as an effect, and reports whether it failed and [Config.Catch] caught that.
func (i *Instance) collect(effect *reactive.Effect, render func()) (caught bool) {
	i.engine.rendering = true
	err := reactive.Guard(func() {
		if effect.Collect(render) {
			i.mutated = true
		}
	})
	i.engine.rendering = false
	if err == nil {
		return false
	}
	if i.engine.caught(err) {
		return true
	}
	i.engine.passOut(i, err)
	return false
}

func (i *Instance) build() *vnode.Node {
	view := i.engine.config.Render(i.component)
	template, compiled := view.(Template)
	i.compiled = compiled && template != nil
	if !i.compiled {
		return NodeOf(view)
	}
	b := &i.builder
	if code := reflect.ValueOf(template).Pointer(); code != i.template {
		i.template, b.source, b.cache = code, nil, cache{}
	}
	if s, ok := i.component.(*slot); ok && s.site.Source != nil {
		b.owner = s.owner // slots inside a slot read the same component's props
		b.Use(s.site.Source)
	}
	if !i.engine.uses(Caching) {
		b.cache.forgetHandlers()
	}
	if root := b.run(template); root != nil {
		return root
	}
	return emptyNode
}

// changedInPlace reports whether the render being patched follows a change in place. I may be nil.
func (i *Instance) changedInPlace() bool { return i != nil && i.mutated }

// named returns the component that i is, or is a piece of.
func (i *Instance) named() *Instance {
	if s, ok := i.component.(*slot); ok && s.owner != nil {
		return s.owner.named()
	}
	if i.Anonymous() && i.parent != nil {
		return i.parent.named()
	}
	return i
}

// accepts reports whether given describes this instance, and not another.
func (i *Instance) accepts(given vnode.View) bool {
	if s, ok := given.(*slot); ok {
		old, ok := i.component.(*slot)
		return ok && s.continues(old)
	}
	return reflect.TypeOf(given) == i.kind.goType
}

// receive takes the props of given, and queues a render if they changed.
func (i *Instance) receive(given vnode.View, force bool) {
	mutated := i.parent.changedInPlace()
	changed := false
	switch {
	case i.broken:
	case i.kind.hasProps:
		i.Guard(func() { changed = i.props.update(given, mutated, i.engine.config.Warn) })
	default:
		changed = !same.Value(i.component, given) || mutated && !i.Anonymous()
		i.component = given
	}
	if changed {
		i.version.Add(1)
		i.propsChanged.Notify(mutated)
	}
	if (changed || force) && !i.idle {
		i.effect.Invalidate(mutated)
	}
}

// TrackProps makes the running render, computed value or watcher depend on the
// instance's props. It is safe on any goroutine.
func (i *Instance) TrackProps() { i.propsChanged.Track() }

// Rerender queues a render of the instance, its slots and the rows of its lists, which
// takes any plain value to have changed in place. It is safe on any goroutine.
func (i *Instance) Rerender() {
	i.version.Add(1)
	i.rerendered.Notify(true)
	i.effect.Invalidate(true)
}

// trackOwner makes a slot or a list of the instance's follow its props and [Instance.Rerender].
func (i *Instance) trackOwner() {
	i.propsChanged.Track()
	i.rerendered.Track()
}

// Invalidate queues a render. It is safe on any goroutine.
func (i *Instance) Invalidate() { i.effect.Invalidate(false) }

// Provide offers a value to the instances inside this one.
func (i *Instance) Provide(key, value any) {
	if i.provided == nil {
		i.provided = map[any]any{}
	}
	i.provided[key] = value
}

// Inject returns what the nearest instance around this one provides for key.
func (i *Instance) Inject(key any) (value any, ok bool) {
	for p := i.parent; p != nil && !ok; p = p.parent {
		value, ok = p.provided[key]
	}
	return value, ok
}

// Ended reports whether the instance has been unmounted.
func (i *Instance) Ended() bool { return i.ended }

func (i *Instance) end() {
	i.ended = true
	i.effect.Stop()
	for watcher := range i.watchers {
		watcher.Stop()
	}
	i.call(Unmounted)
	i.props.restore(&i.engine.past)
	if i.kind.directs {
		i.engine.directors--
	}
}
