package style

import (
	"fmt"
	"runtime"
	"testing"
	"unsafe"
)

const rowCount = 100

// newList returns a styled page with a list of rows, each holding a text.
func newList(tb testing.TB, sheet string, count int) (p *page, list *element, rows []*element) {
	p = newPage(tb, sheet)
	list = p.top.add("box.list", nil)
	for range count {
		row := list.add("box.row", nil)
		row.add("text.label", nil)
		rows = append(rows, row)
	}
	p.frame()
	return p, list, rows
}

func TestAChangeCostsOnlyWhatRulesCanReach(t *testing.T) {
	const n = rowCount
	type change func(p *page, list *element, rows []*element)
	var (
		class     change = func(_ *page, list *element, _ []*element) { list.SetClass("list on") }
		id        change = func(_ *page, list *element, _ []*element) { list.SetID("on") }
		hover     change = func(_ *page, list *element, _ []*element) { list.SetState(Hover, true) }
		prepend   change = func(_ *page, list *element, _ []*element) { list.InsertAfter(&newElement("box.row", nil).Node, nil) }
		appends   change = func(_ *page, list *element, _ []*element) { list.add("box.row", nil) }
		gap       change = func(_ *page, list *element, _ []*element) { list.InsertAfter(&newElement("#text", nil).Node, nil) }
		remove    change = func(_ *page, _ *element, rows []*element) { rows[n-10].Remove() }
		move      change = func(_ *page, list *element, rows []*element) { list.InsertAfter(&rows[5].Node, &rows[50].Node) }
		oneRow    change = func(_ *page, _ *element, rows []*element) { rows[50].SetClass("row on") }
		narrow    change = func(p *page, _ *element, _ []*element) { p.SetMedia(Media{Width: 40}) }
		attribute change = func(_ *page, list *element, _ []*element) { list.setAttribute("k", "v") }
		mount     change = func(p *page, _ *element, rows []*element) {
			rows[0].add("box", NewScope("New", mustParse(p, ".list box {order: 1} :deep(text) {order: 1}")))
		}
	)
	for _, c := range []struct {
		name, sheet       string
		change            change
		restyled, visited int
	}{
		{"one row of many", ".on { background: red }", oneRow, 1, 1},
		{"the next sibling", ".on + .row { order: 1 }", oneRow, 2, 2},
		{"a class only on the subject", ".on { padding: 1 } .list .label { order: 1 }", class, 1, 1},
		{"a class above children", ".on > .row { order: 1 }", class, 1 + n, 1 + n},
		{"a class above descendants", ".on .label { order: 1 } .list .row { order: 2 }", class, 1 + n, 1 + 2*n},
		{"a class above nothing that is there", ".on .other { order: 1 }", class, 1, 1},
		{"an id above children", "#on > .row { order: 1 }", id, 1 + n, 1 + n},
		{"an inherited value", ".on { color: red }", class, 1 + 2*n, 1 + 2*n},
		{"an inherited value that children override", ".on { color: red } .row { color: blue }", class, 1 + n, 1 + n},
		{"custom properties that stay", ".list { --a: 1 } .on { order: 1 }", class, 1, 1},
		{"a state that no rule asks of it", ".row:hover, .row:hover .label, .list:focus .row { order: 1 }", hover, 0, 0},
		{"a state of the subject", ".list:hover { order: 1 }", hover, 1, 1},
		{"a state above children", ".list:hover > .row { order: 1 }", hover, n, 1 + n},
		{"insertion without structural rules", ".label:first-child, .other:nth-child(2) { order: 1 }", prepend, 1, 1},
		{"a new first child", ".row:first-child, .row:last-child { order: 1 }", prepend, 2, 2},
		{"a new last child", ".row:first-child, .row:last-child { order: 1 }", appends, 2, 2},
		{"removal between the ends", ".row:first-child, .row:last-child { order: 1 }", remove, 0, 0},
		{"a move", "", move, 0, 0},
		{"bare text among stripes", ".row:nth-child(odd), .row:first-child { order: 1 }", gap, 1, 1},
		{"appending to stripes", ".row:nth-child(odd) { order: 1 }", appends, 1, 2},
		{"removal from stripes", ".row:nth-child(odd) { order: 1 }", remove, 9, 18},
		{"a nested rule", ".list { &.on > .row { order: 1 } }", class, 1 + n, 1 + n},
		{"a nested rule on the subject", ".row { &.on { order: 1 } }", class, 1, 1},
		{"later siblings", ".on ~ .row { order: 1 }", oneRow, 50, 50 + 49},
		{"a class that ~ does not ask for", ".other ~ .row { order: 1 }", oneRow, 1, 2},
		{"appending under ~", ".other ~ .row { order: 1 }", appends, 1, 2},
		{"a class that :has() asks for", ".list:has(.on) { order: 1 }", oneRow, 2, 3},
		{"a class that :has() does not ask for", ".list:has(.other) { order: 1 }", oneRow, 1, 2},
		{"removal under :has()", ".list:has(.row) { order: 1 }", remove, 0, 0},
		{"appending under :has()", ".list:has(.other) { order: 1 }", appends, 1, 2},
		{"appending under :empty", ".list:empty { order: 1 }", appends, 1, 1},
		{"an attribute of the subject", ".list[k], .list[j] .row { order: 1 }", attribute, 1, 1},
		{"an attribute above children", "[k] > .row { order: 1 }", attribute, n, 1 + n},
		{"an attribute that no rule asks for", "[j], [j] .row { order: 1 }", attribute, 0, 0},
		{"generated content", `.on::before { content: "x" }`, oneRow, 2, 2},
		{"a resize under a viewport unit", ".list { width: 50vw }", narrow, 1, 1},
		{"a new colour scheme under light-dark()", ".list { background: light-dark(red, blue) }", narrow, 1, 1},
		{"a resize that crosses no breakpoint", "@media (width < 20) { .row { order: 1 } }", narrow, 0, 0},
		{"a resize that crosses one", "@media (width < 60) { .list { order: 1 } }", narrow, 2, 2 + 2*n},
		{"the first use of a scope", "", mount, 1, 1},
	} {
		t.Run(c.name, func(t *testing.T) {
			p, list, rows := newList(t, c.sheet, n)
			c.change(p, list, rows)
			p.costs(c.restyled, c.visited)
			if p.costs(0, 0); p.Dirty() {
				t.Error("the tree is still dirty")
			}
		})
	}
}

