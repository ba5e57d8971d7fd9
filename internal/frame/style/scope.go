package style

import (
	"slices"
	"sync/atomic"
)

// Scope is a component type's stylesheet. Trees on any goroutine may share one.
type Scope struct {
	name   string
	serial uint64
	sheet  atomic.Pointer[Sheet]
}

var (
	scopesMade    atomic.Uint64
	sheetsSwapped atomic.Uint64 // lets a tree see with one load that none of its scopes changed
)

// NewScope returns the scope of the component name. The sheet may be nil.
func NewScope(name string, sheet *Sheet) *Scope {
	s := &Scope{name: name, serial: scopesMade.Add(1)}
	s.sheet.Store(sheet)
	return s
}

// Name returns the component's name.
func (s *Scope) Name() string { return s.name }

// Sheet returns the scope's sheet, or nil.
func (s *Scope) Sheet() *Sheet { return s.sheet.Load() }

// SetSheet swaps the sheet. Each tree that uses the scope follows at its next Restyle.
func (s *Scope) SetSheet(sheet *Sheet) {
	s.sheet.Store(sheet)
	sheetsSwapped.Add(1)
}

// witness is a node that shows a scope with global rules to be still in use.
type witness struct {
	scope *Scope
	node  *Node
}

// scopesAreStale reports whether a scope has a new sheet, or has global rules and has left the tree.
func (t *Tree) scopesAreStale() bool {
	if swapped := sheetsSwapped.Load(); swapped != t.sheetsSwapped {
		t.sheetsSwapped = swapped
		for scope, sheet := range t.rules.scopes {
			if scope.Sheet() != sheet {
				return true
			}
		}
	}
	if !t.lostNodes {
		return false
	}
	for i := range t.rules.witnesses {
		w := &t.rules.witnesses[i]
		if w.node.depthUnder(t.root) < 0 {
			w.node = t.root.lastInScope(w.scope)
			if w.node == nil {
				return true
			}
		}
	}
	return false
}

func (n *Node) lastInScope(scope *Scope) *Node {
	if n.inScope(scope) {
		return n
	}
	for child := n.Last(); child != nil; child = child.Prev() {
		if found := child.lastInScope(scope); found != nil {
			return found
		}
	}
	return nil
}

// scopeFinder adds the sheets of new nodes to the index before any node is
// styled, because a global rule in one may reach nodes that come before it.
type scopeFinder struct {
	rules  *index
	recent [4]*Scope // neighbours are mostly of a few scopes
	turn   int
	// What the new sheets hold beyond rules for their own elements.
	deep, global bool
}

func (f *scopeFinder) walk(n *Node) {
	for k := n.kind; k != noKind; k = k.Value().inner {
		if scope := k.Value().scope; !slices.Contains(f.recent[:], scope) {
			f.recent[f.turn%len(f.recent)] = scope
			f.turn++
			f.add(scope, n)
		}
	}
	for child := n.first; child != nil; child = child.next {
		f.walk(child)
	}
}

func (f *scopeFinder) add(scope *Scope, user *Node) {
	if _, known := f.rules.scopes[scope]; known || scope == nil {
		return
	}
	sheet := scope.Sheet()
	f.rules.scopes[scope] = sheet
	if sheet == nil {
		return
	}
	deep, global := f.rules.add(sheet, scope)
	if global {
		f.rules.witnesses = append(f.rules.witnesses, witness{scope, user})
	}
	f.deep, f.global = f.deep || deep, f.global || global
}
