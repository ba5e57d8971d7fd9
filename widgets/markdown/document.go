package markdown

import (
	"bytes"
	"strings"
)

const (
	byteOrderMark = "\ufeff"
	// sliceSize is how much is parsed at once. The parser's own tree takes a hundred times the room of its source.
	sliceSize = 16 << 10
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// A document is a source, parsed. When the source grows, only its tail is parsed again:
// the lines from the last place at which all before is settled.
type document struct {
	source     string
	root       *block
	references references
	options    options
	notes      footnotes

	frontMatterSize int

	resume resumePoint
	tail   []byte
	parsed int // bytes given to the parser, for tests of what it skips
}

func newDocument(how options) *document {
	d := &document{root: &block{kind: documentKind}, options: how}
	d.resume.spine = []step{{block: d.root}}
	d.notes = newFootnotes(d.root)
	d.references.destinations = map[string]string{}
	return d
}

// continuedBy reports whether source only adds to the document.
func (d *document) continuedBy(source string) bool {
	mayBeCutMark := d.source != "" && len(d.source) < len(byteOrderMark) && source != d.source
	_, frontMatterSize := d.options.frontMatter(source)
	sameStart := d.source == "" || frontMatterSize == d.frontMatterSize
	return strings.HasPrefix(source, d.source) && sameStart && !mayBeCutMark
}

// grow takes a source that the document is continued by.
func (d *document) grow(source string) {
	added := source[len(d.source):]
	if d.source == "" {
		added = strings.TrimPrefix(d.readFrontMatter(added), byteOrderMark)
	}
	if strings.HasSuffix(d.source, "\r") {
		added = strings.TrimPrefix(added, "\n")
	}
	d.source = source
	if added == "" {
		return
	}
	defer d.attachNotes()
	for added = lineEnds.Replace(added); added != ""; {
		// Slices grow with a tail that does not settle, or a huge paragraph would take quadratic time.
		size := min(max(sliceSize, len(d.tail)), len(added))
		d.parse(added[:size])
		added = added[size:]
	}
}

func (d *document) parse(added string) {
	d.tail = append(d.tail, added...)
	parsed := parseExcerpt(&d.resume, d.tail, d.options.github)
	d.parsed += len(parsed.text)

	d.detachNotes(d.resume.line)
	before := d.references.dropFrom(d.resume.line)
	(&converter{document: d, excerpt: parsed}).convert()
	d.dropUnseenNotes()
	for _, user := range d.references.affected(before) {
		d.dropInline(user)
		d.notes.track(user, user.raw)
	}

	if point, offset, found := parsed.nextResumePoint(d.root); found {
		d.resume = point
		d.tail = append(d.tail[:0], parsed.text[offset:]...)
	}
}

func (d *document) lastLine() int32 { return d.resume.line + int32(bytes.Count(d.tail, []byte("\n"))) }

// textOf returns the text that a block shows.
func (d *document) textOf(b *block) string {
	if b.reading == nil {
		d.inlineOf(b)
	}
	if b.reading == verbatim {
		return b.raw
	}
	return b.reading.text
}

// inlineOf parses the text of a block. Its runs are not kept, since most blocks of a long document are never built.
func (d *document) inlineOf(b *block) inline {
	parsed := d.parseInline(b)
	switch {
	case b.reading != nil:
	case parsed.text == b.raw && parsed.labels == nil:
		b.reading = verbatim
	default:
		b.reading = &reading{parsed.text, parsed.labels}
		d.references.addUser(b)
	}
	return parsed
}

func (d *document) dropInline(b *block) {
	d.references.dropUser(b)
	b.reading = nil
	b.touch()
}

// forget lets go of a block that has left the document.
func (d *document) forget(b *block) {
	d.references.dropUser(b)
	d.notes.track(b, "")
	b.node = nil
	b.from, b.to = 0, 0
	for _, child := range b.children {
		d.forget(child)
	}
}