func TestOnlyChangedElementsHear(t *testing.T) {
	p, _, rows := newList(t, ".on { order: 1 }", 2)
	rows[0].SetClass("row on")
	rows[1].SetClass("row off")
	if p.frame(); rows[0].notices != 2 || rows[1].notices != 1 {
		t.Errorf("the rows heard %d and %d times, want 2 and 1", rows[0].notices, rows[1].notices)
	}
}

func TestElementsThatLookAlikeShareAStyle(t *testing.T) {
	p, _, rows := newList(t, ".row { padding: 1; grid: 1fr / 2fr } .same { padding: 1 }", rowCount)
	for i, row := range rows {
		row.SetID(fmt.Sprint("row", i))
	}
	rows[1].SetClass("row same")
	rows[2].SetInline("color: red")
	p.frame()
	for i, row := range rows {
		if got, want := row.Computed(), rows[0].Computed(); got.Layout != want.Layout || (got == want) != (i != 2) {
			t.Fatalf("row %d has the style %p with the layout %p, the first %p with %p", i, got, got.Layout, want, want.Layout)
		}
	}
}

func TestACloneHasTheSameStyle(t *testing.T) {
	scope := NewScope("S", mustParse(t, "Card#x.a:checked { order: 1 }"))
	p := newPage(t, "")
	original, clone := p.top.add("box.a", nil), new(element)
	original.AddOwner("Card", scope)
	original.SetID("x")
	original.SetInline("top: 2")
	original.SetState(Checked, true)
	original.SetHidden(true)
	clone.InitFrom(&original.Node)
	p.top.InsertAfter(&clone.Node, nil)
	if p.expect(clone, "order: 1; top: 2; display: none"); clone.Tag() != "box" || clone.element() != clone {
		t.Errorf("the clone is a %s of %p", clone.Tag(), clone.element())
	}
}

func liveHeap() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestEverNewValuesDoNotGrowTheHeap(t *testing.T) {
	p, _, rows := newList(t, ".row { padding: 1; --a: 1 }", 2)
	steady, busy := rows[0], rows[1]
	layout, before := steady.Computed().Layout, liveHeap()
	for i := range 30_000 {
		busy.SetInline(fmt.Sprintf("width: %d; --i: %[1]d", i))
		busy.SetClass(fmt.Sprint("row row", i))
		if i%1000 == 0 {
			p.frame()
			steady.SetInline(fmt.Sprintf("background: #%06x", i))
			p.costs(1, 1)
		}
		p.frame()
	}
	if grown := liveHeap() - before; grown > 2*cacheLimit {
		t.Errorf("the heap grew by %d bytes", grown)
	}
	if steady.Computed().Layout != layout {
		t.Error("a change of colour gave a new layout style")
	}
	runtime.KeepAlive(p)
}

func TestASteadyChangeAllocatesNothing(t *testing.T) {
	p, list, rows := newList(t, ".on .label { color: red } .row:hover { padding: 1 } .row:nth-child(odd) { order: 1 }", rowCount)
	on := false
	flip := func() {
		for range 2 {
			on = !on
			rows[3].SetClass(map[bool]string{true: "row on", false: "row"}[on])
			rows[4].SetInline(map[bool]string{true: "width: 1", false: "width: 2"}[on])
			rows[5].SetState(Hover, on)
			list.InsertAfter(list.Last().Prev(), list.Last())
			p.frame()
		}
	}
	if allocations := testing.AllocsPerRun(10, flip); allocations > 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestANodeIsSmall(t *testing.T) {
	if size := unsafe.Sizeof(Node{}); size > 80 {
		t.Errorf("a Node takes %d bytes", size)
	}
}
