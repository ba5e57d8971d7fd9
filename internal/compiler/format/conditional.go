package format

import (
	"go/token"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// maskConditionals returns code with || for each ? and its :, since gofmt lays that operator
// out as they should be. Written holds what each || of the result stands for.
func maskConditionals(code string) (masked string, written []string) {
	var (
		out       strings.Builder
		done      int
		questions = []int{0} // for each open bracket, how many wait for a colon
	)
	mask := func(at int) {
		before := strings.TrimRight(code[done:at], syntax.Space)
		out.WriteString(before + " || ")
		if strings.Contains(code[done+len(before):at], "\n") {
			out.WriteString("\n") // Go breaks a line after an operator
		}
		written = append(written, code[at:at+1])
		done = at + 1
	}
	for t := range expr.Tokens(code) {
		last := len(questions) - 1
		switch {
		case t.Kind == token.ILLEGAL && code[t.At] == '?':
			questions[last]++
			mask(t.At)
		case t.Kind == token.COLON && questions[last] > 0:
			questions[last]--
			mask(t.At)
		case t.Kind == token.LOR:
			written = append(written, "||")
		case expr.Opens(t.Kind):
			questions = append(questions, 0)
		case expr.Closes(t.Kind):
			questions = questions[:max(last, 1)]
		}
	}
	return out.String() + code[done:], written
}

func unmaskConditionals(formatted string, written []string) string {
	var (
		out  strings.Builder
		done int
	)
	for t := range expr.Tokens(formatted) {
		if t.Kind == token.LOR {
			out.WriteString(formatted[done:t.At] + written[0])
			written = written[1:]
			done = t.At + len("||")
		}
	}
	return out.String() + formatted[done:]
}
