package gogen

import (
	"bytes"
	"fmt"
	"go/format"
	"go/scanner"
	"go/token"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// While a file is built, a directive holds an offset in the template and how far
// into the Go the same place is. Finish turns them into lines and columns.
const (
	directiveStart = "/*line "
	resetDirective = directiveStart + "*/"
)

// mark returns code between the directives that make Go's errors and stack
// traces point to an offset in the template, and then back to the generated file.
func (g *generator) mark(code string, offset int) string {
	if g.inLiteral > 0 {
		return code
	}
	// The first name is put in its exact place, though a receiver or an & comes before it.
	const operators = "&!-*( "
	written, prefix := strings.TrimLeft(g.file.Text[offset:], operators), g.receiver+"."
	name := strings.TrimLeft(code, operators)
	if !strings.HasPrefix(written, prefix) {
		name = strings.TrimPrefix(name, prefix)
	}
	offset, lead := len(g.file.Text)-len(written), len(code)-len(name)
	return directiveStart + strconv.Itoa(offset) + " " + strconv.Itoa(lead) + "*/ " + code + " " + resetDirective
}

// directiveGrowth estimates how much longer line gets when its directives are filled in.
func directiveGrowth(line string) int {
	return strings.Count(line, resetDirective) * len("name.tui"+"name_tui.go:100")
}

// target is where a directive points. The zero value resets the position.
type target struct{ line, column int }

// finish fills in the directives and formats the file. They are filled in first,
// with what gofmt will do foreseen, because their widths can affect alignment.
func (g *generator) finish(draft string) ([]byte, error) {
	var targets []target
	code := g.rewrite([]byte(draft), func(_ int, comment string) target {
		var to target
		if offset, lead, ok := strings.Cut(strings.TrimSuffix(comment[len(directiveStart):], "*/"), " "); ok {
			at, _ := strconv.Atoi(offset)
			before, _ := strconv.Atoi(lead)
			to.line, to.column = g.file.Position(at)
			to.column -= before
		}
		targets = append(targets, to)
		return to
	})
	formatted, err := gofmt(code)
	// It breaks up a few long lines, such as a struct type's, which moves those after them.
	if newline := []byte("\n"); err == nil && bytes.Count(formatted, newline) != bytes.Count(code, newline) {
		formatted, err = format.Source(g.rewrite(formatted, func(i int, _ string) target { return targets[i] }))
	}
	if err != nil {
		return nil, g.file.Errorf(0, "the generated code does not parse: %v", err)
	}
	return formatted, nil
}

// rewrite replaces each directive by one for its target. It scans the code, so
// that a string that looks like a directive is left alone.
func (g *generator) rewrite(code []byte, targetOf func(i int, comment string) target) []byte {
	template := filepath.Base(g.file.Name)
	generated := FileName(template)
	out := make([]byte, 0, len(code)+len(code)/4)
	done, line, count := 0, 1, 0

	var s scanner.Scanner
	unit := token.NewFileSet().AddFile("", -1, len(code))
	s.Init(unit, code, nil, scanner.ScanComments)
	for pos, tok, text := s.Scan(); tok != token.EOF; pos, tok, text = s.Scan() {
		if tok != token.COMMENT || !strings.HasPrefix(text, directiveStart) {
			continue
		}
		start := unit.Offset(pos)
		line += bytes.Count(code[done:start], []byte("\n"))
		out, done = append(out, code[done:start]...), start+len(text)
		if to := targetOf(count, text); to.line == 0 {
			out = fmt.Appendf(out, "%s%s:%d*/", directiveStart, generated, line)
		} else {
			column := max(to.column-gap(code[:start], code[done:]), 1)
			out = fmt.Appendf(out, "%s%s:%d:%d*/", directiveStart, template, to.line, column)
		}
		count++
	}
	return append(out, code[done:]...)
}

// gap returns how many bytes stand between a directive and its expression once
// gofmt has had its way: a space, and a comma that it moves behind the comment.
func gap(before, after []byte) int {
	if bytes.HasSuffix(before, []byte(", ")) {
		return len(", ")
	}
	return len(after) - len(bytes.TrimLeft(after, ", "))
}

var pointing = regexp.MustCompile(`/\*line [^*]*:(\d+):(\d+)\*/([-,&!*( ]+(?:c\d*\.)?)`)

// LastPlace returns the line and column in the template of the last expression in some generated code.
func LastPlace(code []byte) (line, column int) {
	all := pointing.FindAllSubmatch(code, -1)
	if len(all) == 0 {
		return 1, 1
	}
	last := all[len(all)-1]
	line, _ = strconv.Atoi(string(last[1]))
	column, _ = strconv.Atoi(string(last[2]))
	return line, column + len(last[3])
}
