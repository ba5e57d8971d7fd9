package highlight

import (
	"regexp"
	"strings"
	"sync"

	"github.com/dlclark/regexp2/v2"
)

// patternPiece matches the first piece of a pattern, in the syntax of .NET that chroma uses.
var patternPiece = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)^(?:` + strings.Join([]string{
		`\\(?:[pPx]\{[^}]*\}|[pPc].|x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|k<\w+>|\d+|.)`, // an escape
		`\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]`,                                       // a class
		`\(\?(?:#[^)]*\)|[a-z-]*[:)]|<?[=!]|>|P?<\w+>|\(\w+\))`,                      // flags, or the start of a special group
		`\{\d+(?:,\d*)?\}`, // a count
		`.`,
	}, "|") + `)`)
})

// compilePartial returns an expression that matches as whole does, unless whole would look at
// the end of the text. Then it matches all the rest, since more text could change the answer.
func compilePartial(whole *regexp2.Regexp) *regexp2.Regexp {
	rewriter := partialRewriter{rest: whole.String()}
	partial, err := regexp2.Compile(rewriter.group().partial)
	if err != nil || rewriter.rest != "" {
		partial = regexp2.MustCompile(`\G[\s\S]*`) // always in doubt, which is slow and never wrong
	}
	partial.MatchTimeout = whole.MatchTimeout
	return partial
}

// A partialRewriter makes each piece of a pattern match at the end of the text too.
type partialRewriter struct {
	rest     string
	extended bool // white space and comments mean nothing
}

// rewritten is part of a pattern: as it was, as a partial one, and as a partial one that captures nothing.
type rewritten struct{ whole, partial, uncaptured string }

// group rewrites up to the parenthesis that closes the current group.
func (r *partialRewriter) group() rewritten {
	var whole, partial, uncaptured strings.Builder
	for r.rest != "" {
		piece := patternPiece().FindString(r.rest)
		r.rest = r.rest[len(piece):]
		if piece == ")" {
			break
		}
		next := r.piece(piece)
		whole.WriteString(next.whole)
		partial.WriteString(next.partial)
		uncaptured.WriteString(next.uncaptured)
	}
	return rewritten{whole.String(), partial.String(), uncaptured.String()}
}

func (r *partialRewriter) piece(piece string) rewritten {
	partial := `(?:\z|` + piece + `)`
	switch {
	case r.extended && piece == "#":
		_, r.rest, _ = strings.Cut(r.rest, "\n")
		return rewritten{}
	case r.extended && strings.TrimSpace(piece) == "":
		return rewritten{}
	case piece[0] == '(':
		return r.parenthesis(piece)
	case piece == "|", piece == "*", piece == "+", piece == "?", piece[0] == '{' && len(piece) > 1, piece == `\G`:
		partial = piece
	case piece == "$", piece == `\Z`: // both can match before a last line end
		partial = `(?:\n?\z|` + piece + `)`
	case len(piece) > 1 && piece[0] == '\\' && strings.ContainsAny(piece[1:2], "k123456789"): // a backreference
		partial = `(?:` + piece + `|[^\n]*\z)`
	}
	return rewritten{piece, partial, partial}
}

func (r *partialRewriter) parenthesis(opener string) rewritten {
	flags := strings.Trim(opener, "(?:)")
	if strings.Trim(flags, "imnsx-") == "" {
		turnedOn, _, _ := strings.Cut(flags, "-")
		r.extended = r.extended || strings.Contains(turnedOn, "x")
	}
	isCondition := strings.HasPrefix(opener, "(?(")
	if strings.HasSuffix(opener, ")") && !isCondition {
		return rewritten{opener, opener, opener}
	}
	inner := r.group()
	whole := opener + inner.whole + ")"
	switch opener {
	case "(?<=", "(?<!":
		either := `(?:\z|` + whole + `)`
		return rewritten{whole, either, either}
	case "(?=", "(?!":
		doubt := `(?:(?=(?>` + inner.uncaptured + `)\z)[\s\S]*|`
		return rewritten{whole, doubt + whole + ")", doubt + opener + inner.uncaptured + "))"}
	}
	partial := opener + inner.partial + ")"
	if opener == "(" || len(opener) > len("(?>") && strings.HasSuffix(opener, ">") {
		opener = "(?:"
	}
	return rewritten{whole, partial, opener + inner.uncaptured + ")"}
}
