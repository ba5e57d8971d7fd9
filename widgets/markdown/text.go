package markdown

import "strings"

// Text returns the text that Find searches: that of each block on lines of its own, with no markup.
// As the Text of a Feed whose rows are Markdowns, it makes the Feed count the matches that they mark.
// It parses Source on each call, and the widget need not be mounted.
func (m *Markdown) Text() string {
	d := newDocument(m.options())
	d.grow(m.Source)
	var text strings.Builder
	d.writeText(&text, d.root)
	return strings.TrimSuffix(text.String(), "\n")
}

func (d *document) writeText(to *strings.Builder, b *block) {
	switch {
	case b.isListing():
		to.WriteString(CodeBlock{source: b.detail.listing.source}.Text() + "\n")
	case b.raw != "":
		to.WriteString(d.inlineOf(b).text + "\n")
	}
	for _, child := range b.children {
		d.writeText(to, child)
	}
}
