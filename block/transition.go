package block

import (
	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/vnode"
)

// passage is an element that a transition has a hand in. One that leaves outlives its record:
// it stays in the host, where no position refers to it, until its director releases it.
type passage[E comparable] struct {
	renderer *Renderer[E]
	director *Instance
	element  E
	identity passageIdentity

	own, added transit.Looks
	hiding     bool // it is hidden, but shows until it has left
	unmounted  bool
	shelter    E // where it goes once it has left, if a keep-alive keeps it
}

type passageIdentity struct {
	key       vnode.Key
	site      vnode.Site
	outerSite vnode.Site // of the outermost block around it in the transition
	tag       string
	component *componentType
}

func (p *passage[E]) Host() any     { return p.element }
func (p *passage[E]) Identity() any { return p.identity }

func (p *passage[E]) Again() { p.director.schedule(Updated) }

func (p *passage[E]) Dress(added transit.Looks) {
	if p.renderer.passages[p.element] == p {
		p.change(func() { p.added = added })
	}
}

func (p *passage[E]) Release() {
	r := p.renderer
	if r.passages[p.element] != p {
		return
	}
	var none E
	if p.unmounted {
		r.host.Remove(p.element)
	}
	if p.shelter != none {
		r.host.Insert(p.element, p.shelter, none)
	}
	p.undress()
}

func (p *passage[E]) undress() {
	p.change(func() { p.added, p.hiding = transit.Looks{}, false })
	delete(p.renderer.passages, p.element)
}

func (p *passage[E]) shown() transit.Looks {
	return transit.Looks{
		Class:  join(p.own.Class, " ", p.added.Class),
		Style:  join(p.own.Style, "; ", p.added.Style),
		Hidden: p.own.Hidden && !p.hiding || p.added.Hidden,
	}
}

// change tells the host what an edit of the passage makes the element look like.
func (p *passage[E]) change(edit func()) {
	before := p.shown()
	edit()
	now, host := p.shown(), p.renderer.host
	if now.Class != before.Class {
		host.SetClass(p.element, now.Class)
	}
	if now.Style != before.Style {
		host.SetStyle(p.element, now.Style)
	}
	if now.Hidden != before.Hidden {
		host.SetHidden(p.element, now.Hidden)
	}
}

// tell calls a method of the director.
func (p *passage[E]) tell(event func(transit.Director, transit.Element)) {
	event(p.director.component.(transit.Director), p)
	p.Again()
}

// lose ends a passage before its time, and leaves the element where it is.
func (p *passage[E]) lose() {
	p.tell(transit.Director.Lost)
	p.undress()
}

// directorOf returns the transition that m's elements stand directly in, if any.
func (r *Renderer[E]) directorOf(m *record[E]) *Instance {
	if r.directors == 0 {
		return nil
	}
	for p := m.parent; p != nil && !p.is(elementShapes) && !p.away(); p = p.parent {
		if p.is(vnode.ShapeComponent) && p.instance.kind.directs {
			return p.instance
		}
	}
	return nil
}

// passageOf returns the passage of an element's record, which it starts if need be.
func (r *Renderer[E]) passageOf(m *record[E], director *Instance) *passage[E] {
	p := r.passages[m.element]
	if p != nil && p.director == director {
		return p
	}
	if p != nil {
		p.lose()
	}
	p = &passage[E]{renderer: r, director: director, element: m.element}
	p.own.Class, p.own.Style, p.own.Hidden = m.looks()
	p.identity = passageIdentity{site: m.site, tag: m.tag(), component: m.instance.named().kind}
	for outer := m; outer.instance != director || !outer.is(vnode.ShapeComponent); outer = outer.parent {
		if !outer.key.IsZero() {
			p.identity.key = outer.key
		}
		if outer.site.Source != nil {
			p.identity.outerSite = outer.site
		}
	}
	if r.passages == nil {
		r.passages = map[E]*passage[E]{}
	}
	r.passages[m.element] = p
	return p
}

// eachShown visits the records of the boxes, texts and spans that m puts in its parent element, but for hidden ones.
func (m *record[E]) eachShown(visit func(*record[E])) {
	switch {
	case m.is(vnode.ShapeElement):
		if _, _, hidden := m.looks(); !hidden {
			visit(m)
		}
	case !m.away():
		for _, child := range m.children {
			child.eachShown(visit)
		}
	}
}

// announce tells the transition around m, if there is one, of m's elements.
func (r *Renderer[E]) announce(m *record[E], event func(transit.Director, transit.Element)) {
	if director := r.directorOf(m); director != nil {
		m.eachShown(func(shown *record[E]) { r.passageOf(shown, director).tell(event) })
	}
}

// detach takes m's elements out of the host, but for those that a transition wants to see out.
func (r *Renderer[E]) detach(m *record[E]) {
	director := r.directorOf(m)
	if director == nil && len(r.passages) == 0 {
		m.eachElement(r.host.Remove)
		return
	}
	if director != nil {
		m.eachShown(func(shown *record[E]) {
			p := r.passageOf(shown, director)
			p.unmounted = true
			p.tell(transit.Director.Leaving)
		})
	}
	m.eachElement(func(e E) {
		switch p := r.passages[e]; {
		case p == nil:
			r.host.Remove(e)
		case !p.unmounted || p.director != director:
			p.lose()
			r.host.Remove(e)
		}
	})
}

// pastLeaving returns the position after those of some removed elements, which started at a position, that still show.
func (r *Renderer[E]) pastLeaving(elements []E, at position[E]) position[E] {
	for _, e := range elements {
		if r.passages[e] != nil {
			at.after = e
		}
	}
	return at
}

// insertAmongPassages is insert while elements are leaving. One that a keep-alive puts
// away stays until it has left, unless its component needs it before that.
func (r *Renderer[E]) insertAmongPassages(e E, at position[E]) position[E] {
	var none E
	if before := r.passages[at.after]; before != nil && before.shelter == at.parent {
		before.tell(transit.Director.Lost)
		before.Release()
	}
	switch p := r.passages[e]; {
	case p == nil || !p.unmounted:
	case p.shelter == none:
		p.shelter = at.parent
		return at
	default:
		p.lose()
	}
	r.host.Insert(e, at.parent, at.after)
	return position[E]{at.parent, e}
}

// showThroughPassage gives an element its looks if a transition has a hand in it, and reports whether one has.
func (r *Renderer[E]) showThroughPassage(m *record[E], looks transit.Looks, toggled bool) bool {
	p := r.passages[m.element]
	director := r.directorOf(m)
	if !toggled || director == nil {
		if p != nil {
			p.change(func() { p.own = looks })
		}
		return p != nil
	}
	if p == nil || p.director != director {
		p = r.passageOf(m, director)
		p.own.Hidden = !looks.Hidden
		r.host.SetClass(m.element, looks.Class)
		r.host.SetStyle(m.element, looks.Style)
	}
	wasHidden := p.own.Hidden
	p.change(func() { p.own, p.hiding = looks, looks.Hidden && (p.hiding || !wasHidden) })
	switch {
	case looks.Hidden && !wasHidden:
		p.tell(transit.Director.Leaving)
	case wasHidden && !looks.Hidden:
		p.tell(transit.Director.Entering)
	}
	return true
}
