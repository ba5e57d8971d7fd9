// Package inspector lets you look inside a running app: its components and blocks,
// an element's box, style and place in its template, and what the last frame cost
// and why. "blocktui dev" adds it by itself, on F12.
package inspector

import (
	"errors"
	"fmt"
	"image"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/app/toollayer"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/tui"
)

// WithKey adds the inspector to an app. The key, such as "f12", opens and closes it.
func WithKey(name string) tui.Option {
	name, err := key.Canonical(name)
	return func(c *app.Config) {
		if err != nil {
			c.Err = errors.Join(c.Err, fmt.Errorf("inspector: %w", err))
			return
		}
		c.Tools = append(c.Tools, func(host *app.App) { attach(host, name) })
	}
}

// inlineHeight is the room that the inspector makes for itself in an inline app.
const inlineHeight = 24

// inspector decides which events are the panel's, and keeps the panel in step with the app.
type inspector struct {
	*toollayer.Layer
	host   *app.App
	toggle string
	panel  panel
	tree   outline
	frames *recorder

	open     bool
	active   bool // keys go to the panel, and the mouse picks
	dragging bool // a press began on the panel
	hovered  *element.Element
	seen     int // the frame that the panel describes
}

func attach(host *app.App, toggle string) {
	if host.Config().ScreenReader {
		return // it has no cells to draw over
	}
	in := &inspector{host: host, toggle: toggle, frames: record(host), tree: outline{host: host, toggled: map[node]bool{}}}
	in.panel = panel{toggle: toggle, tree: &in.tree}
	in.Layer = toollayer.New(host, &in.panel)
	in.MinHeight = inlineHeight
	host.AddCover(in)
}

// Take implements [app.Cover].
func (in *inspector) Take(event tcell.Event) (taken bool) {
	switch event := event.(type) {
	case *tcell.EventKey, *key.Press:
		taken = in.takeKey(event)
	case *tcell.EventMouse:
		taken = in.open && in.takeMouse(event)
	}
	if taken {
		in.refresh() // the next event of this batch must find the panel as this one left it
	}
	return taken
}

func (in *inspector) takeKey(event tcell.Event) bool {
	press, _ := key.Of(event)
	switch name := press.Name; {
	case press.Is(in.toggle):
		in.open, in.active, in.hovered = !in.open, !in.open, nil
		in.lendMouse()
	case !in.active || name == "ctrl+c" || name == "ctrl+z" || name == "ctrl+l":
		return false
	case name == "esc":
		in.active, in.hovered = false, nil
	default:
		in.Send(event)
	}
	return true
}

// lendMouse turns the mouse on while the inspector is open, in an app that does without.
func (in *inspector) lendMouse() {
	switch {
	case in.host.Config().UsesMouse():
	case in.open:
		in.host.Terminal().EnableMouse()
	default:
		in.host.Terminal().DisableMouse()
	}
}

func (in *inspector) takeMouse(event *tcell.EventMouse) bool {
	const wheel = tcell.WheelUp | tcell.WheelDown | tcell.WheelLeft | tcell.WheelRight
	at, pressed := image.Pt(event.Position()), event.Buttons()&tcell.ButtonPrimary != 0
	switch {
	case in.dragging || in.Covers(at):
		in.dragging, in.active, in.hovered = pressed, in.active || pressed, nil
		in.Send(event)
	case !in.active || event.Buttons()&wheel != 0:
		return false
	default:
		in.hovered = in.host.Tree.HitTest(at).Element
		if pressed {
			in.tree.reveal(in.hovered)
		}
	}
	return true
}

// Update implements [app.Cover].
func (in *inspector) Update() bool {
	if in.open {
		in.refresh()
	}
	return in.Commit()
}

func (in *inspector) refresh() {
	in.Do(func() {
		p := &in.panel
		p.open.Set(in.open)
		p.active.Set(in.active)
		in.Tints = nil
		if !in.open {
			return
		}
		if stats := in.host.Stats(); stats.Frame != in.seen {
			in.seen = stats.Frame
			in.tree.stale = in.tree.stale || in.tree.renders != in.frames.rendering
			in.tree.renders, in.tree.moved = in.frames.rendering, true
			p.frame.Set(in.frames.describe(stats))
		}
		if in.tree.update() {
			p.rows.Set(in.tree.rows)
		}
		if in.tree.moved {
			in.tree.moved = false
			p.selected.Set(in.tree.index())
			p.details.Set(in.tree.details())
		}
		if in.hovered != nil && in.hovered != in.host.Tree.Root() {
			in.Tints = tints(in.hovered)
		} else if in.active && in.tree.chosen {
			in.Tints = tints(in.tree.selected.elements()...)
		}
	})
}

// tints shows content boxes in one colour, and padding and borders in another.
func tints(elements ...*element.Element) (all []toollayer.Tint) {
	const black, green, cyan = 0, 2, 6
	for _, e := range elements {
		if visible := e.VisibleBounds(); e.Displayed() && !visible.Empty() {
			all = append(all,
				toollayer.Tint{Area: visible, Fg: cell.Palette(black), Bg: cell.Palette(green)},
				toollayer.Tint{Area: e.ContentBounds().Intersect(visible), Fg: cell.Palette(black), Bg: cell.Palette(cyan)})
		}
	}
	return all
}
