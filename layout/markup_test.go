package layout

import (
	"fmt"
	"image"
	"regexp"
	"strconv"
	"strings"
)

// An element is a box as a host would embed it.
type element struct {
	Box
	up      *element
	kids    []*element
	text    *words
	changes int
	was     image.Rectangle
	slidBy  image.Point // what its parent has heard
}

func (e *element) BoxChanged(was image.Rectangle) { e.changes, e.was = e.changes+1, was }

func newElement(s *Style, kids ...*element) *element {
	e := &element{}
	e.SetStyle(s)
	e.SetObserver(e)
	for _, kid := range kids {
		e.insert(kid, len(e.kids))
	}
	return e
}

func box(css string, kids ...*element) *element { return newElement(parseStyle(css), kids...) }

func text(css, content string) *element {
	e := box(css)
	e.write(content)
	return e
}

func (e *element) write(content string) {
	if e.text == nil {
		e.text = &words{}
		e.SetContent(e.text)
	}
	e.text.text = content
	e.ContentChanged()
}

func (e *element) insert(kid *element, at int) {
	kid.remove()
	var after *Box
	if at = min(at, len(e.kids)); at > 0 {
		after = &e.kids[at-1].Box
	}
	e.InsertAfter(&kid.Box, after)
	kid.up = e
	e.kids = append(e.kids, nil)
	copy(e.kids[at+1:], e.kids[at:])
	e.kids[at] = kid
}

func (e *element) remove() {
	if e.up == nil {
		return
	}
	for i, kid := range e.up.kids {
		if kid == e {
			e.up.kids = append(e.up.kids[:i], e.up.kids[i+1:]...)
			break
		}
	}
	e.Remove()
	e.up = nil
}

// all returns the subtree in document order.
func (e *element) all() []*element {
	list := []*element{e}
	for _, kid := range e.kids {
		list = append(list, kid.all()...)
	}
	return list
}

func (e *element) onScreen() image.Rectangle {
	if e.up == nil || e.Style().Position == Fixed {
		return e.Rect()
	}
	return e.Rect().Add(e.up.onScreen().Min)
}

// words is ASCII text with overflow-wrap: anywhere. An underscore anywhere in it turns wrapping off.
type words struct {
	text     string
	measured int
}

func (w *words) Widths() (narrowest, widest int) {
	w.measured++
	if strings.Contains(w.text, "_") {
		return len(w.text), len(w.text)
	}
	return min(len(w.text), 1), len(w.text)
}

func (w *words) Height(width int) (rows int) {
	w.measured++
	if strings.Contains(w.text, "_") {
		return 1
	}
	used := width
	for word := range strings.FieldsSeq(w.text) {
		if used += 1 + len(word); used > width {
			rows += (len(word) + width - 1) / width
			used = (len(word)-1)%width + 1
		}
	}
	return rows
}

var tags = regexp.MustCompile(`<(box|text)(?: style="([^"]*)")?>([^<]*)|</\w+>`)

// parseMarkup reads the templates that testdata/layouts.py writes.
func parseMarkup(markup string) *element {
	at := box("")
	for _, m := range tags.FindAllStringSubmatch(markup, -1) {
		if m[1] == "" {
			at = at.up
			continue
		}
		kid := box(m[2])
		if m[1] == "text" {
			kid.write(m[3])
		}
		at.insert(kid, len(at.kids))
		at = kid
	}
	return at
}

func lookUp[T any](table map[string]T, word string) T {
	value, ok := table[word]
	if !ok {
		panic(fmt.Sprintf("unknown word %q", word))
	}
	return value
}

func parseNumber(s string) float64 {
	n, err := strconv.ParseFloat(s, 64)
	if err != nil {
		panic(err)
	}
	return n
}
