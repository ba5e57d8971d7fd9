package tui

import (
	"slices"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/transit"
)

// The modes of a Transition.
const (
	outIn = "out-in"
	inOut = "in-out"
)

// director takes each element that comes or goes through its classes, a step after each layout.
type director struct {
	name, mode                 string
	appear, slides             bool
	content                    Node
	onAfterEnter, onAfterLeave func()

	state *directorState
}

type directorState struct {
	ctx     *Context
	mounted bool
	actors  map[transit.Element]*actor
	leaving map[any]*actor // by identity
	due     []*actor       // those that wait for a layout
	waiting []*actor       // those that the mode holds back
	// How many are on their way in, and out.
	entries, exits int
	slider         *slider // nil unless it is a group's
}

// actor is an element on its way in or out.
type actor struct {
	transit.Element
	leaves    bool
	step      step
	stopTimer func()
}

type step uint8

const (
	heldBack step = iota
	atStart       // it has its from class, which has yet to be styled
	setOff        // it has its to class, likewise
	underWay
	finished
)

// Setup is called by the app.
func (d *director) Setup(ctx *Context) {
	s := &directorState{ctx: ctx, actors: map[transit.Element]*actor{}, leaving: map[any]*actor{}}
	d.state = s
	if d.slides {
		s.slider = &slider{director: d, rows: map[*element.Element]*slidingRow{}}
	}
	ctx.instance.On(block.Mounted, func() { s.mounted = true })
	ctx.instance.On(block.Updated, d.advance)
	ctx.OnUnmounted(func() {
		for e := range s.actors {
			e.Release()
		}
		s.slider.releaseAll()
	})
}

// Render implements [Node].
func (d *director) Render() Node { return d.content }

func hostOf(e transit.Element) *element.Element { return e.Host().(*element.Element) }

// Entering implements [transit.Director].
func (d *director) Entering(e transit.Element) {
	s := d.state
	if !s.mounted && !d.appear {
		d.putAtRest(e)
		return
	}
	old := s.actors[e]
	turnsBack := old != nil && old.leaves
	d.forget(old)
	// What comes back takes the place of its own copy.
	if twin := s.leaving[e.Identity()]; twin != nil {
		d.forget(twin)
		s.slider.noteAround(twin.Element)
		twin.Release()
	}
	s.slider.remove(e)
	s.slider.noteAround(e)
	a := &actor{Element: e, step: atStart}
	s.actors[e] = a
	s.entries++
	if turnsBack {
		a.step = setOff
	}
	d.start(a, d.mode == outIn && !turnsBack)
}

// Leaving implements [transit.Director].
func (d *director) Leaving(e transit.Element) {
	s := d.state
	old := s.actors[e]
	neverShown := !hostOf(e).Displayed() || old != nil && old.step == heldBack
	d.forget(old)
	s.slider.remove(e)
	if neverShown {
		e.Release()
		return
	}
	s.slider.noteAround(e)
	a := &actor{Element: e, leaves: true, step: atStart}
	s.actors[e] = a
	s.leaving[e.Identity()] = a
	s.exits++
	if old != nil {
		a.step = setOff
	}
	d.start(a, d.mode == inOut && old == nil)
}

// Moving implements [transit.Director].
func (d *director) Moving(e transit.Element) {
	s := d.state
	switch {
	case s.actors[e] != nil:
	case s.slider != nil:
		s.slider.add(e)
	default:
		e.Release()
	}
	s.slider.noteAround(e)
}

// putAtRest ends the animation of an element. A group does not release it, since it may have to slide.
func (d *director) putAtRest(e transit.Element) {
	if d.state.slider == nil {
		e.Release()
		return
	}
	e.Dress(transit.Looks{})
	d.state.slider.add(e)
}

// Lost implements [transit.Director].
func (d *director) Lost(e transit.Element) {
	d.forget(d.state.actors[e])
	d.state.slider.remove(e)
}

// start holds an actor back if it may have to wait for others, which only the end of the patch will tell.
func (d *director) start(a *actor, mayWait bool) {
	if !mayWait {
		d.dress(a)
		return
	}
	a.step = heldBack
	a.Dress(transit.Looks{Hidden: !a.leaves})
	d.state.waiting = append(d.state.waiting, a)
}

// dress gives an actor the classes of its step, and has it looked at after the next layout.
func (d *director) dress(a *actor) {
	prefix, end := d.name+"-enter", "-to"
	if a.leaves {
		prefix = d.name + "-leave"
	}
	if a.step == atStart {
		end = "-from"
	}
	a.Dress(transit.Looks{Class: prefix + "-active " + prefix + end})
	d.state.due = append(d.state.due, a)
	a.Again()
}

// advance runs after a layout, when the transitions that the last classes started are known.
func (d *director) advance() {
	s := d.state
	s.slider.advance()
	due := s.due
	s.due = nil
	for _, a := range due {
		switch a.step {
		case atStart:
			a.step = setOff
			d.dress(a)
		case setOff:
			a.step = underWay
			if left := hostOf(a).TransitionLeft(s.ctx.Now()); left > 0 {
				a.stopTimer = s.ctx.After(left, func() { d.finish(a) })
			} else {
				d.finish(a)
			}
		}
	}
	s.waiting = slices.DeleteFunc(s.waiting, d.letGo)
}

// letGo starts an actor that was held back, if its turn has come, and reports whether it waits no more.
func (d *director) letGo(a *actor) bool {
	if a.step != heldBack {
		return true
	}
	awaitsEntries := a.leaves && d.mode == inOut && d.state.entries > 0
	awaitsExits := !a.leaves && d.mode == outIn && d.state.exits > 0
	if awaitsEntries || awaitsExits {
		return false
	}
	a.step = atStart
	d.dress(a)
	return true
}

func (d *director) finish(a *actor) {
	d.forget(a)
	a.Again()
	if !a.leaves {
		d.putAtRest(a.Element)
		callIfSet(d.onAfterEnter)
		return
	}
	d.state.slider.noteAround(a.Element)
	a.Release()
	callIfSet(d.onAfterLeave)
}

// forget ends what the director does to an actor, which may be nil, and leaves its element as it is.
func (d *director) forget(a *actor) {
	if a == nil {
		return
	}
	s := d.state
	callIfSet(a.stopTimer)
	a.step = finished
	delete(s.actors, a.Element)
	if !a.leaves {
		s.entries--
		return
	}
	s.exits--
	if s.leaving[a.Identity()] == a {
		delete(s.leaving, a.Identity())
	}
}
