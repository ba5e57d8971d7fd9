package element

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
	"weak"

	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/vnode"
)

// StyleError is a fault in a sheet or an inline style, with its place.
type StyleError struct {
	File         string // for an inline style, a description of its element
	Line, Column int
	Err          *style.Error
}

// Error returns "file:line:column: cause".
func (e *StyleError) Error() string {
	return fmt.Sprintf("%s:%d:%d: %v", e.File, e.Line, e.Column, e.Err)
}

// Unwrap returns the fault without its file.
func (e *StyleError) Unwrap() error { return e.Err }

// Sheet is a parsed stylesheet that knows where it came from.
type Sheet struct {
	source vnode.Scope
	parsed *style.Sheet
	err    error
}

// ParseSheet reads an app-wide stylesheet. The file name is for errors.
func ParseSheet(file, css string) (*Sheet, error) {
	sheet := parseSheet(vnode.Scope{File: file, CSS: css})
	if sheet.err != nil {
		return nil, sheet.err
	}
	return sheet, nil
}

// Source returns what the sheet was parsed from.
func (s *Sheet) Source() (file, css string) { return s.source.File, s.source.CSS }

func parseSheet(source vnode.Scope) *Sheet {
	sheet := &Sheet{source: source}
	if source.CSS != "" {
		sheet.parsed, sheet.err = style.Parse(source.CSS)
	}
	faults, _ := errors.AsType[style.Errors](sheet.err)
	located := make([]error, len(faults))
	for i, fault := range faults {
		located[i] = locate(fault, source)
	}
	sheet.err = errors.Join(located...)
	if len(located) == 1 {
		sheet.err = located[0]
	}
	return sheet
}

func locate(fault *style.Error, source vnode.Scope) *StyleError {
	if fault.Line == 0 {
		fault = new(*fault).Locate(source.CSS) // a copy, as sheets are shared between goroutines
	}
	located := &StyleError{
		File:   cmp.Or(source.File, source.Name, "stylesheet"),
		Line:   max(source.Line, 1) + fault.Line - 1,
		Column: fault.Column,
		Err:    fault,
	}
	if fault.Line == 1 {
		located.Column += max(source.Column, 1) - 1
	}
	return located
}

// SetSheets sets the app-wide sheets. Of two equal rules, the later wins.
func (t *Tree) SetSheets(sheets ...*Sheet) {
	t.sheets = t.sheets[:0]
	var parsed []*style.Sheet
	for _, sheet := range sheets {
		if sheet.parsed != nil {
			t.sheets = append(t.sheets, sheet)
			parsed = append(parsed, sheet.parsed)
		}
	}
	t.styles.SetSheets(parsed...)
}

// A scope is the process's one parse of a vnode.Scope.
type scope struct {
	styles *style.Scope
	sheet  atomic.Pointer[Sheet]
}

// scopes maps weak.Pointer[vnode.Scope] to *scope, so that templates made at run time can be collected.
var scopes sync.Map

func scopeOf(source *vnode.Scope) *scope {
	key := weak.Make(source)
	known, ok := scopes.Load(key)
	if !ok {
		sheet := parseSheet(*source)
		made := &scope{styles: style.NewScope(source.Name, sheet.parsed)}
		made.sheet.Store(sheet)
		known, ok = scopes.LoadOrStore(key, made)
		if !ok {
			runtime.AddCleanup(source, func(key weak.Pointer[vnode.Scope]) { scopes.Delete(key) }, key)
		}
	}
	return known.(*scope)
}

// SwapCSS gives a scope the CSS, and the place in its file, of next. Every tree
// follows at its next Layout. If the new CSS is bad, the old stays.
func SwapCSS(source *vnode.Scope, next vnode.Scope) error {
	sheet := parseSheet(next)
	if sheet.err == nil {
		s := scopeOf(source)
		s.sheet.Store(sheet)
		s.styles.SetSheet(sheet.parsed)
	}
	return sheet.err
}

func (t *Tree) styleScope(source *vnode.Scope) *style.Scope {
	if source == nil {
		return nil
	}
	s, ok := t.scopes[source]
	if !ok {
		s = scopeOf(source)
		t.scopes[source] = s
		t.report(s.sheet.Load().err)
	}
	return s.styles
}

func (t *Tree) report(err error) {
	if err != nil && t.Report != nil {
		t.Report(err)
	}
}

func (t *Tree) reportProblem(p style.Problem) { t.report(locate(p.Err, t.sourceOf(p))) }

func (t *Tree) sourceOf(p style.Problem) vnode.Scope {
	if p.Sheet == nil {
		e := elementAt(p.Node)
		name := fmt.Sprintf("<%s style=%.60q>", e.Tag(), p.Node.Inline())
		for source, s := range t.scopes {
			if s.styles == p.Node.Scope() {
				name = cmp.Or(source.File, source.Name) + " " + name
			}
		}
		return vnode.Scope{File: name, CSS: p.Node.Inline()}
	}
	return t.originOf(p.Sheet)
}

// Locate returns where a rule's selector stands, as "file:line:column".
func (t *Tree) Locate(rule style.Rule) string {
	at := locate(&style.Error{Line: rule.Line, Column: rule.Column}, t.originOf(rule.Sheet))
	return fmt.Sprintf("%s:%d:%d", at.File, at.Line, at.Column)
}

func (t *Tree) originOf(parsed *style.Sheet) vnode.Scope {
	for _, sheet := range t.sheets {
		if sheet.parsed == parsed {
			return sheet.source
		}
	}
	for _, s := range t.scopes {
		if sheet := s.sheet.Load(); sheet.parsed == parsed {
			return sheet.source
		}
	}
	return vnode.Scope{File: "theme"}
}
