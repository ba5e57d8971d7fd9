package style

import (
	"strings"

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
	ancestorNames map[name]causes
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
		screen:        screen,
	}
}

// add indexes a sheet, which is app-wide if scope is nil. It reports whether any
// rule reaches beyond the scope: down with :deep(), or anywhere.
func (x *index) add(sheet *Sheet, scope *Scope) (deep, global bool) {
	layers := x.layers.rank(sheet, scope != nil)
	conditions := x.addConditions(sheet)
	for i := range sheet.rules {
		r := &sheet.rules[i]
		for j := range r.selectors {
			e := &entry{selector: &r.selectors[j], rule: r, sheet: sheet, layer: layers[r.layer], media: conditions[r.condition]}
			e.pattern = newPattern(e.selector, scope)
			deep, global = deep || e.anchor > 0, global || e.anchor == selector.Global
			x.addEntry(e)
		}
	}
	return deep, global
}

func (x *index) addEntry(e *entry) {
	x.count++
	e.serial = x.count
	subject := &e.compounds[0]
	e.certain = len(e.compounds) == 1 && e.media == nil && subject.Facts == 0 && len(subject.Nth)+len(subject.Groups) == 0
	if e.media != nil {
		e.above = mediaCause
	}
	for i := range e.compounds[1:] {
		e.compounds[i+1].Walk(func(c *selector.Compound) { e.above |= x.causesOf(c) })
	}
	run := 0
	for i := range e.compounds {
		if run++; !e.compounds[i].Adjacent {
			run = 0
		}
		x.longestRun = max(x.longestRun, run)
	}

	var b bucket
	if e.anchor == 0 {
		b.scope = e.scope
	}
	switch {
	case len(subject.IDs) > 0:
		b.name = name{idName, subject.IDs[0]}
	case len(subject.Classes) > 0:
		b.name = name{className, subject.Classes[len(subject.Classes)-1]}
	case subject.Type != "":
		b.name = name{typeName, subject.Type}
	}
	x.buckets[b] = append(x.buckets[b], e)
}

// causesOf returns what can change whether an ancestor matches c.
func (x *index) causesOf(c *selector.Compound) causes {
	all := causes(c.Facts)
	if c.Adjacent {
		all |= causes(selector.Before)
	}
	for _, nth := range c.Nth {
		all |= causes(nth.Of)
	}
	for _, class := range c.Classes {
		all |= x.causeOf(name{className, class})
	}
	for _, id := range c.IDs {
		all |= x.causeOf(name{idName, id})
	}
	return all
}

func (x *index) causeOf(n name) causes {
	if x.ancestorNames[n] == 0 {
		x.ancestorNames[n] = firstNameCause << (len(x.ancestorNames) % nameCauses)
	}
	return x.ancestorNames[n]
}

// changedNames returns the causes of the names that are in only one of old and now.
func (x *index) changedNames(sort nameSort, old, now string) causes {
	if sort == idName {
		return x.ancestorNames[name{sort, old}] | x.ancestorNames[name{sort, now}]
	}
	return x.classesNotIn(old, now) | x.classesNotIn(now, old)
}

func (x *index) classesNotIn(classes, others string) (all causes) {
	for class := range strings.FieldsSeq(classes) {
		if cause := x.ancestorNames[name{className, class}]; cause&^all != 0 && !hasWord(others, class) {
			all |= cause
		}
	}
	return all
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

// applies reports whether the entry styles n, whose profile holds it.
func (e *entry) applies(n *Node, noting bool) bool {
	return e.certain || (e.media == nil || e.media.holds) && matcher{pattern: &e.pattern, noting: noting}.matches(n)
}
