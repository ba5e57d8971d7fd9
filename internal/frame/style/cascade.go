package style

import (
	"sort"

	"github.com/blocktui/blocktui/layout"
)

// cascade is the scratch space in which one style is worked out.
type cascade struct {
	winners   []winner // by longhand
	custom    []*declaration
	important []winner
	running   []transition
	poses     []pose
	uses      flags // what the style takes from the screen

	style   Computed
	layout  layout.Style
	grid    layout.Grid
	effects effects
}

// winner is the strongest declaration so far for a longhand.
type winner struct {
	*declaration
	part int    // the longhand's place in the declaration
	from *entry // nil for the inline style
}

// overrides is what may stand above a node's rules.
type overrides struct {
	keyframe []declaration
	origin   *entry // of the keyframe
	poses    []pose // by longhand, or nil
	running  []transition
}

// compute works out n's style.
func (t *Tree) compute(n *Node, over overrides) resolved {
	c, parent, running := &t.cascade, n.parentStyle(), over.running
	t.collect(n, over)
	c.effects, c.uses = effects{}, 0
	c.style, c.grid, c.layout = initial, layout.Grid{}, layout.Style{Grid: &c.grid}
	c.style.Layout, c.style.Inherited = &c.layout, parent.Inherited
	c.style.effects = &c.effects
	c.style.variables = t.variablesOf(parent.variables, c.custom)

	inheritsMore := false
	for _, p := range longhands {
		w := &c.winners[p.index]
		if w.declaration != nil && w.late != nil {
			t.substitute(n, *w)
		}
		switch {
		case w.declaration != nil:
			inheritsMore = p.apply(&c.style, parent, w) || inheritsMore
		case p.initial != nil:
			p.initial(&c.style)
		}
		if over.poses != nil {
			w.pose(over.poses[p.index], p, &c.style)
		}
		if len(running) > 0 && running[0].property == p {
			running[0].apply(&c.style, t.now)
			w.declaration, running = &animated, running[1:]
		}
	}
	t.resolveSelection()
	c.finish(n)
	c.style.effects = t.shareEffects()
	c.style.Layout = t.shareLayout()
	return resolved{t.share(&c.style), inheritsMore, c.uses}
}

// finish makes the adjustments that no one property can.
func (c *cascade) finish(n *Node) {
	if n.Hidden() || n.isGenerated() && !c.effects.content.set {
		c.layout.Display = layout.DisplayNone
	}
	if n.isGenerated() {
		c.style.NoSelect = true
	}
	if c.effects.animation.names != nil {
		if from := c.winners[propertyNamed["animation-name"].index].from; from != nil {
			c.effects.animation.scope = from.scope
		}
	}
	c.dropIncompleteBorders()
}

// pose lets an animation set the longhand that w has won, unless w is important.
func (w *winner) pose(at pose, p *property, c *Computed) {
	if at.from != nil && (w.declaration == nil || !w.important) {
		at.apply(p, c)
		w.declaration = &animated
	}
}

// animated stands in as the winner of a property that a transition or an animation has set.
var animated declaration

// collect finds the winning declarations, by CSS Cascade 5 §6.
func (t *Tree) collect(n *Node, over overrides) {
	c := &t.cascade
	c.winners = append(c.winners[:0], make([]winner, len(longhands))...)
	c.custom, c.important = c.custom[:0], c.important[:0]
	for _, candidate := range n.profile.candidates {
		if candidate.applies(n, t) {
			c.add(candidate.rule.declarations, candidate.entry)
		}
	}
	// Among important declarations the order of layers is reversed.
	if winners := c.important; len(winners) > 1 {
		sort.SliceStable(winners, func(i, j int) bool { return compareLayers(winners[i].from.layer, winners[j].from.layer) > 0 })
	}
	if n.Inline() != "" {
		c.add(t.inlineOf(n).declarations, nil)
	}
	c.add(over.keyframe, over.origin)
	for _, w := range c.important {
		c.win(w.declaration, w.from)
	}
}

