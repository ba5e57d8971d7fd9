package assist

import (
	"cmp"
	"go/types"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// Location is a piece of a file, whose Name is its path.
type Location struct {
	File *source.File
	Span Span
}

// Meaning is what a word stands for.
type Meaning struct {
	Word Span
	// Code is its declaration in Language, which is "go" or "css". It and Notes may be empty.
	Code, Language string
	Notes          []string // paragraphs of plain text
	Definitions    []Location
}

// MeaningAt returns what the word at an offset stands for. It is the zero value if nothing is known.
func (d *Document) MeaningAt(at int) Meaning {
	p := d.placeAt(at)
	if p.kind == inContent && strings.HasPrefix(d.File.Text[at:], "<") {
		p = d.placeAt(at + len("<"))
	}
	switch p.kind {
	case inTagName:
		return d.meaningOfTag(p)
	case inAttrName:
		return d.meaningOfAttr(p)
	case inValue:
		return d.meaningOfValue(p)
	case inCode:
		return d.meaningInCode(p)
	case inSheet, inInlineStyle:
		return d.meaningInCSS(p)
	}
	return Meaning{}
}

func (d *Document) meaningOfObject(word Span, object types.Object) Meaning {
	m := Meaning{Word: word, Code: signatureOf(object), Language: "go"}
	if _, isVariable := object.(*types.Var); isVariable && object.Pkg() == nil {
		m.Definitions = []Location{{d.File, d.faultyText(expr.Offset(object.Pos()))}}
		return m
	}
	path, line := d.draft().Declared(object)
	declared := d.workspace.declaration(path, line, object.Name())
	if declared.File != nil {
		m.Definitions = []Location{declared.Location}
	}
	if declared.doc != "" {
		m.Notes = []string{declared.doc}
	}
	return m
}

func (d *Document) meaningOfTag(p place) Meaning {
	e := p.element()
	m := Meaning{Word: d.word(p.at, ".")}
	isRoot := len(p.path) == 1 && e.Tag == "template"
	switch {
	case isRoot:
		if subject, err := d.subject(d.heading()); err == nil && !subject.Ownerless {
			m = d.meaningOfObject(m.Word, subject.Component.Obj())
		}
	case syntax.IsComponent(e.Tag):
		if q := d.queryAt(p); q != nil && q.Component(e.Tag) != nil {
			m = d.meaningOfObject(m.Word, q.Component(e.Tag))
		}
	}
	if compiled, _ := transform.CompileDraft(d.File); compiled != nil { // a template with faults has no flags
		m.Notes = append(m.Notes, flagNotes(compiled, e.Pos)...)
	}
	return m
}

func (d *Document) meaningOfAttr(p place) Meaning {
	if p.attr == nil {
		return Meaning{}
	}
	fields, attr := d.fieldsAt(p), p.attr
	var field *types.Var
	switch attr.Directive {
	case "", "bind":
		field = fieldNamed(slices.Concat(fields.Props, fields.Slots, fields.Events), attr.Prop())
	case "model":
		field = fieldNamed(fields.Props, cmp.Or(attr.Arg.Text, "value"))
	case "on":
		field = fieldNamed(fields.Events, "On"+attr.Arg.Text)
	case "slot":
		field = fieldNamed(fields.Slots, transform.SlotName(attr.Arg.Text))
	}
	if field == nil {
		return Meaning{}
	}
	return d.meaningOfObject(spanOf(syntax.Fragment{Pos: attr.Pos, Text: attr.Name}), field)
}

func (d *Document) meaningOfValue(p place) Meaning {
	word := d.word(p.at, "-")
	if p.attr.Name == "class" {
		return d.meaningOfMention(word, statement.classes)
	}
	if p.attr.Name == "name" && p.element().Tag == "slot" {
		if q := d.queryAt(p); q != nil {
			if field := fieldNamed(q.OwnSlots(), transform.SlotName(p.text.Text)); field != nil {
				return d.meaningOfObject(word, field)
			}
		}
	}
	return Meaning{}
}

func (d *Document) meaningInCode(p place) Meaning {
	if d.atClass(p) {
		return d.meaningOfMention(d.word(p.at, "-"), statement.classes)
	}
	word := d.word(p.at, "$")
	if p.inQuotes() || d.atKey(p) && p.attr != nil && p.attr.Directive == "bind" {
		return Meaning{}
	}
	for _, object := range d.candidates(p, word.Pos) {
		if object.Name() == d.written(word) {
			return d.meaningOfObject(word, object)
		}
	}
	return Meaning{}
}

func (d *Document) meaningInCSS(p place) Meaning {
	word := d.word(p.at, "-")
	name := strings.ToLower(d.written(word))
	s, ok := d.statementAt(p)
	switch {
	case !ok:
	case strings.HasPrefix(name, "--"):
		return d.meaningOfMention(word, statement.variable)
	case s.isSelector() && strings.HasSuffix(d.File.Text[:word.Pos], "."):
		return d.meaningOfMention(word, statement.classes)
	case !s.isSelector() && s.property(p.at) == "" && slices.Contains(style.Properties(), name):
		return Meaning{Word: word, Code: name, Language: "css", Notes: propertyNotes(name)}
	}
	return Meaning{}
}

// mostListed is how many keywords or rules a hover lists.
const mostListed = 24

func propertyNotes(name string) (notes []string) {
	if parts := style.Sets(name); parts != nil {
		notes = append(notes, "Sets "+strings.Join(parts, ", ")+".")
	}
	keywords := style.Keywords(name)
	if len(keywords) > mostListed {
		keywords = append(keywords[:mostListed], "and more")
	}
	return append(notes, "Keywords: "+strings.Join(keywords, ", ")+".")
}

// meaningOfMention returns the rules for a class, or the declarations of a custom property.
func (d *Document) meaningOfMention(word Span, pick func(statement) []syntax.Fragment) Meaning {
	m := Meaning{Word: word, Language: "css"}
	var rules []string
	for _, found := range d.mentions(pick) {
		if found.name != d.written(word) {
			continue
		}
		m.Definitions = append(m.Definitions, found.Location)
		if len(rules) < mostListed {
			rules = append(rules, found.rule())
		}
	}
	m.Code = strings.Join(slices.Compact(rules), "\n")
	return m
}

// rule returns the statement, with its block if that holds no other.
func (m mention) rule() string {
	text, end := m.File.Text, m.statement.end
	if m.statement.opens {
		if next := strings.IndexAny(text[end+1:], "{}"); next >= 0 && text[end+1+next] == '}' {
			end += next + len("{}")
		}
	}
	return strings.TrimSpace(text[m.statement.tokens[0].Pos:end])
}
