package block_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

type element struct {
	tag, text, class, style string
	scope                   *vnode.Scope
	hidden                  bool
	props                   map[string]any
	owners                  []string
	parent                  *element
	children                []*element
}

// String writes the element as box.class{style}[props](children), or text"content".
func (e *element) String() string {
	out := e.tag
	for _, part := range [][2]string{{".%s", e.class}, {"{%s}", e.style}, {"%q", e.text}} {
		if part[1] != "" {
			out += fmt.Sprintf(part[0], part[1])
		}
	}
	for _, name := range slices.Sorted(maps.Keys(e.props)) {
		out += fmt.Sprintf("[%s=%v]", name, e.props[name])
	}
	if e.hidden {
		out += "!"
	}
	if inside := e.inside(); inside != "" {
		out += "(" + inside + ")"
	}
	return out
}

func (e *element) inside() string {
	var parts []string
	for _, child := range e.children {
		if child.tag != block.TextTag || !child.hidden { // a teleport's marker
			parts = append(parts, child.String())
		}
	}
	return strings.Join(parts, " ")
}

// host keeps a plain tree, and logs what it is asked to do.
type host struct {
	root  *element
	log   []string
	bound int
}

func (h *host) note(format string, args ...any) { h.log = append(h.log, fmt.Sprintf(format, args...)) }

func (h *host) Create(tag string, scope *vnode.Scope) *element {
	h.note("create %s", tag)
	return &element{tag: tag, scope: scope, props: map[string]any{}}
}

func (h *host) Clone(e *element) *element {
	h.note("clone %s", e.tag)
	return clone(e, nil)
}

func clone(e, parent *element) *element {
	twin := *e
	twin.parent, twin.children = parent, nil
	for _, child := range e.children {
		twin.children = append(twin.children, clone(child, &twin))
	}
	return &twin
}

func (h *host) Insert(child, parent, after *element) {
	if child.parent != nil {
		h.note("move %s", child)
		detach(child)
	}
	at := slices.Index(parent.children, after)
	if after != nil && at < 0 {
		panic(fmt.Sprintf("%s is not a child of %s", after, parent))
	}
	child.parent, parent.children = parent, slices.Insert(parent.children, at+1, child)
}

func detach(e *element) {
	e.parent.children = slices.DeleteFunc(e.parent.children, func(c *element) bool { return c == e })
	e.parent = nil
}

func (h *host) Remove(e *element)              { h.note("remove %s", e); detach(e) }
func (h *host) SetText(e *element, s string)   { h.note("text %s", s); e.text = s }
func (h *host) SetClass(e *element, s string)  { h.note("class %s", s); e.class = s }
func (h *host) SetStyle(e *element, s string)  { h.note("style %s", s); e.style = s }
func (h *host) SetHidden(e *element, yes bool) { h.note("hidden %v", yes); e.hidden = yes }

func (h *host) SetProp(e *element, name string, value any) {
	h.note("prop %s=%v", name, value)
	if e.props[name] = value; value == nil {
		delete(e.props, name)
	}
}

func (h *host) AddOwner(e *element, name string, _ *vnode.Scope) { e.owners = append(e.owners, name) }

func (h *host) Bind(_ *element, owner *block.Instance) {
	if h.bound++; owner == nil {
		h.bound -= 2
	}
}

func (h *host) Target(selector string) (target, last *element) {
	if selector != ":root" {
		return nil, nil
	}
	if n := len(h.root.children); n > 0 {
		last = h.root.children[n-1]
	}
	return h.root, last
}

func (h *host) Connected(e *element) bool { return e == h.root || e != nil && h.Connected(e.parent) }

// bench is a renderer on the fake host.
type bench struct {
	*block.Renderer[*element]
	*host
	t        *testing.T
	counts   block.Counts
	problems []string
	live     int // instances
}

// setupper is a test component that wants its instance.
type setupper interface{ setup(*block.Instance) }

func start(t *testing.T, view vnode.View) *bench { return startWithout(t, view, 0) }

func startWithout(t *testing.T, view vnode.View, disabled block.Optimization) *bench {
	b := &bench{t: t, host: &host{root: &element{}}}
	report := func(err error) { b.problems = append(b.problems, err.Error()) }
	b.Renderer = block.NewRenderer(b.host, block.Config{Disable: disabled, Fail: report, Warn: report, Setup: func(i *block.Instance) {
		b.live++
		i.On(block.Unmounted, func() { b.live-- })
		if s, ok := i.Component().(setupper); ok {
			s.setup(i)
		}
	}})
	b.Mount(view, b.root)
	b.frame()
	return b
}

func (b *bench) frame() *bench {
	b.log = nil
	b.Frame(nil)
	b.counts = b.TakeCounts()
	return b
}

func (b *bench) shows(want string) *bench {
	b.t.Helper()
	if got := b.root.inside(); got != want {
		b.t.Fatalf("the host shows\n%s\nwant\n%s\nproblems: %q", got, want, b.problems)
	}
	return b
}

func (b *bench) did(want ...string) *bench {
	b.t.Helper()
	if !slices.Equal(b.log, want) {
		b.t.Fatalf("the host did %q, want %q", b.log, want)
	}
	return b
}

func (b *bench) cost(rendered, compared int) *bench {
	b.t.Helper()
	if b.counts.Rendered != rendered || b.counts.Compared != compared {
		b.t.Fatalf("counts are %+v, want %d rendered and %d compared", b.counts, rendered, compared)
	}
	return b
}

func (b *bench) reported(want string) {
	b.t.Helper()
	if len(b.problems) == 0 || !strings.Contains(b.problems[0], want) {
		b.t.Fatalf("problems are %q, want one with %q", b.problems, want)
	}
}

// inBox returns a template whose root block is a box.
func inBox(children func(b *block.Builder) []*vnode.Node) vnode.View {
	return block.Template(func(b *block.Builder) *vnode.Node {
		return b.Block(b.Open(0), b.Element(vnode.Node{Tag: "box"}, children(b)...))
	})
}

func nodes(list ...*vnode.Node) []*vnode.Node { return list }

func text(s string) *vnode.Node { return &vnode.Node{Shape: vnode.ShapeElement, Tag: "text", Text: s} }

func box(children ...vnode.View) *vnode.Node {
	n := &vnode.Node{Shape: vnode.ShapeElement, Tag: "box"}
	for _, child := range children {
		n.Children = append(n.Children, block.NodeOf(child))
	}
	return n
}

func dynamicText(b *block.Builder, s string) *vnode.Node {
	return b.Element(vnode.Node{Tag: "text", Text: s, Flag: vnode.FlagText})
}