func (c *cascade) add(declarations []declaration, from *entry) {
	for i := range declarations {
		if d := &declarations[i]; d.important {
			c.important = append(c.important, winner{declaration: d, from: from})
		} else {
			c.win(d, from)
		}
	}
}

func (c *cascade) win(d *declaration, from *entry) {
	if d.property == nil {
		c.custom = append(c.custom, d)
		return
	}
	for part, p := range d.property.longhands {
		c.winners[p.index] = winner{d, part, from}
	}
}

// substitute replaces a winning declaration that holds var() by the one that it
// comes to for n. If that is not valid, it counts as unset, as in CSS.
func (t *Tree) substitute(n *Node, w winner) {
	c := &t.cascade
	known := &declaration{property: w.property, important: w.important}
	x := expander{variables: c.style.variables}
	value, err := x.expand(w.late.tokens)
	if err == nil && len(value) > 0 {
		value, err = t.onScreen(value)
		if err == nil {
			err = known.read(value)
		}
		if err != nil {
			// The faulty token may come from another source.
			span := spanOf(w.late.tokens)
			err.Offset, err.Length = int(span.Offset), int(span.Length)
		}
	}
	if err != nil || len(value) == 0 {
		known.keyword = unsetKeyword
	}
	switch {
	case err == nil:
	case w.from == nil:
		t.reportOnce(Problem{Node: n, Err: err}, t.inlineOf(n).source)
	default:
		t.reportOnce(Problem{Node: n, Sheet: w.from.sheet, Scope: w.from.scope, Err: err}, w.from.sheet.source)
	}
	for _, p := range w.property.longhands {
		if other := &c.winners[p.index]; other.declaration == w.declaration {
			other.declaration = known
		}
	}
}

// apply sets p in c, and reports whether it took from the parent a value that is not inherited by default.
func (p *property) apply(c, parent *Computed, w *winner) bool {
	switch {
	case w.keyword == inheritKeyword || w.keyword == unsetKeyword && p.inherited:
		p.copy(c, parent)
		return !p.inherited
	case w.keyword != 0 || w.setters[w.part] == nil:
		p.reset(c)
	default:
		w.setters[w.part](c)
	}
	return false
}

// reset gives p its initial value.
func (p *property) reset(c *Computed) {
	if p.initial != nil {
		p.initial(c)
	} else {
		p.copy(c, &initial)
	}
}

// dropIncompleteBorders leaves a border only on the sides that have both a style and a width.
func (c *cascade) dropIncompleteBorders() {
	drop := func(edge *Edge, width *uint8) {
		if edge.Style == BorderNone || *width == 0 {
			edge.Style, *width = BorderNone, 0
		}
	}
	edges, widths := &c.style.Border, &c.layout.Border
	drop(&edges.Top, &widths.Top)
	drop(&edges.Right, &widths.Right)
	drop(&edges.Bottom, &widths.Bottom)
	drop(&edges.Left, &widths.Left)
}

// shareLayout returns the one copy of the layout style that has been worked out.
// It is found by the text of the properties that were set, since a grid cannot be a map's key.
func (t *Tree) shareLayout() *layout.Style {
	c := &t.cascade
	border := c.layout.Border
	key := t.key[:0]
	key = append(key, byte(c.layout.Display), border.Top, border.Right, border.Bottom, border.Left)
	for _, p := range longhands {
		if p.inLayout && c.winners[p.index].declaration != nil {
			key = appendSized(append(key, byte(p.index)), p.format(&c.style))
		}
	}
	t.key = key
	shared, ok := t.layouts.entries[string(key)]
	if !ok {
		shared = new(c.layout)
		shared.Grid = nil
		if !shared.Equal(&c.layout) {
			shared.Grid = new(c.grid)
		}
		t.layouts.put(string(key), shared, 16*len(key))
	}
	return shared
}
