// Package toollayer shows a second app over the frames of a first. The two share no
// element, style, focus or count, so a tool can be built from ordinary components
// without disturbing the app that it looks at.
package toollayer

import (
	"context"
	"image"
	"slices"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/vnode"
)

// Layer is the app on top. Its top-level elements hide what is beneath them, and
// the host shows everywhere else. Its methods are for the host's turn.
type Layer struct {
	// MinHeight is how far an inline host's frame may grow to make room.
	MinHeight int
	// Tints are drawn beneath the layer's elements, in order.
	Tints []Tint

	host, own   *app.App
	view        vnode.View
	uncommitted rowSet
	compositor
}

// Tint colours the host's cells in an area.
type Tint struct {
	Area   image.Rectangle
	Fg, Bg cell.Color
}

// New returns a layer that shows nothing, and costs nothing, until it is first used.
func New(host *app.App, view vnode.View) *Layer { return &Layer{host: host, view: view} }

func (l *Layer) start() {
	host := l.host.Config()
	l.own = app.New(l.view, nil, app.Config{
		Public: host.Public, ParallelRenders: host.ParallelRenders,
		Clock: host.Clock, AmbiguousWide: host.AmbiguousWide, Warn: l.host.Warn,
		Wake: func() { l.host.Post(func() {}) },
	})
	l.follow()
	l.own.Start()
	l.noteFrame()
	context.AfterFunc(l.host.Context(), l.own.Close)
}

// follow gives the layer the host's size and background.
func (l *Layer) follow() {
	size := l.host.ScreenSize()
	if l.host.Config().FitHeight {
		size.Y = min(size.Y, max(l.host.Tree.Size().Y, l.MinHeight))
	}
	l.own.Tree.Resize(size.X, size.Y)
	l.own.Tree.SetDark(l.host.Tree.Dark())
}

// Do runs fn, which may be nil, in the layer's turn. What it changes shows after Commit.
func (l *Layer) Do(fn func()) {
	if l.own == nil {
		l.start()
	}
	l.own.Do(func() {
		l.follow()
		if fn != nil {
			fn()
		}
	})
	l.noteFrame()
}

// Commit makes the layer's changes part of what Over returns, and reports whether there
// were any. Until then the host's frames are drawn, and counted, under the old cells.
func (l *Layer) Commit() (changed bool) {
	if l.own == nil || l.own.Grid() == nil {
		return false
	}
	grid := l.own.Grid()
	if l.top == nil || l.top.Bounds() != grid.Bounds() {
		l.top = cell.NewGrid(grid.Bounds().Dx(), grid.Bounds().Dy())
		l.uncommitted.add(0, grid.Bounds().Dy())
	}
	for y := range l.uncommitted.below(grid.Bounds().Dy()) {
		copy(l.top.Row(y), grid.Row(y))
		l.damaged.add(y, y+1)
	}
	l.uncommitted.clear()

	var areas []image.Rectangle
	for e := l.own.Tree.Root().FirstChild(); e != nil && !l.own.Ended(); e = e.Next() {
		if area := e.VisibleBounds(); !area.Empty() {
			areas = append(areas, area)
		}
	}
	if !slices.Equal(areas, l.areas) || !slices.Equal(l.Tints, l.tints) {
		l.damageCovered()
		l.areas = areas
		l.tints = slices.Clone(l.Tints)
		l.damageCovered()
	}
	return len(l.damaged) > 0
}

// Send gives the layer an event.
func (l *Layer) Send(event tcell.Event) {
	if l.own != nil {
		l.own.Handle([]tcell.Event{event})
		l.noteFrame()
	}
}

func (l *Layer) noteFrame() {
	if err := l.own.Err(); err != nil {
		l.host.Warn(err) // the host outlives a fault in its tool
	} else if frame := l.own.Frame(); frame != nil {
		l.uncommitted.addFrame(frame)
	}
}

// Covers reports whether a cell is hidden by the layer.
func (l *Layer) Covers(at image.Point) bool { return slices.ContainsFunc(l.areas, at.In) }
