package style

import (
	"errors"
	"image"
	"strings"
	"testing"
	"time"
	"unicode"
)

func checkError(t *testing.T, source string, err error) {
	var fault *Error
	if !errors.As(err, &fault) {
		return
	}
	isUTF16 := strings.HasPrefix(source, "\xFF\xFE") || strings.HasPrefix(source, "\xFE\xFF")
	if fault.Cause == "" || fault.Line < 1 || fault.Column < 1 || !isUTF16 && fault.Offset+fault.Length > len(source) {
		t.Errorf("malformed error %#v", fault)
	}
	if strings.ContainsFunc(fault.Error(), unicode.IsControl) {
		t.Errorf("the error %q holds a control character", fault)
	}
}

// exercise styles a few elements, moves them and reads every value.
func exercise(t *testing.T, sheet *Sheet, inline string) {
	p := newPage(t, "box { transition: all 1s; inset: 1; width: 50% }")
	box := p.top.add("box.a", NewScope("A", sheet))
	text := box.add("text.b", nil)
	p.frame()
	box.SetInline(inline)
	box.SetState(Hover, true)
	text.SetInline(inline)
	p.frame()
	p.after(time.Second / 2)
	for _, e := range []*element{box, text} {
		e.Rules()
		if look := e.Computed(); look.HasGradient() {
			shader := look.Gradient(image.Rect(0, 0, 7, 3))
			shader.At(image.Pt(3, 1))
		}
		for _, value := range e.Computed().Values() {
			if !strings.HasPrefix(value.Name, "--") && value.Text == "" {
				t.Errorf("%s has no text", value.Name)
			}
		}
	}
	for _, problem := range p.problems {
		if strings.ContainsFunc(problem.Err.Error(), unicode.IsControl) {
			t.Errorf("the problem %q holds a control character", problem.Err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for marked := range faults {
		f.Add(unmark(marked))
	}
	f.Add(`@layer a.b, c; @media not screen and (9 <= width < 99), (prefers-color-scheme: dark) { @layer { .a:hover :deep(> .b) { --a: 1 } } }`)
	f.Add(`:root, :global(#x):is(Card, :nth-last-child(-2n + 1)) { color: color-mix(in srgb, hsl(1turn 5% 5% / .5) 9%, var(--text)) }`)
	f.Add(`.a, :deep(.b) { &:has(> [k|="v" i] ~ :empty) { top: 1vh }
		@media (width > 1) { left: 1 } &::before { content: "a" attr(id) } }`)
	f.Add(`@keyframes k { from, 20% { width: 9; animation-timing-function: steps(2) } } .a { animation: k 1s -.1s 2.5 alternate }`)
	f.Add(`.a::selection, .a::placeholder {
		background: repeating-linear-gradient(9deg, oklch(.5 .1 9) 1 2, 30%, light-dark(red, blue)) }`)
	f.Fuzz(func(t *testing.T, source string) {
		sheet, err := Parse(source)
		if checkError(t, source, err); err == nil {
			exercise(t, sheet, "")
		}
		_, err = ParseSelector(source)
		checkError(t, source, err)
	})
}

func FuzzParseInline(f *testing.F) {
	f.Add(`--name\1b : 1; order: var(--name)`)
	for inline := range declared {
		f.Add(inline)
	}
	f.Fuzz(func(t *testing.T, source string) {
		_, err := ParseInline(source)
		checkError(t, source, err)
		exercise(t, nil, source)
	})
}
