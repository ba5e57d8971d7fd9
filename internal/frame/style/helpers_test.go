package style

import (
	"strings"
	"testing"
	"time"
)

// element is the least that a host has.
type element struct {
	Node
	notices int
}

func (e *element) Restyled(*Computed) { e.notices++ }

// add appends a child written as "tag.class.class".
func (e *element) add(description string, scope *Scope) *element {
	child := newElement(description, scope)
	e.InsertAfter(&child.Node, e.Last())
	return child
}

func newElement(description string, scope *Scope) *element {
	tag, classes, _ := strings.Cut(description, ".")
	e := new(element)
	e.Init(e, tag, scope)
	e.SetClass(strings.ReplaceAll(classes, ".", " "))
	return e
}

// page is a tree with a clock.
type page struct {
	*Tree
	testing.TB
	top      *element
	clock    time.Time
	problems []Problem
}

func newPage(tb testing.TB, sheet string) *page {
	p := &page{TB: tb, top: newElement("box", nil), clock: time.Unix(1000, 0)}
	p.Tree = NewTree(&p.top.Node, func(problem Problem) { p.problems = append(p.problems, problem) })
	p.SetSheets(mustParse(tb, sheet))
	p.SetMedia(Media{Width: 80, Height: 24, Dark: true})
	return p
}

func mustParse(tb testing.TB, source string) *Sheet {
	tb.Helper()
	sheet, err := Parse(source)
	if err != nil {
		tb.Fatalf("Parse(%.200q): %v", source, err)
	}
	return sheet
}

func (p *page) frame() Result { return p.Restyle(p.clock) }

func (p *page) after(d time.Duration) Result {
	p.clock = p.clock.Add(d)
	return p.frame()
}

// expect restyles, and checks values written as "name: value; name: value".
func (p *page) expect(e *element, values string) {
	p.Helper()
	p.frame()
	for pair := range strings.SplitSeq(values, "; ") {
		name, want, _ := strings.Cut(pair, ": ")
		if got := e.Computed().Value(name); got != want {
			p.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}

// costs restyles, and checks how many nodes were restyled and how many looked at.
func (p *page) costs(restyled, visited int) {
	p.Helper()
	if got := p.frame(); got.Restyled != restyled || got.Visited != visited {
		p.Errorf("restyled %d and visited %d, want %d and %d", got.Restyled, got.Visited, restyled, visited)
	}
}
