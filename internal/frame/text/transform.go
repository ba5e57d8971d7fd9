package text

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Transform is CSS's text-transform.
type Transform uint8

// The values of text-transform.
const (
	AsWritten Transform = iota
	Upper
	Lower
	Capitalize
)

// Apply returns a run in the transform's letter case. Before is the runs ahead of it, in which a word may have begun.
func (t Transform) Apply(run Run, before []Run) Run {
	if t == AsWritten {
		return run
	}
	c := caser{transform: t, inWord: endsInWord(before)}
	c.out.Grow(len(run.Text))
	for rest := run.Text; rest != ""; {
		text, after := rest, ""
		if run.ANSI {
			text, after = cutText(rest)
		}
		c.write(text)
		rest = after
		if after != "" { // the letters of an escape sequence are no text
			_, rest = cutControl(after)
			c.out.WriteString(after[:len(after)-len(rest)])
		}
	}
	run.Text = c.out.String()
	return run
}

func endsInWord(runs []Run) bool {
	for _, run := range slices.Backward(runs) {
		shown := run.Text
		if run.ANSI {
			shown = Metrics{}.StripANSI(shown)
		}
		shown = strings.TrimRightFunc(shown, goesOnInWord)
		if shown != "" {
			last, _ := utf8.DecodeLastRuneInString(shown)
			return makesWord(last)
		}
	}
	return false
}

func makesWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) }

// goesOnInWord reports whether r neither starts a word nor ends one.
func goesOnInWord(r rune) bool { return r == '\'' || r == '’' || unicode.IsMark(r) }

type caser struct {
	out       strings.Builder
	transform Transform
	inWord    bool
}

func (c *caser) write(s string) {
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		next, _ := utf8.DecodeRuneInString(s[size:])
		switch {
		case r == utf8.RuneError || c.transform == Capitalize && c.inWord:
			c.out.WriteString(s[:size])
		case c.transform == Capitalize:
			c.out.WriteRune(unicode.ToTitle(r))
		case c.transform == Upper && r == 'ß':
			c.out.WriteString("SS")
		case c.transform == Upper:
			c.out.WriteRune(unicode.ToUpper(r))
		case r == 'Σ' && c.inWord && !unicode.IsLetter(next):
			c.out.WriteRune('ς')
		default:
			c.out.WriteRune(unicode.ToLower(r))
		}
		c.inWord = makesWord(r) || c.inWord && goesOnInWord(r)
		s = s[size:]
	}
}
