package markdown

import (
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
)

// maxFrontMatter is how far the end of front matter is looked for.
const maxFrontMatter = 64 << 10

var (
	// alerts is the title of each variant of a quote.
	alerts = []string{"", "Note", "Tip", "Important", "Warning", "Caution"}

	frontMatterPattern = regexp.MustCompile(`^\x{FEFF}?---[ \t]*(?:\r\n?|\n)([\w-]+:(?s:.*?)[\r\n])---[ \t]*(?:\r\n?|\n|$)`)
	fieldPattern       = regexp.MustCompile(`^([\w-]+):(.*)`)
)

// alertOf returns the variant of a quote, which is 0 unless its first line is a marker such as [!NOTE].
func (c *converter) alertOf(quote ast.Node) uint8 {
	first := quote.FirstChild()
	if !c.document.options.github || quote.Kind() != ast.KindBlockquote || first == nil || first.Kind() != ast.KindParagraph {
		return 0
	}
	line := first.Lines().At(0)
	marker := strings.TrimSpace(string(line.Value(c.excerpt.text)))
	index := slices.IndexFunc(alerts[1:], func(title string) bool { return strings.EqualFold(marker, "[!"+title+"]") })
	if c.excerpt.row(line.Start) != c.excerpt.row(quote.Pos()) {
		return 0
	}
	return uint8(index + 1)
}

// frontMatter returns the fields that a source starts with, and its size with the lines around them.
func (o options) frontMatter(source string) (fields string, size int) {
	if !o.github {
		return "", 0
	}
	match := frontMatterPattern.FindStringSubmatch(source[:min(len(source), maxFrontMatter)])
	if match == nil {
		return "", 0
	}
	return match[1], len(match[0])
}

// readFrontMatter writes front matter as a table of its keys and values, and returns the rest of the source.
func (d *document) readFrontMatter(source string) (rest string) {
	fields, size := d.options.frontMatter(source)
	if size == 0 {
		return source
	}
	d.frontMatterSize = size
	at := &cursor{document: d, parent: d.root}
	rows := at.inside(at.table(0))
	lines := strings.Split(strings.TrimSuffix(lineEnds.Replace(fields), "\n"), "\n")
	for start := 0; start < len(lines); {
		end := start + 1
		for end < len(lines) && !fieldPattern.MatchString(lines[end]) {
			end++
		}
		field := fieldPattern.FindStringSubmatch(lines[start])
		value := strings.TrimSpace(strings.Join(slices.Concat(field[2:], lines[start+1:end]), "\n"))
		value = strings.Clone(strings.ReplaceAll(value, "\n  ", "\n"))
		line := int32(start + 1)
		cells := rows.row(line, false)
		cells.text(cellKind, line, content{markup: labelMarkup, variant: uint8(gfm.AlignLeft), raw: strings.Clone(field[1])})
		cells.text(cellKind, line, content{markup: noMarkup, variant: uint8(gfm.AlignLeft), raw: value})
		start = end
	}
	d.resume.line = int32(len(lines) + 2)
	d.resume.spine[0].settled = 1
	return source[size:]
}
