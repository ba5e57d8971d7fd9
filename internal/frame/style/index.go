package style

import (
	"github.com/blocktui/blocktui/internal/frame/style/media"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// index holds the rules of one tree's sheets, by the last compound of their selectors.
type index struct {
	buckets   map[bucket][]*entry
	count     int
	scopes    map[*Scope]*Sheet // those seen so far, each with the sheet that it had
	witnesses []witness
	layers    layerOrder
	// ancestorNames has a cause for each class and id that a rule asks of an ancestor.
	ancestorNames   map[name]causes
	scripts         map[scriptName][]*script
	scriptsAskMedia bool // some @keyframes are inside @media
	listCauses      map[listUse]causes
	hasLargeLists   bool
	attributes      map[string]bool // that any rule asks for
	// longestRun is the most + combinators in a row, and so how many later siblings a change can reach.
	longestRun int
	screen     media.Screen
	conditions []*conditionState // outer before inner
}

type nameSort uint8

const (
	anyName nameSort = iota
	typeName
	className
	idName
	attributeName
	placeholderName
)

type name struct {
	sort nameSort
	text string
}

// bucket groups the entries that only nodes of one scope and name can match. A nil scope is any.
type bucket struct {
	scope *Scope
	name  name
}

// entry is one selector of a rule.
type entry struct {
	pattern
	selector *selector.Selector
	rule     *rule
	sheet    *Sheet
	layer    *layerRank
	media    *conditionState // nil outside @media
	serial   int
	above    causes // what it depends on above the node
	// certain says that it matches every node with the subject's type and names.
	certain bool
}

// conditionState says whether an @media rule, and all around it, hold on this tree's screen.
type conditionState struct {
	query media.Query
	outer *conditionState
	holds bool
}

func newIndex(screen media.Screen) *index {
	return &index{
		buckets:       map[bucket][]*entry{},
		scopes:        map[*Scope]*Sheet{},
		layers:        newLayerOrder(),
		ancestorNames: map[name]causes{},
		scripts:       map[scriptName][]*script{},
		listCauses:    map[listUse]causes{},
		attributes:    map[string]bool{},
		screen:        screen,
	}
}

// add indexes a sheet, which is app-wide if scope is nil. It reports whether any
// rule reaches beyond the scope: down with :deep(), or anywhere.
func (x *index) add(sheet *Sheet, scope *Scope) (deep, global bool) {
	layers := x.layers.rank(sheet, scope != nil)
	conditions := x.addConditions(sheet)
	for _, k := range sheet.keyframes {
		name := scriptName{scope, k.name}
		origin := entry{pattern: pattern{scope: scope}, sheet: sheet, layer: layers[k.layer], media: conditions[k.condition]}
		x.scripts[name] = append(x.scripts[name], &script{k, origin})
		x.scriptsAskMedia = x.scriptsAskMedia || origin.media != nil
	}
	for i := range sheet.rules {
		r := &sheet.rules[i]
		for j := range r.selectors {
			e := &entry{selector: &r.selectors[j], rule: r, sheet: sheet, layer: layers[r.layer], media: conditions[r.condition]}
			e.pattern = newPattern(e.selector, scope)
			deep, global = deep || e.isDeep(), global || e.anchor == selector.Global
			x.addEntry(e)
		}
	}
	return deep, global
}

func (x *index) addEntry(e *entry) {
	x.count++
	e.serial = x.count
	subject := &e.compounds[0]
	e.certain = len(e.compounds) == 1 && e.media == nil && subject.OnlyNames()
	e.above = x.causesAbove(e.compounds)
	if e.media != nil {
		e.above |= mediaCause
	}
	x.longestRun = max(x.longestRun, e.selector.LongestRun())

	var b bucket
	if e.anchor == 0 {
		b.scope = e.scope
	}
	switch {
	case subject.Placeholder:
		b.name.sort = placeholderName
	case len(subject.IDs) > 0:
		b.name = name{idName, subject.IDs[0]}
	case len(subject.Classes) > 0:
		b.name = name{className, subject.Classes[len(subject.Classes)-1]}
	case subject.Type != "":
		b.name = name{typeName, subject.Type}
	}
	x.buckets[b] = append(x.buckets[b], e)
}

// addConditions returns the state of each of the sheet's conditions, by its number.
func (x *index) addConditions(sheet *Sheet) []*conditionState {
	states := make([]*conditionState, 1, 1+len(sheet.conditions))
	for _, c := range sheet.conditions {
		state := &conditionState{query: c.query, outer: states[c.outer]}
		state.update(x.screen)
		states = append(states, state)
	}
	x.conditions = append(x.conditions, states[1:]...)
	return states
}

func (c *conditionState) update(screen media.Screen) (changed bool) {
	held := c.holds
	c.holds = (c.outer == nil || c.outer.holds) && c.query(screen)
	return c.holds != held
}

// setScreen reports whether any condition changed.
func (x *index) setScreen(screen media.Screen) (changed bool) {
	if screen == x.screen {
		return false
	}
	x.screen = screen
	for _, c := range x.conditions {
		changed = c.update(screen) || changed
	}
	return changed
}

func (e *entry) isDeep() bool { return e.anchor > 0 || e.anchor == selector.Inside }

// applies reports whether the entry styles n, whose profile holds it. With a tree, it notes what it looks at.
func (e *entry) applies(n *Node, noting *Tree) bool {
	if e.certain || e.media != nil && !e.media.holds {
		return e.certain
	}
	n = n.subject()
	return matcher{pattern: &e.pattern, tree: noting, known: noting.knownFor(n)}.matches(n)
}
