//go:build unix

package endtoend

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// page is a block of many static rows and one that changes.
type page struct {
	static []*vnode.Node
	count  tui.Ref[int]
	ready  chan struct{} // Setup waits for it
}

func newPage(rows, count int) *page {
	p := &page{}
	p.count.Set(count)
	for i := range rows {
		p.static = append(p.static, block.Hoist(vnode.Node{
			Tag: "text", Text: fmt.Sprint("世 row ", i), Style: "color: #f80; background: blue",
		}))
	}
	return p
}

func (p *page) Setup(*tui.Context) {
	if p.ready != nil {
		<-p.ready
	}
}

func (p *page) Render() tui.Node {
	return block.Template(func(b *block.Builder) *vnode.Node {
		open := b.Open(0)
		add := tui.Listener{Handle: func(*tui.Event) { p.count.Set(p.count.Get() + 1) }}
		count := b.Element(vnode.Node{Tag: "text", Text: fmt.Sprint("count ", p.count.Get()), Flag: vnode.FlagText})
		root := vnode.Node{Tag: "box", Props: []vnode.Prop{{Name: "onKey.a", Value: add}}, Flag: vnode.FlagNeedHydration}
		return b.Block(open, b.Element(root, append([]*vnode.Node{count}, p.static...)...))
	})
}

// savedFrame goes by way of a file.
func savedFrame(t *testing.T, root tui.Node, width, height int) (frame tui.Frame) {
	t.Helper()
	rendered, err := tui.RenderFrame(root, width, height)
	file, _ := rendered.MarshalText()
	if err == nil {
		err = frame.UnmarshalText(file)
	}
	if err != nil {
		t.Fatal(err)
	}
	return frame
}

func TestSavedFrameShowsBeforeSetupAndIsAdopted(t *testing.T) {
	for _, rows := range []int{2, 200} {
		r, live := newRemote(t, 20, 3), newPage(rows, 7)
		live.ready = make(chan struct{})
		r.run(live, tui.WithSavedFrame(savedFrame(t, newPage(rows, 7), 20, 3)))
		r.Expect("count 7", "世 row 0", "世 row 1")
		r.Send("a") // typed before the app is live
		close(live.ready)

		first := <-r.frames
		equal(t, "cells flushed", first.Flushed, 0)
		equal(t, "bytes", first.Bytes, 0)
		equal(t, "nodes compared", first.Compared, 0)
		equal(t, "components rendered", first.Rendered, 1)
		equal(t, "elements made", first.Mounted, rows+2)
		r.Expect("count 8", "世 row 0", "世 row 1")
		next := <-r.frames
		equal(t, "then, nodes compared", next.Compared, 2)
		equal(t, "then, cells flushed", next.Flushed, 1)
	}
}

func TestARenderedFrameBringsItsElements(t *testing.T) {
	r, page := newRemote(t, 20, 3), newPage(200, 7)
	frame, err := tui.RenderFrame(page, 20, 3)
	equal(t, "the error", err, nil)
	r.run(page, tui.WithSavedFrame(frame))
	first := <-r.frames
	first.Time = 0
	equal(t, "the first frame", first, tui.Stats{Frame: 1, Rendered: 1, Compared: 3})
	r.Send("a")
	r.Expect("count 8", "世 row 0", "世 row 1")
}

func TestMismatchIsRepaired(t *testing.T) {
	r := newRemote(t, 20, 3)
	r.run(newPage(2, 17), tui.WithSavedFrame(savedFrame(t, newPage(2, 19), 20, 3)))
	equal(t, "cells flushed", (<-r.frames).Flushed, 1)
	r.Expect("count 17", "世 row 0", "世 row 1")

	for _, frame := range []tui.Frame{{}, savedFrame(t, newPage(30, 0), 50, 40), savedFrame(t, newPage(1, 0), 3, 2)} {
		for _, options := range [][]tui.Option{nil, {tui.WithInline()}} {
			r := newRemote(t, 20, 4)
			r.run(newPage(1, 5), append(options, tui.WithSavedFrame(frame))...)
			r.Expect("count 5", "世 row 0")
			r.hasHistory("count 5", "世 row 0")
		}
	}
}

func TestPrintedFrameIsAdopted(t *testing.T) {
	for count, flushed := range []int{0, 1} {
		r, frame := newRemote(t, 20, 6), savedFrame(t, newPage(2, 0), 20, 0)
		fmt.Fprint(r.File(), strings.ReplaceAll("before\n"+frame.ANSI()+"\n", "\n", "\r\n"))
		r.run(newPage(2, count), tui.WithPrintedFrame(frame))
		equal(t, "cells flushed", (<-r.frames).Flushed, flushed)
		r.Send("a\x03")
		equal(t, "the end", r.wait(), nil)
		r.Sync()
		r.hasHistory("before", fmt.Sprint("count ", count+1), "世 row 0", "世 row 1")
	}
}
