package style

import (
	"strings"
	"testing"
	"time"
	"unsafe"
)

// element is the least that a host has.
type element struct {
	Node
	notices    int
	attributes map[string]string
}

var find Finder = func(n *Node) Element { return (*element)(unsafe.Pointer(n)) }

func (e *element) Restyling(*Computed) {}
func (e *element) Restyled(*Computed)  { e.notices++ }

func (e *element) Attribute(name string) (string, bool) {
	value, ok := e.attributes[name]
	return value, ok
}

// setAttribute removes the attribute if the value is "-".
func (e *element) setAttribute(name, value string) {
	if e.attributes == nil {
		e.attributes = map[string]string{}
	}
	e.attributes[name] = value
	if value == "-" {
		delete(e.attributes, name)
	}
	e.AttributeChanged(name)
}

func (e *element) Generate(after bool) {
	child := new(element)
	child.InitGenerated(&find, after)
	if after {
		e.InsertAfter(&child.Node, e.Last())
	} else {
		e.InsertAfter(&child.Node, nil)
	}
}

func (e *element) Discard() { e.Remove() }

// add appends a child written as "tag.class.class".
func (e *element) add(description string, scope *Scope) *element {
	child := newElement(description, scope)
	last := e.Last()
	if last != nil && last.flags&isAfter != 0 {
		last = last.Prev()
	}
	e.InsertAfter(&child.Node, last)
	return child
}

func newElement(description string, scope *Scope) *element {
	tag, classes, _ := strings.Cut(description, ".")
	e := new(element)
	e.Init(&find, tag, scope)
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

func (p *page) frame() Result {
	result := p.Restyle(p.clock)
	if wait, moving := p.NextPose(func(*Node) bool { return true }); moving {
		result.Moving, result.Wait = true, wait
	}
	return result
}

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
