package reactive

import (
	"fmt"
	"weak"

	"github.com/blocktui/blocktui/internal/reactive/rope"
)

// EditKind says what an edit did.
type EditKind uint8

// The kinds of edit.
const (
	Reset   EditKind = iota // the whole list is new
	Replace                 // Items[0] took the place of the item at At
	Insert                  // Items were added, the first at At
	Delete                  // the items from At up to To went
	Swap                    // the items at At and To changed places; At is the lower
	Move                    // the item at At is now at To
)

// Edit is one change to a list. Its indexes are those of the list as the edits before it left it.
type Edit[T any] struct {
	Kind   EditKind
	At, To int
	Items  []T // shared between cursors, so never to be changed
}

// Step is an edit without its items.
type Step struct {
	Kind   EditKind
	At, To int // for an insertion too, the items are those from At up to To
}

func (e Edit[T]) step() Step {
	if e.Kind == Insert {
		return Step{e.Kind, e.At, e.At + len(e.Items)}
	}
	return Step{e.Kind, e.At, e.To}
}

// String returns the call that made the edit.
func (s Step) String() string {
	switch s.Kind {
	case Replace:
		return fmt.Sprintf("SetAt(%d)", s.At)
	case Insert:
		return fmt.Sprintf("Insert(%d)", s.At)
	case Delete:
		return fmt.Sprintf("Delete(%d, %d)", s.At, s.To)
	case Swap:
		return fmt.Sprintf("Swap(%d, %d)", s.At, s.To)
	case Move:
		return fmt.Sprintf("Move(%d, %d)", s.At, s.To)
	}
	return "Set"
}

// editLog is a chain of edits, from older to newer. The list holds only the newest, so
// an edit is freed as soon as every cursor has passed it, and no cursor needs closing.
//
// A cursor that is not read would hold ever more. So the chain is cut behind the last
// stretch of edits, and a cursor that is further behind starts again with a reset.
type editLog[T any] struct {
	newest  *logEntry[T] // nil until there is a cursor
	nextCut weak.Pointer[logEntry[T]]
	stretch int // the edits and items since nextCut
}

type logEntry[T any] struct {
	edit Edit[T] // what followed; valid once next is set
	next *logEntry[T]
}

// shortestStretch keeps a short list from being reset by a modest burst of edits.
const shortestStretch = 1024

func (log *editLog[T]) add(edit Edit[T], length int) {
	if log.newest == nil {
		return
	}
	if edit.Kind == Reset {
		*log = editLog[T]{}
		return
	}
	entry := log.newest
	log.newest = new(logEntry[T])
	entry.edit, entry.next = edit, log.newest
	log.stretch += max(len(edit.Items), 1)
	// Past the length of the list, a reset is no more work than the edits.
	if log.stretch > max(length, shortestStretch) {
		if cut := log.nextCut.Value(); cut != nil {
			*cut = logEntry[T]{}
		}
		log.nextCut, log.stretch = weak.Make(entry), 0
	}
}

// Cursor is a follower's place in the edits of a list. The zero value has seen none.
type Cursor[T any] struct {
	list  *List[T]
	at    *logEntry[T]
	Items rope.Rope[T] // the list as the last read left it
}

// Read returns the edits since the last read, and makes the running computation depend on
// the list. A cursor that is new, was on another list or is far behind gets one Reset.
func (c *Cursor[T]) Read(l *List[T]) (edits []Edit[T]) {
	l.signal.Track()
	l.mu.Lock()
	if l.log.newest == nil {
		l.log.newest = new(logEntry[T])
	}
	at, newest, items := c.at, l.log.newest, l.items
	if c.list == l {
		for ; at.next != nil; at = at.next {
			edits = append(edits, at.edit)
		}
	}
	l.mu.Unlock()
	c.list, c.at, c.Items = l, newest, items
	if at == newest {
		return edits
	}
	return []Edit[T]{{Kind: Reset}}
}

// At returns an item of Items.
func (c *Cursor[T]) At(index int) T {
	_ = bounds(c.Items)[index]
	return c.Items.At(index)
}
