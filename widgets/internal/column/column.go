// Package column is the virtual rows of a Feed, whose heights are learnt by mounting them.
package column

import (
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Column shows rows of any height. It learns a row's height by mounting it, and keeps nothing for
// those out of view. So the view is a place in a row, and the scroll offset is only worked out from
// that: the rows that are not mounted count as equally tall. It must not be copied.
//
// Mounting, layout and arranging repeat within a frame, until the rows in view are all measured.
type Column[R any] struct {
	virtual.Viewport

	owner    Owner[R]
	count    int
	mounted  tui.Ref[[]*Mounted[R]] // by index
	focused  *Mounted[R]            // stays mounted, in view or not
	fragment vnode.Node

	place     place
	following bool
	view      columnView[R]
	heights   heightSample
	wheel     wheelTurn
	rewrap    rewrap[R]
	resizing  bool // in this frame
	passes    int  // that have measured new rows since the view was last covered
}

// Owner is a widget with a column. R is what it keeps for a mounted row.
type Owner[R any] interface {
	// NewRow returns the state and the content of a row that is about to be mounted.
	NewRow(index int) (R, tui.Node)
	// Arranged is called whenever the rows in view have been measured and placed.
	Arranged()
}

// RowSize is a row's size in cells.
type RowSize struct{ Width, Height int }

// Mounted is a row that has elements.
type Mounted[R any] struct {
	Index int
	State R

	node    vnode.Node
	element tui.Element
	top     tui.Ref[int]
	placed  bool    // it has a top
	size    RowSize // zero until it is measured
}

// Size returns the row's size, which is zero until it has been measured.
func (m *Mounted[R]) Size() RowSize { return m.size }

func (m *Mounted[R]) measured() bool { return m.size.Width > 0 }

// place is where the top of the view is: so many lines below the top of a row.
type place struct{ index, line int }

// columnView is what the last pass put in view.
type columnView[R any] struct {
	run            []*Mounted[R] // neighbours, which cover the view; none until all are measured
	top            int
	atStart, atEnd bool
}

// Setup is called from the widget's Setup. The column starts empty, and follows its end.
func (c *Column[R]) Setup(ctx *tui.Context, owner Owner[R]) {
	c.owner = owner
	c.following = true
	// The same widget may have been mounted before.
	c.count, c.focused, c.passes = 0, nil, 0
	c.place, c.view, c.heights, c.rewrap = place{}, columnView[R]{}, heightSample{}, rewrap[R]{}
	c.mounted.Set(nil)
	c.Viewport.Setup(c.renderRows)
	tui.Watch(ctx, c.readLayout, func(_, _ *int) { c.Arrange() })
	ctx.OnFrame(func(tui.Stats) { c.endFrame() })
}

// readLayout reads all that arranging depends on, and returns a value that is always new.
func (c *Column[R]) readLayout() *int {
	c.Top()
	c.Element.Padding()
	for _, row := range c.mounted.Get() {
		row.element.Size()
	}
	return new(int)
}

// Scroller makes an element the one that scrolls.
func (c *Column[R]) Scroller(element *tui.Tag) *tui.Tag {
	return c.Viewport.Scroller(element).On("wheel", c.noteWheel)
}

// Count returns the number of rows, as Renumber last gave it.
func (c *Column[R]) Count() int { return c.count }

// Rows returns the mounted rows, in order.
func (c *Column[R]) Rows() []*Mounted[R] { return c.mounted.Get() }

// Row returns the row at an index, or nil if it is not mounted.
func (c *Column[R]) Row(index int) *Mounted[R] {
	rows := c.Rows()
	i, found := slices.BinarySearchFunc(rows, index, func(row *Mounted[R], index int) int { return row.Index - index })
	if !found {
		return nil
	}
	return rows[i]
}

// Shift is what became of a mounted row's item.
type Shift struct {
	Index int  // its index now or, if it has gone, that of the gap
	Gone  bool // it is no longer in the list
	Moved bool // it has left its neighbours, so the view must not go with it
}

// Renumber says that the list has changed, and now has so many rows. The view stays with the first of
// its rows that has stayed. Shifts has one entry for each of Rows.
func (c *Column[R]) Renumber(count int, shifts []Shift) {
	c.readScroll()
	c.count = count
	rows := c.Rows()
	c.holdPlace(rows, shifts)
	kept := make([]*Mounted[R], 0, len(rows))
	for i, row := range rows {
		row.Index = shifts[i].Index
		if !shifts[i].Gone {
			kept = append(kept, row)
		} else if row == c.focused {
			c.focused = nil
		}
	}
	c.view.run = nil
	c.show(kept)
}

func (c *Column[R]) holdPlace(rows []*Mounted[R], shifts []Shift) {
	at := slices.IndexFunc(rows, func(row *Mounted[R]) bool { return row.Index == c.place.index })
	if at < 0 {
		return
	}
	top := rows[at].top.Get() + c.place.line
	for i := at; i < len(rows) && rows[i].Index-rows[at].Index == i-at; i++ {
		if !shifts[i].Gone && !shifts[i].Moved {
			c.place = place{shifts[i].Index, top - rows[i].top.Get()}
			return
		}
	}
	if shifts[at].Gone {
		c.place = place{index: shifts[at].Index}
	} else {
		c.place.line = 0
	}
}

// show makes rows the mounted ones.
func (c *Column[R]) show(rows []*Mounted[R]) {
	slices.SortFunc(rows, func(a, b *Mounted[R]) int { return a.Index - b.Index })
	if !slices.Equal(rows, c.Rows()) {
		c.mounted.Set(rows)
	}
}

func (c *Column[R]) newRow(index int) *Mounted[R] {
	state, content := c.owner.NewRow(index)
	row := &Mounted[R]{Index: index, State: state}
	onFocus := func(*tui.Event) { c.focused = row }
	onBlur := func(*tui.Event) { c.focused = nil }
	frame := tui.Func(func() tui.Node {
		return tui.Box(content).Ref(&row.element).Style("top: "+strconv.Itoa(row.top.Get())).
			On("focusin", onFocus).On("focusout", onBlur)
	})
	row.node = vnode.Node{Shape: vnode.ShapeComponent | vnode.ShapeRetained, Key: vnode.KeyOf(row), Component: frame}
	return row
}

func (c *Column[R]) renderRows() tui.Node {
	c.fragment.Shape, c.fragment.Children = vnode.ShapeFragment, c.fragment.Children[:0]
	for _, row := range c.Rows() {
		c.fragment.Children = append(c.fragment.Children, &row.node)
	}
	clear(c.fragment.Children[len(c.fragment.Children):cap(c.fragment.Children)])
	return &c.fragment
}
