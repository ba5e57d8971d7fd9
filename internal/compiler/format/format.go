// Package format gives a template its one standard form. It moves only white
// space that cannot show, so the screen and the block tree stay the same.
package format

import (
	"bytes"
	goformat "go/format"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

const (
	width  = 100 // the column that lines are kept within, where they can be
	indent = "  "
)

// Source returns a template in standard form, as UTF-8. Its error is a *source.Error.
func Source(file *source.File) ([]byte, error) {
	doc, err := syntax.Parse(file)
	if err != nil {
		return nil, err
	}
	p := &printer{file: file, attrs: map[*syntax.Element][]attribute{}, code: map[*syntax.Interpolation]string{}}
	if err := source.Catch(func() { p.document(doc) }); err != nil {
		return nil, err
	}
	return p.out.Bytes(), nil
}

type printer struct {
	file   *source.File
	out    bytes.Buffer
	column int

	// These are formatted once, though trying a line's width may ask for them again.
	attrs map[*syntax.Element][]attribute
	code  map[*syntax.Interpolation]string
}

func (p *printer) write(text string) {
	p.out.WriteString(text)
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		p.column, text = 0, text[last+1:]
	}
	p.column += utf8.RuneCountInString(text)
}

func (p *printer) newline(depth int) { p.write("\n" + strings.Repeat(indent, depth)) }

func (p *printer) document(doc *syntax.Document) {
	for i, part := range doc.Parts {
		if i > 0 {
			// A comment stays with what it stands directly above.
			before := doc.Parts[i-1]
			_, isComment := before.(*syntax.Comment)
			between := p.file.Text[before.Extent().End:part.Extent().Pos]
			if !isComment || strings.Count(between, "\n") > 1 {
				p.write("\n")
			}
		}
		switch section, _ := part.(*syntax.Element); section {
		case nil:
			p.write(p.word(part))
		case doc.Template:
			p.broken(section, surroundings{}, 0)
		case doc.Style:
			p.raw(section, trimLines(section.Raw().Text))
		case doc.Import:
			p.raw(section, p.imports(section.Raw()))
		}
		p.write("\n")
	}
}

func (p *printer) raw(section *syntax.Element, content string) {
	p.startTag(section, ">", 0)
	if content != "" {
		p.write("\n" + content + "\n")
	}
	p.write("</" + section.Tag + ">")
}

// trimLines removes the blank lines around text, and keeps the indent of its first line.
func trimLines(text string) string {
	trimmed := strings.TrimLeft(text, syntax.Space)
	if start := strings.LastIndexByte(text[:len(text)-len(trimmed)], '\n'); start >= 0 {
		trimmed = text[start+1:]
	}
	return strings.TrimRight(trimmed, syntax.Space)
}

func (p *printer) imports(section syntax.Fragment) string {
	if len(expr.ParseImports(p.file, section)) == 0 {
		return strings.Trim(section.Text, syntax.Space)
	}
	code, prefix := expr.ImportsFile(strings.Trim(section.Text, syntax.Space))
	formatted, err := goformat.Source([]byte(code))
	if err != nil {
		return section.Text
	}
	text := strings.TrimSpace(strings.TrimPrefix(string(formatted), "package p"))
	if strings.Contains(code[:prefix], "(") {
		text = strings.ReplaceAll(strings.TrimSuffix(strings.TrimPrefix(text, "import ("), ")"), "\n\t", "\n")
	}
	return strings.TrimSpace(text)
}
