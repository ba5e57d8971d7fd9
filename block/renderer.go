// Package block builds block trees, and mounts, patches and hydrates them on a [Host].
//
// A block is a node whose structure cannot change inside it. It lists the nodes
// that can, and a patch visits only those. Apps use package tui; this package is
// for generated code, for renders that open blocks by hand, and for other hosts.
//
// The code has a few words of its own. A record is what a mounted node leaves behind.
// A sealed record is a hoisted node's, and has none inside it. A dry one has lost its
// instance and waits for hydration. A wrapper hands its attributes down to its only
// child, and the wearer is the element that shows them in the end. An outlet is a
// wrapper with a fallback. A passage is an element that a transition, its director, animates.
package block

import (
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// Host is a tree of elements. The zero E is no element.
type Host[E comparable] interface {
	// Create returns a detached element. The tag of a bare text is [TextTag].
	Create(tag string, scope *vnode.Scope) E
	// Clone returns a detached copy of a static element and all inside it.
	Clone(e E) E
	// Insert puts child, which may be attached, after a sibling, or first if after is zero.
	Insert(child, parent, after E)
	// Remove detaches an element, which may be inserted again.
	Remove(e E)

	SetText(e E, text string)
	SetClass(e E, class string)
	SetStyle(e E, style string)
	SetHidden(e E, hidden bool)
	// SetProp sets a prop, or removes it if value is nil.
	SetProp(e E, name string, value any)
	// AddOwner says that e is the root of the named component, used from scope.
	AddOwner(e E, name string, scope *vnode.Scope)

	// Bind says which instance an element's listeners belong to. It is called
	// before its first listener or ref is set, when that instance changes, and with nil when it is unmounted.
	Bind(e E, owner *Instance)
	// Target finds the element that a teleport's selector names, and its last child.
	Target(selector string) (target, last E)
	// Connected reports whether e is in the tree that is shown.
	Connected(e E) bool
}

// TextTag is the tag of a bare run of text.
const TextTag = "#text"

// MaxDepth is how deep elements may nest, and how deep components may.
const MaxDepth = 1000

// Optimization is a set of the patcher's shortcuts.
type Optimization uint8

// The shortcuts. With none, every patch is a full diff.
const (
	Flags      Optimization = 1 << iota // compare only what a node's flags name
	Flattening                          // visit only a block's dynamic children
	Hoisting                            // never look inside a hoisted node
	Caching                             // keep handlers between renders

	AllOptimizations = Flags | Flattening | Hoisting | Caching
)

// Config is what a renderer needs besides its host. Each field may be left out.
type Config struct {
	// Wake is called, from any goroutine, when there is work for [Renderer.Frame].
	// It must not block, or read or write a ref.
	Wake func()
	// Setup is called for each new instance, before it first renders.
	Setup func(*Instance)
	// Render stands in for each component's own Render method, for hot reload. When
	// it gives an instance another template, what the two have in common stays mounted.
	Render func(component vnode.View) vnode.View
	// Catch hears of each error before any boundary does. If it returns true the
	// error goes no further, and a render that failed keeps what it showed.
	Catch func(error) bool
	// Fail receives the errors that no component handled. Without it they panic.
	Fail func(error)
	// Warn receives faults that the renderer worked around, such as a duplicate key.
	Warn func(error)
	// Disable turns shortcuts off, to check or measure them.
	Disable Optimization
	// ParallelRenders lets this renderer's components render while those of others do.
	ParallelRenders bool
}

// Counts is the work that a renderer has done.
type Counts struct {
	Rendered int // components, slots and the rows of lists that are followed
	Compared int // nodes
	Mounted  int // elements created
	Moved    int // rows
}

// traceable is embedded under this name so that it adds nothing to the API.
type traceable = reactive.Traceable

// engine is the part of a renderer that does not depend on the host's type.
type engine struct {
	traceable
	config    Config
	scheduler *reactive.Scheduler
	workspace workspace
	counts    Counts
	hooks     []dueHook
	refs      []heldRef
	reloads   bool // templates may be replaced
	rendering bool // a render function is running
	past      pastLives
	directors int // how many instances are transitions

	everFrozen bool // until then, no instance need look for a frozen one around it
}

// Renderer keeps a host's elements in step with a component. Only one goroutine
// at a time may use it.
type Renderer[E comparable] struct {
	engine
	host         Host[E]
	root         *record[E]
	open         *collector[E]
	runs         map[runKey]*prototype[E]
	noStructure  *structure[E] // what plain leaves share; always empty
	teleports    []*teleport[E]
	overlays     []*overlay[E]
	doubtedLists []follower[E]
	passages     map[E]*passage[E]
}

// NewRenderer returns a renderer with nothing mounted.
func NewRenderer[E comparable](host Host[E], config Config) *Renderer[E] {
	if config.Wake == nil {
		config.Wake = func() {}
	}
	reloads := config.Render != nil
	if !reloads {
		config.Render = vnode.View.Render
	}
	if config.Fail == nil {
		config.Fail = func(err error) { panic(err) }
	}
	if config.Warn == nil {
		config.Warn = func(error) {}
	}
	r := &Renderer[E]{host: host, runs: map[runKey]*prototype[E]{}}
	r.config, r.scheduler, r.reloads = config, reactive.NewScheduler(config.Wake), reloads
	r.noStructure = &structure[E]{details: &details[E]{}}
	r.scheduler.Parallel = config.ParallelRenders
	r.traceable = r.scheduler.Traceable()
	return r
}

// Mount renders view into container, in place of what was mounted before. Its
// hooks run in the next frame.
func (r *Renderer[E]) Mount(view vnode.View, container E) {
	r.Unmount()
	r.root = r.newContainer(container, unscoped)
	r.mountChildren(r.root, []*vnode.Node{NodeOf(view)}, position[E]{parent: container})
	r.workspace = workspace{} // the first render builds far more than later ones do
}

// Unmount removes everything, and ends every instance.
func (r *Renderer[E]) Unmount() {
	if r.root != nil {
		r.remove(r.root.children[0])
		r.removeOverlays()
		r.root = nil
	}
}

// Pending reports whether a frame has work to do.
func (r *Renderer[E]) Pending() bool { return len(r.hooks) > 0 || r.scheduler.Pending() }

// Frame brings the elements up to date. After each round of patches it calls
// patched, where a host lays out, and then the instances' hooks. It goes round
// again for as long as those write refs, or patched returns true.
func (r *Renderer[E]) Frame(patched func() (again bool)) {
	r.scheduler.Frame(func() {
		r.scheduler.Flush()
		for {
			r.confirmRefs()
			r.checkDoubtedKeys()
			r.placeTeleports()
			again := patched != nil && patched()
			again = r.runHooks() || again
			if !r.scheduler.Flush() && !again {
				return
			}
		}
	})
}

// TakeCounts returns the work done since it was last called.
func (r *Renderer[E]) TakeCounts() Counts {
	counts := r.counts
	r.counts = Counts{}
	return counts
}

func (e *engine) uses(o Optimization) bool { return e.config.Disable&o == 0 }
