package markdown

import (
	"math"
	"strings"
)

// Finished returns the size of the blocks at the start of source that no added text can extend. They
// can be shown or printed apart from the rest. They end before the first block that defines a
// link or a footnote, or may refer to one, since it needs the rest and the rest may need it.
func Finished(source string) int {
	d := newDocument(options{github: true}) // so that details are not cut in two
	d.grow(source)
	line := d.resume.line
	if len(d.resume.spine) > 1 {
		line = d.root.children[d.resume.spine[0].settled].line
	}
	line = d.lastCutUpTo(line)
	size := 0
	for ; line > 0 && size < len(source); line-- {
		end := strings.IndexAny(source[size:], "\r\n")
		if end < 0 {
			return 0
		}
		size += end + 1
		if strings.HasPrefix(source[size-1:], "\r\n") {
			size++
		}
	}
	return size
}

// lastCutUpTo returns the start of the last block, up to a line, that has no reference or definition before it.
func (d *document) lastCutUpTo(line int32) (cut int32) {
	line = min(line, d.firstDefinition())
	for i, b := range d.root.children {
		if b.line > line || b == d.notes.list {
			break
		}
		if i > 0 {
			cut = b.line
		}
		if d.refers(b) {
			break
		}
	}
	return cut
}

// firstDefinition returns the first line that defines a link or a footnote.
func (d *document) firstDefinition() int32 {
	line := int32(math.MaxInt32)
	if links := d.references.definitions; len(links) > 0 {
		line = links[0].line
	}
	if notes := d.notes.defined; len(notes) > 0 {
		line = min(line, notes[0].item.line)
	}
	return line
}

// refers reports whether a definition could change the text of a block.
func (d *document) refers(b *block) bool {
	if strings.Contains(b.raw, "[") && len(d.inlineOf(b).labels) > 0 {
		return true
	}
	for _, child := range b.children {
		if d.refers(child) {
			return true
		}
	}
	return false
}
