package syntax

import (
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Parse reads a whole file. Its error is a *source.Error.
func Parse(file *source.File) (*Document, error) {
	p := &parser{file: file, text: file.Text}
	doc := &Document{File: file}
	if err := source.Catch(func() { p.document(doc) }); err != nil {
		return nil, err
	}
	return doc, nil
}

const wrapInTemplate = "put the markup inside <template> and </template>"

func (p *parser) document(doc *Document) {
	for p.skipSpace(); p.at < len(p.text); p.skipSpace() {
		switch {
		case p.sees("<!--"):
			doc.Parts = append(doc.Parts, p.comment())
		case p.sees("</"):
			p.fail(p.at, "remove it", "this end tag closes nothing")
		case p.seesStartTag():
			doc.Parts = append(doc.Parts, p.section(doc))
		default:
			p.fail(p.at, wrapInTemplate, "text outside <template>, <style> and <import>")
		}
	}
	if doc.Template == nil {
		p.fail(0, wrapInTemplate, "the file has no <template>")
	}
}

func (p *parser) section(doc *Document) *Element {
	section := p.tagName()
	written := section.Tag
	section.Tag = strings.ToLower(written)
	place := map[string]**Element{"template": &doc.Template, "style": &doc.Style, "import": &doc.Import}[section.Tag]
	switch {
	case section.Tag == "script":
		p.fail(section.Pos, htmlCures["script"], "a .tui file has no <script>")
	case place == nil:
		cure := source.DidYouMean(written, []string{"template", "style", "import"}, wrapInTemplate)
		p.fail(section.Pos, cure, "<%s> is outside <template>", written)
	case *place != nil:
		p.fail(section.Pos, "merge it with the first", "a second <%s>", written)
	}
	*place = section
	closed := p.attributes(section)
	p.checkSectionAttrs(section)
	switch {
	case section.Tag != "template":
		p.rawContent(section, closed)
	case !closed:
		p.children(section)
	}
	section.End = p.at
	return section
}

// checkSectionAttrs lets through what Vue users write from habit and what is
// already so: every style is scoped CSS.
func (p *parser) checkSectionAttrs(section *Element) {
	for _, attr := range section.Attrs {
		setting := section.Tag + " " + strings.ToLower(attr.Name)
		if setting != "style scoped" {
			setting += "=" + strings.ToLower(attr.Value.Text)
		}
		switch setting {
		case "style scoped", "style lang=css", "style type=text/css", "template lang=html":
			continue
		}
		cure := "remove it"
		if attr.Directive != "" && section.Tag == "template" {
			cure = "move it to an element inside"
		}
		p.fail(attr.Pos, cure, "the file's <%s> does not take this %s", section.Tag, attr.Name)
	}
}

// rawContent reads up to the section's end tag, as HTML does for <style>.
func (p *parser) rawContent(section *Element, closed bool) {
	text := &Text{Span: Span{p.at, p.at}}
	section.Children = []Node{text}
	for !closed {
		next := strings.Index(p.text[p.at:], "</")
		if next < 0 {
			p.unclosed(section)
		}
		text.End = p.at + next
		p.at = text.End + len("</")
		if strings.EqualFold(p.until(Space+"<>"), section.Tag) {
			p.skipSpace()
			closed = p.accept(">")
		}
	}
	text.Raw = p.text[text.Pos:text.End]
}
