package block_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

type label struct {
	Text    string
	Items   []string
	suffix  string
	OnPress func()
	clicks  reactive.Ref[int]
}

func (l *label) Defaults() {
	if l.Text == "" {
		l.Text = "default"
	}
}

func (l *label) Render() vnode.View {
	s := l.Text + l.suffix
	for _, item := range l.Items {
		s += " " + item
	}
	if n := l.clicks.Get(); n > 0 {
		s += fmt.Sprint(" ", n)
	}
	return text(s)
}

// custom is a component whose setup and render a test supplies.
type custom struct {
	onSetup  func(*block.Instance)
	onRender func() vnode.View
}

func (c *custom) Render() vnode.View { return c.onRender() }

func (c *custom) setup(i *block.Instance) {
	if c.onSetup != nil {
		c.onSetup(i)
	}
}

func TestAChildRendersOnlyForNewProps(t *testing.T) {
	var tick reactive.Ref[int]
	var kept *label
	pressed := -1
	app := start(t, block.Func(func() vnode.View {
		n := tick.Get()
		child := &label{suffix: fmt.Sprint(n / 2), OnPress: func() { pressed = n }}
		if kept == nil {
			kept = child
		}
		return box(child)
	}))
	kept.clicks.Set(5)
	app.frame().cost(1, 1).shows(`box(text"default0 5")`)
	tick.Set(1)
	app.frame().cost(1, 2)
	if kept.OnPress(); pressed != 1 {
		t.Errorf("the handler is that of render %d", pressed)
	}
	tick.Set(2)
	kept.clicks.Set(6)
	app.frame().cost(2, 3).shows(`box(text"default1 6")`)
}

func TestAPropChangedInPlaceRendersTheChild(t *testing.T) {
	var items reactive.Ref[[]string]
	var tick reactive.Ref[int]
	items.Set([]string{"old"})
	app := start(t, block.Func(func() vnode.View { tick.Get(); return box(&label{Text: "is", Items: items.Get()}) }))
	items.Update(func(s []string) []string { s[0] = "new"; return s })
	app.frame().shows(`box(text"is new")`)
	tick.Set(1)
	app.frame().cost(1, 2)
}

func TestAHeldComponentCanBeGivenAgain(t *testing.T) {
	pages := []vnode.View{&label{Text: "a"}, &label{Text: "b"}, nil}
	var page reactive.Ref[int]
	app := start(t, block.Func(func() vnode.View { return box(pages[page.Get()]) }))
	for _, i := range []int{1, 0, 1, 2, 0} {
		page.Set(i)
		app.frame().shows([]string{`box(text"a")`, `box(text"b")`, "box"}[i])
	}
}

func TestAttributesPassThroughToAReplacedRoot(t *testing.T) {
	var class reactive.Ref[string]
	var asText reactive.Ref[bool]
	class.Set("outer")
	inner := &custom{onRender: func() vnode.View {
		n := box()
		if asText.Get() {
			n = text("t")
		}
		n.Class, n.Props = "own", []vnode.Prop{{Name: "id", Value: "own"}, {Name: "onClick", Value: "own"}}
		return n
	}}
	wrapper := &custom{onRender: func() vnode.View { return inner }}
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		props := b.Props(vnode.Prop{Name: "id", Value: "outer"}, vnode.Prop{Name: "onClick", Value: "outer"})
		return nodes(b.Component(vnode.Node{Component: wrapper, Class: class.Get(), Props: props, Flag: vnode.FlagClass}))
	}))
	asText.Set(true)
	app.frame().shows(`box(text.own outer"t"[id=outer][onClick=own][onClick^^=outer])`)
	class.Set("new")
	app.frame().did("class own new").cost(1, 2)
}

