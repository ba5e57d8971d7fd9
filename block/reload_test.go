package block_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// numbered shows which instance it is, by the order of their setups.
type numbered struct {
	Name   string
	serial *int
	number int
}

func (n *numbered) setup(*block.Instance) { *n.serial++; n.number = *n.serial }
func (n *numbered) Render() vnode.View    { return text(fmt.Sprint(n.Name, n.number)) }

type frameAround struct{ Content vnode.View }

func (f *frameAround) Render() vnode.View { return box(f.Content) }

// sketch returns a template for words such as "( a if( b ) for( c ) slot( d ) - )": a letter
// is a component, brackets are a box, and - is a text. Sites count up, as a compiler's do.
func sketch(words string, serial *int) block.Template {
	source := &vnode.Source{}
	var build func(b *block.Builder, words []string) []*vnode.Node
	build = func(b *block.Builder, words []string) (nodes []*vnode.Node) {
		for len(words) > 0 && words[0] != ")" {
			word, inner, site := words[0], words[1:], len(words)
			group := func(b *block.Builder, key vnode.Key) *vnode.Node {
				open := b.Open(site)
				children := build(b, inner)
				if len(children) == 1 {
					children[0].Key = key
					return b.Block(open, children[0])
				}
				return b.Block(open, b.Fragment(vnode.Node{Key: key, Flag: vnode.FlagStableFragment}, children...))
			}
			var n *vnode.Node
			switch word {
			case "-":
				n = dynamicText(b, "-")
			case "(":
				children := build(b, inner)
				n = b.Element(vnode.Node{Tag: "box"}, children...)
			case "if(":
				n = group(b, vnode.Key{})
			case "for(":
				n = b.For(-site, vnode.Node{Flag: vnode.FlagKeyedFragment}, func() {
					b.Row(group(b, vnode.KeyOf(1)))
					b.Row(group(b, vnode.KeyOf(2)))
				})
			case "slot(":
				content := b.Slot(site, func(b *block.Builder) *vnode.Node { return group(b, vnode.Key{}) })
				n = b.Component(vnode.Node{Component: &frameAround{content}})
			default:
				n = b.Component(vnode.Node{Component: &numbered{Name: word, serial: serial}})
			}
			nodes, words = append(nodes, n), pastGroup(words)
		}
		return nodes
	}
	return func(b *block.Builder) *vnode.Node {
		b.Use(source)
		open := b.Open(0)
		children := build(b, strings.Fields(words))
		return b.Block(open, b.Element(vnode.Node{Tag: "box"}, children...))
	}
}

func pastGroup(words []string) []string {
	for depth, i := 0, 0; ; i++ {
		depth += strings.Count(words[i], "(") - strings.Count(words[i], ")")
		if depth == 0 {
			return words[i+1:]
		}
	}
}

type edited struct{}

func (*edited) Render() vnode.View { return nil }

func startEditable(t *testing.T, template *reactive.Ref[block.Template], catch func(error) bool) *bench {
	b := &bench{t: t, host: &host{root: &element{}}}
	b.Renderer = block.NewRenderer(b.host, block.Config{
		Catch: catch,
		Render: func(c vnode.View) vnode.View {
			if _, ok := c.(*edited); ok {
				return template.Get()
			}
			return c.Render()
		},
		Setup: func(i *block.Instance) {
			if s, ok := i.Component().(setupper); ok {
				b.live++
				i.On(block.Unmounted, func() { b.live-- })
				s.setup(i)
			}
		},
	})
	b.Mount(&edited{}, b.root)
	return b.frame()
}

func TestAnEditKeepsTheComponentsThatStay(t *testing.T) {
	for name, c := range map[string]struct{ before, after, want string }{
		"a line above":       {"a b", "- a b", "- a1 b2"},
		"one of a kind":      {"a b", "c a b", "c3 a1 b2"},
		"removed":            {"a b c", "b c", "b2 c3"},
		"swapped":            {"a b", "b a", "b2 a1"},
		"a prop changed":     {"a b", "- a z", "- a1 z2"},
		"wrapped":            {"a b", "( ( a ) ) b", "box(box(a1)) b2"},
		"unwrapped":          {"( a - ) b", "a b", "a1 b2"},
		"into a sibling":     {"( - ) a", "( - a )", "box(- a1)"},
		"in a condition":     {"if( a )", "if( - ) if( - a )", "- - a1"},
		"given a condition":  {"a", "if( a )", "a1"},
		"in a loop":          {"for( a )", "- for( - a )", "- - a1 - a2"},
		"in a slot":          {"slot( a )", "- slot( - a )", "- box(- a1)"},
		"all of them nested": {"if( slot( for( a b ) ) )", "- if( - slot( - for( c a b ) ) )", "- - box(- c5 a1 b2 c6 a3 b4)"},
	} {
		t.Run(name, func(t *testing.T) {
			var template reactive.Ref[block.Template]
			serial := 0
			template.Set(sketch(c.before, &serial))
			b := startEditable(t, &template, nil)
			template.Set(sketch(c.after, &serial))
			got := strings.NewReplacer("text", "", `"`, "").Replace(b.frame().root.children[0].inside())
			if got != c.want {
				t.Errorf("the host shows %s, want %s", got, c.want)
			}
			if b.Unmount(); b.live != 0 {
				t.Errorf("%d instances never ended", b.live)
			}
		})
	}
}

func TestACaughtRenderKeepsWhatItShowed(t *testing.T) {
	var template reactive.Ref[block.Template]
	serial, broken := 0, errors.New("broken")
	template.Set(sketch("a", &serial))
	var caught error
	b := startEditable(t, &template, func(err error) bool { caught = err; return true })

	template.Set(func(*block.Builder) *vnode.Node { panic(broken) })
	if b.frame().did(); !errors.Is(caught, broken) {
		t.Fatalf("caught %v", caught)
	}
	template.Set(sketch("- a", &serial))
	b.frame().shows(`box(text"-" text"a1")`)
}
