package gogen

import (
	"slices"
	"strings"
)

// lineWidth is how long a list may be and still go on one line.
const lineWidth = 72

// list joins the arguments of a call or the members of a literal.
func list(items []string) string {
	width := 0
	for _, item := range items {
		width += len(item)
		if width > lineWidth || spansLines(item) {
			return lines(items)
		}
	}
	if line := strings.Join(items, ", "); len(line)+directiveGrowth(line) <= lineWidth {
		return line
	}
	return lines(items)
}

func spansLines(code string) bool { return strings.Contains(code, "\n") }

// lines gives each item a line of its own.
func lines(items []string) string { return "\n" + strings.Join(items, ",\n") + ",\n" }

func isMarked(code string) bool {
	return strings.HasPrefix(code, directiveStart) && strings.HasSuffix(code, resetDirective)
}

func literal(typ string, fields []string) string {
	return typ + "{" + list(mapped(fields, func(field string) string {
		// Without the brackets, gofmt would align other fields with the directives.
		if name, value, _ := strings.Cut(field, ": "); isMarked(value) && !strings.Contains(name, `"`) {
			return name + ": (" + value + ")"
		}
		return field
	})) + "}"
}

// call keeps its arguments on the line that it starts on.
func call(function string, args ...string) string {
	for i, arg := range args {
		// Gofmt swaps a directive with a comma beside it, but not always next to a line break. The brackets spare it the choice.
		followsLines := i > 0 && strings.HasPrefix(arg, directiveStart) && spansLines(args[i-1])
		endsLines := i < len(args)-1 && strings.HasSuffix(arg, resetDirective) && spansLines(arg)
		if followsLines || endsLines {
			args[i] = "(" + arg + ")"
		}
	}
	return function + "(" + strings.Join(args, ", ") + ")"
}

// wrapped is call, with a line for each argument if they would make one too long.
func wrapped(function string, args ...string) string {
	if slices.ContainsFunc(args, spansLines) {
		return call(function, args...)
	}
	return function + "(" + list(args) + ")"
}
