package assist

import (
	"errors"
	"path/filepath"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/format"
	"github.com/blocktui/blocktui/internal/compiler/generate"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// Document is one version of an open file.
type Document struct {
	// File is the decoded text, which all offsets are in. It is nil if the text cannot be decoded.
	File *source.File

	workspace *Workspace
	path      string // not absolute for text that has never been saved
	fault     error  // why File is nil
	parsed    *syntax.Outline
}

func (d *Document) isTemplate() bool { return d.File != nil && source.IsTemplate(d.path) }

// isAppSheet reports whether it is a stylesheet of a blocktui app, and not one for a browser.
func (d *Document) isAppSheet() bool {
	return d.File != nil && isSheet(d.path) && d.workspace.isGivenToApp(d.path)
}

// Served reports whether there is anything to say of the file.
func (d *Document) Served() bool { return source.IsTemplate(d.path) || isSheet(d.path) }

func (d *Document) outline() *syntax.Outline {
	if d.parsed == nil {
		d.parsed = syntax.ParseLoosely(d.File)
	}
	return d.parsed
}

// section returns the content of the file's <style> or <import>.
func (d *Document) section(tag string) syntax.Fragment {
	for _, n := range d.outline().Nodes {
		if e, ok := n.(*syntax.Element); ok && e.Tag == tag && len(e.Children) > 0 {
			return e.Raw()
		}
	}
	return syntax.Fragment{}
}

// parsed returns what a parser of package expr makes of some code, or the zero value if it fails.
func parsed[T any](d *Document, parse func(*source.File, syntax.Fragment) T, code syntax.Fragment) (result T) {
	_ = source.Catch(func() { result = parse(d.File, code) }) // the diagnostics report it
	return result
}

// heading returns the parts of a compiled template that say which packages it needs, even if the rest does not compile.
func (d *Document) heading() *ir.Template {
	t := &ir.Template{File: d.File, Imports: parsed(d, expr.ParseImports, d.section("import"))}
	seen := map[string]bool{}
	for e := range d.outline().Tags {
		if !seen[e.Tag] {
			seen[e.Tag] = true
			t.Components = append(t.Components, &ir.Element{Tag: e.Tag})
		}
	}
	return t
}

var errNoFolder = errors.New("the file has not been saved")

// subject loads the template's package, or brings it up to date. T says which other packages it needs.
func (d *Document) subject(t *ir.Template) (*generate.Subject, error) {
	if !filepath.IsAbs(d.path) {
		return nil, errNoFolder
	}
	needs := append(gogen.Needs(t), expr.Module+"/widgets") // any stock widget may be typed next
	return d.draft().Subject(d.path, needs, d.workspace.unsaved)
}

func (d *Document) draft() *generate.Draft { return d.workspace.draft(filepath.Dir(d.path)) }

// Formatted returns a template in its standard form. It reports false for any other file, and for one that does not parse.
func (d *Document) Formatted() (text string, ok bool) {
	if !d.isTemplate() {
		return "", false
	}
	formatted, err := format.Source(d.File)
	return string(formatted), err == nil
}