func TestHooksAndWatchersRunInOrder(t *testing.T) {
	var events []string
	var n reactive.Ref[int]
	logged := func(name string, child vnode.View) *custom {
		return &custom{
			onRender: func() vnode.View { events = append(events, fmt.Sprint(name, " render ", n.Get())); return child },
			onSetup: func(i *block.Instance) {
				for moment, word := range map[block.Moment]string{block.Mounted: "mounted", block.Updated: "updated", block.Unmounted: "unmounted"} {
					i.On(moment, func() { events = append(events, name+" "+word) })
				}
				block.Watch(i, n.Get, func(now, before int) { events = append(events, fmt.Sprint(name, " saw ", before, now)) })
			},
		}
	}
	app := start(t, logged("parent", logged("child", nil)))
	n.Set(1)
	app.frame().Unmount()
	n.Set(2)
	app.frame()
	want := []string{
		"parent render 0", "child render 0", "child mounted", "parent mounted",
		"parent saw 0 1", "parent render 1", "child saw 0 1", "child render 1", "parent updated", "child updated",
		"child unmounted", "parent unmounted",
	}
	if !slices.Equal(events, want) {
		t.Errorf("got %q\nwant %q", events, want)
	}
}

func TestAPanicLeavesNoBlockOpen(t *testing.T) {
	var value reactive.Ref[string]
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		first := dynamicText(b, value.Get())
		return nodes(first, b.For(1, vnode.Node{Flag: vnode.FlagUnkeyedFragment}, func() {
			b.Row(b.Block(b.Open(2), dynamicText(b, "row")))
			if value.Get() == "bad" {
				panic("in a row")
			}
		}))
	}))
	value.Set("bad")
	app.frame().shows("").reported("panic: in a row")
	value.Set("good")
	app.frame().shows(`box(text"good" text"row")`)
	value.Set("better")
	app.frame().cost(1, 4)
}

type endless struct{}

func (*endless) Render() vnode.View { return &endless{} }

func TestLimits(t *testing.T) {
	start(t, &endless{}).reported("endless: components are nested more than 1000 deep")

	deep := box()
	for range block.MaxDepth - 1 {
		deep = box(deep)
	}
	if app := start(t, deep); len(app.problems) > 0 {
		t.Error(app.problems)
	}
	start(t, box(deep)).reported("elements are nested more than 1000 deep")

	var n reactive.Ref[int]
	start(t, &custom{
		onRender: func() vnode.View { return text(fmt.Sprint(n.Get())) },
		onSetup: func(i *block.Instance) {
			raise := func() { n.Set(n.Get() + 1) }
			i.On(block.Mounted, raise)
			i.On(block.Updated, raise)
		},
	}).reported("custom: it ran 100 times in one frame")
}

type card struct {
	Content vnode.View
	Row     block.ScopedSlot[string]
}

func (*card) Styles() string { return "box {}" }

func (c *card) Render() vnode.View {
	if c.Row != nil {
		return box(c.Content, c.Row("row"))
	}
	return box(c.Content)
}

type page struct {
	Title string
	body  *reactive.Ref[string]
}

var pageSource = &vnode.Source{Scope: &vnode.Scope{Name: "page"}}

func (p *page) Render() vnode.View {
	return block.Template(func(b *block.Builder) *vnode.Node {
		b.Use(pageSource)
		content := block.Cached(b, 0, func() vnode.View {
			return b.Slot(1, func(b *block.Builder) *vnode.Node { return b.Block(b.Open(2), dynamicText(b, p.Title+p.body.Get())) })
		})
		return b.Block(b.Open(0), b.Component(vnode.Node{Component: &card{Content: content}}))
	})
}

func TestASlotRendersAloneInItsOwnersScope(t *testing.T) {
	var title, body reactive.Ref[string]
	app := start(t, block.Func(func() vnode.View { return &page{Title: title.Get(), body: &body} }))
	body.Set("body")
	app.frame().did("text body").cost(1, 1)
	title.Set("title ")
	app.frame().did("text title body").cost(3, 3) // the card does not render
	frame := app.root.children[0]
	if frame.scope.Name != "card" || frame.children[0].scope.Name != "page" || !slices.Equal(frame.owners, []string{"card", "page"}) {
		t.Errorf("scopes are %v and %v, owners %v", frame.scope, frame.children[0].scope, frame.owners)
	}
}

type handPage struct{ held card }

func (*handPage) Styles() string       { return "text {}" }
func (p *handPage) Render() vnode.View { return &p.held }

func TestHandWrittenContentKeepsItsOwnersScope(t *testing.T) {
	app := start(t, &handPage{card{Content: text("content"), Row: func(s string) vnode.View { return text(s) }}})
	for _, e := range app.shows(`box(text"content" text"row")`).root.children[0].children {
		if e.scope.Name != "handPage" {
			t.Errorf("%s is in the scope of %s", e, e.scope.Name)
		}
	}
}

