package markdown

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// notePrefix sets the label of a footnote apart from those of links, which are never in capitals.
const notePrefix = "NOTE "

var citationPattern = regexp.MustCompile(`^\[\^([^\[\]\n]{1,999})\]`)

// footnotes is the notes of a document. They are the items of a list at its end, numbered as they are first cited.
// A note's number is the destination of its label, so the blocks that cite it follow it as they would a link.
type footnotes struct {
	list    *block
	byLabel map[string]*note
	defined []*note // in the order of the source
	open    []*note // those that the present parse may change or drop
	citing  map[*block]struct{}
	stale   bool // the numbers may be wrong
}

type note struct {
	label string
	item  *block
	seen  bool // by the present parse, or settled
}

func newFootnotes(root *block) footnotes {
	list := &block{kind: listKind, variant: notesList, line: math.MaxInt32, parent: root}
	list.detail = &detail{ordered: true, start: 1}
	return footnotes{list: list, byLabel: map[string]*note{}, citing: map[*block]struct{}{}}
}

// detachNotes comes before the source is parsed from a line on.
func (d *document) detachNotes(line int32) {
	f := &d.notes
	if last := len(d.root.children) - 1; last >= 0 && d.root.children[last] == f.list {
		d.root.children = d.root.children[:last]
	}
	for last := len(f.defined) - 1; last >= 0 && f.defined[last].item.line >= line; last-- {
		f.defined[last].seen = false
		f.open = append(f.open, f.defined[last])
		f.defined = f.defined[:last]
	}
}

// define returns the item for a note, or nil if its label has one already.
func (f *footnotes) define(label []byte, line int32) *block {
	key := notePrefix + util.ToLinkReference(label)
	n := f.byLabel[key]
	switch {
	case n == nil:
		n = &note{label: key, item: &block{kind: itemKind, parent: f.list, index: int32(len(f.list.children))}}
		f.byLabel[key] = n
		f.stale = true
	case n.seen:
		return nil
	}
	n.seen = true
	n.item.line = line
	f.defined = append(f.defined, n)
	return n.item
}

// track notes a block whose text is new, or has gone.
func (f *footnotes) track(b *block, raw string) {
	_, cited := f.citing[b]
	delete(f.citing, b)
	if strings.Contains(raw, "[^") {
		f.citing[b] = struct{}{}
		cited = true
	}
	f.stale = f.stale || cited
}

// dropUnseenNotes comes after a parse.
func (d *document) dropUnseenNotes() {
	f := &d.notes
	for _, n := range f.open {
		if !n.seen {
			delete(f.byLabel, n.label)
			d.forget(n.item)
			d.setNumber(n.label, "")
			f.stale = true
		}
	}
	f.open = nil
}

// attachNotes numbers the notes, and puts them at the end.
func (d *document) attachNotes() {
	f := &d.notes
	if f.stale && len(f.defined)+len(f.list.children) > 0 {
		d.numberNotes()
	}
	f.stale = false
	if len(f.list.children) == 0 {
		return
	}
	index := int32(len(d.root.children))
	d.root.children = append(d.root.children, f.list)
	if index != f.list.index {
		f.list.index = index
		f.list.touch()
	}
}

func (d *document) numberNotes() {
	f := &d.notes
	for _, n := range f.defined {
		// That a note exists decides how the text around its citation is parsed.
		d.setNumber(n.label, cmp.Or(d.references.destinations[n.label], "0"))
	}
	before := f.list.children
	f.list.children = nil
	for i, n := range d.notesAsCited() {
		f.list.children = append(f.list.children, n.item)
		d.setNumber(n.label, strconv.Itoa(i+1))
		if i >= len(before) || before[i] != n.item {
			n.item.index = int32(i)
			n.item.unmount()
			n.item.touch()
		}
	}
	if len(f.list.children) < len(before) {
		f.list.changedFrom(int32(len(f.list.children)))
		f.list.touch()
	}
}

// notesAsCited returns the notes in the order of their first citations. Those with none come last, so that no text is lost.
func (d *document) notesAsCited() (ordered []*note) {
	f := &d.notes
	listed := map[*note]bool{nil: true}
	list := func(n *note) {
		if !listed[n] {
			listed[n] = true
			ordered = append(ordered, n)
		}
	}
	inOrder := func(a, b *block) int { return cmp.Or(cmp.Compare(a.line, b.line), cmp.Compare(a.index, b.index)) }
	for _, b := range slices.SortedFunc(maps.Keys(f.citing), inOrder) {
		d.textOf(b)
		for _, label := range b.reading.labels {
			list(f.byLabel[label])
		}
	}
	for _, n := range f.defined {
		list(n)
	}
	return ordered
}

// setNumber gives a note a number, or with none removes it.
func (d *document) setNumber(label, number string) {
	r := &d.references
	if r.destinations[label] == number {
		return
	}
	r.destinations[label] = number
	if number == "" {
		delete(r.destinations, label)
	}
	for _, user := range r.appendUsers(nil, label) {
		d.dropInline(user)
	}
}

// noteParser leaves a note where it stands. Goldmark's would gather them all, which needs the whole document.
type noteParser struct{ parser.BlockParser }

// Close implements [parser.BlockParser].
func (noteParser) Close(ast.Node, text.Reader, parser.Context) {}

// A citation is a note's number, in text.
type citation struct {
	ast.String
	number string
}

type citationParser struct{}

// Trigger implements [parser.InlineParser].
func (citationParser) Trigger() []byte { return []byte("[!") }

// Parse implements [parser.InlineParser].
func (citationParser) Parse(parent ast.Node, reader text.Reader, context parser.Context) ast.Node {
	line, segment := reader.PeekLine()
	skipped := 0
	if line[0] == '!' { // or it would start an image
		skipped = 1
	}
	match := citationPattern.FindSubmatch(line[skipped:])
	if match == nil {
		return nil
	}
	number, defined := context.Reference(notePrefix + util.ToLinkReference(match[1]))
	if !defined {
		return nil
	}
	ast.MergeOrAppendTextSegment(parent, segment.WithStop(segment.Start+skipped))
	reader.Advance(skipped + len(match[0]))
	return &citation{number: string(number.Destination())}
}
