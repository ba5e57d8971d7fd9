package assist

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// Diagnostic is an error or a warning.
type Diagnostic struct {
	Span
	Message string
	Warning bool
	Fix     *Fix // nil unless the message asks "did you mean"
}

// Diagnose returns what the compiler would say of the document, in the order of the text.
func (d *Document) Diagnose() (found []Diagnostic) {
	var err error
	switch {
	case d.File == nil && d.Served():
		return []Diagnostic{{Message: d.fault.Error()}}
	case d.isTemplate():
		err = d.checkTemplate()
	case d.isAppSheet():
		_, err = style.Parse(d.File.Text)
	}
	for _, fault := range flattened(err) {
		next := d.diagnostic(fault)
		same := func(old Diagnostic) bool { return old.Span == next.Span && old.Message == next.Message }
		if !slices.ContainsFunc(found, same) {
			found = append(found, next)
		}
	}
	slices.SortStableFunc(found, func(a, b Diagnostic) int { return a.Pos - b.Pos })
	return found
}

func flattened(err error) (faults []error) {
	joined, ok := err.(interface{ Unwrap() []error })
	switch {
	case err == nil:
		return nil
	case !ok:
		return []error{err}
	}
	for _, inner := range joined.Unwrap() {
		faults = append(faults, flattened(inner)...)
	}
	return faults
}

func (d *Document) checkTemplate() error {
	compiled, err := transform.CompileDraft(d.File)
	if compiled == nil {
		return err
	}
	subject, loadErr := d.subject(compiled)
	switch {
	case errors.Is(loadErr, errNoFolder):
		return errors.Join(err, errors.Join(compiled.Warnings...))
	case loadErr != nil:
		return errors.Join(err, errors.Join(compiled.Warnings...), d.aboutGo("types are not checked", loadErr))
	}
	checkErr, warnings := subject.Fault, compiled.Warnings
	if !subject.Ownerless {
		checkErr = subject.Package.Check(compiled, subject.Component)
		warnings = subject.Package.Warnings
	}
	if checkErr != nil && len(subject.Broken) > 0 {
		checkErr = errors.Join(checkErr, d.aboutGo("the Go code has an error", subject.Broken[0]))
	}
	return errors.Join(err, checkErr, errors.Join(warnings...))
}

// aboutGo returns a warning at the top of the file, for a fault that lies outside it.
func (d *Document) aboutGo(consequence string, cause error) error {
	return d.File.Warnf(0, "%s: %s", consequence, source.Printable(cause.Error()))
}

func (d *Document) diagnostic(fault error) Diagnostic {
	var found Diagnostic
	cause, cure := fault.Error(), ""
	inCSS, isCSS := errors.AsType[*style.Error](fault)
	if located, ok := errors.AsType[*source.Error](fault); ok {
		found.Span = d.faultyText(d.File.Offset(located.Line, located.Column))
		cause, cure = located.Cause, located.Cure
	} else if isCSS {
		found.Span = d.faultyText(inCSS.Offset)
		cause, cure = inCSS.Cause, inCSS.Cure
	}
	if isCSS {
		found.End = max(found.End, min(found.Pos+inCSS.Length, len(d.File.Text)))
	}
	found.Message, found.Warning = strings.CutPrefix(cause, "warning: ")
	if cure != "" {
		found.Message += " (" + cure + ")"
	}
	found.Fix = d.fix(found.Pos, found.Message)
	return found
}

// faultyText returns what to underline for a fault at an offset: a name with any sign before it, or else one character.
func (d *Document) faultyText(at int) Span {
	at = min(at, len(d.File.Text))
	first, size := utf8.DecodeRuneInString(d.File.Text[at:])
	others := "-"
	if p := d.placeAt(at + size); p.kind == inCode {
		others = ""
	}
	if first == '\n' {
		return Span{Pos: at, End: at}
	}
	if !strings.ContainsRune("<:@#$.", first) && d.word(at, others).End == at {
		return Span{Pos: at, End: at + size}
	}
	return Span{Pos: at, End: d.word(at+size, others).End}
}