func TestTeleportedContentGoesWithItsOwner(t *testing.T) {
	var target reactive.Ref[string]
	var gone reactive.Ref[bool]
	target.Set(":root")
	app := start(t, block.Func(func() vnode.View {
		if gone.Get() {
			return nil
		}
		return box(&vnode.Node{Shape: vnode.ShapeTeleport, Text: target.Get(), Children: nodes(text("far"))}, text("near"))
	})).shows(`box(text"near") text"far"`)
	target.Set("")
	app.frame().shows(`box(text"far" text"near")`)
	target.Set("#nowhere")
	app.frame().shows(`box(text"near")`).reported(`no element matches the teleport target "#nowhere"`)
	target.Set(":root")
	app.frame().shows(`box(text"near") text"far"`)
	gone.Set(true)
	app.frame().shows("")
}

func TestKeepAliveKeepsTheNewest(t *testing.T) {
	var shown reactive.Ref[string]
	shown.Set("a")
	kept := map[string]*label{}
	app := start(t, block.Func(func() vnode.View {
		name := shown.Get()
		child := block.NodeOf(&label{Text: name})
		child.Key = vnode.KeyOf(name)
		child.Props = []vnode.Prop{{Name: vnode.RefProp, Value: block.ComponentRef(func(c vnode.View) { kept[name], _ = c.(*label) })}}
		return &vnode.Node{Shape: vnode.ShapeKeepAlive, Props: []vnode.Prop{{Name: block.CapacityProp, Value: 1}}, Children: nodes(child)}
	}))
	kept["a"].clicks.Set(3)
	for _, step := range [][2]string{{"b", "b"}, {"a", "a 3"}, {"b", "b"}, {"c", "c"}, {"a", "a"}} {
		shown.Set(step[0])
		app.frame().shows(fmt.Sprintf("text%q", step[1]))
	}
	if app.Unmount(); app.live != 0 || kept["a"] != nil {
		t.Errorf("%d instances are left, and the ref holds %v", app.live, kept["a"])
	}
}

// stateful keeps what its setup made in plain fields.
type stateful struct {
	Text   string
	Made   *string
	seen   map[string]bool
	shadow vnode.View
}

func (s *stateful) setup(*block.Instance) {
	if s.Made, s.shadow = new("made "), text("own"); s.seen == nil {
		s.seen = map[string]bool{}
	}
}

func (s *stateful) Render() vnode.View {
	s.seen[s.Text] = true
	return box(text(*s.Made+s.Text), s.shadow)
}

type door struct {
	Content vnode.View
	state   *reactive.Ref[string]
}

func (d *door) Render() vnode.View {
	if d.state.Get() == "shut" {
		return nil
	}
	return d.Content
}

func TestStateSurvivesBeingGivenOrMountedAgain(t *testing.T) {
	for _, states := range [][]string{{"ajar"}, {"shut", "open"}} {
		var title, state reactive.Ref[string]
		app := start(t, block.Func(func() vnode.View { return &door{Content: &stateful{Text: title.Get()}, state: &state} }))
		for _, s := range states {
			state.Set(s)
			app.frame()
		}
		title.Set("anew")
		app.frame().shows(`box(text"made anew" text"own")`)
	}
}

type named struct{ Name string }

func (p *named) Render() vnode.View { return nil }

func TestARefMovesToAComponentThatMountsBeforeTheOldOneGoes(t *testing.T) {
	var first reactive.Ref[bool]
	var held vnode.View
	ref := []vnode.Prop{{Name: vnode.RefProp, Value: block.ComponentRef(func(v vnode.View) { held = v })}}
	when := func(shown bool, name string) *vnode.Node {
		if !shown {
			return block.NodeOf(nil)
		}
		return &vnode.Node{Shape: vnode.ShapeComponent, Component: &named{name}, Props: ref}
	}
	b := start(t, block.Func(func() vnode.View {
		return &vnode.Node{Shape: vnode.ShapeFragment, Children: []*vnode.Node{when(first.Get(), "first"), when(!first.Get(), "second")}}
	}))
	first.Set(true)
	b.frame()
	if p, _ := held.(*named); p == nil || p.Name != "first" {
		t.Errorf("the ref holds %v, want the first page", held)
	}
}
