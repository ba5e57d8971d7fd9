package style

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"
)

// faults maps a sheet, with «» around the place of its error, to the message.
var faults = map[string]string{
	"box { «colr»: red }":                        `unknown property "colr" (did you mean color?)`,
	"box { «font-size»: 2 }":                     `unknown property "font-size" (the terminal chooses the font)`,
	"box { color: «gren» }":                      `color: unknown colour "gren" (did you mean green?)`,
	"box { color: «--text» }":                    `color: unknown colour "--text" (write a custom property as var(--name))`,
	"box { color: «var(text)» }":                 `"var(text)" does not name a custom property (write var(--name) or var(--name, fallback))`,
	"box { width: «10px» }":                      `width: "10px" is not a length in cells (a number without a unit is cells)`,
	"box { width: «wide» }":                      `width: unknown value "wide" (use a number of cells, a percentage, calc(), auto, min-content, max-content or fit-content)`,
	"box { width: 1 «2» }":                       `width: unexpected "2"`,
	"box { padding: 1 «-1» }":                    `padding: "-1" is negative (only margins and offsets can be)`,
	"box { margin: 1 2 3 4 «5» }":                `margin: more than 4 values`,
	"box { width: «calc(100% -2)» }":             `width: "calc(100% -2)" is not a whole expression (+ and - need a space on each side)`,
	"box { width: calc(1 «/» 0) }":               `width: calc() can multiply only by a number, and divide only by one that is not 0`,
	"box { display: «table» }":                   `display: unknown value "table" (use flex, grid or none)`,
	"box { flex-flow: row «warp» }":              `flex-flow: unknown value "warp" (did you mean wrap?)`,
	"box { flex-flow: «warp» }":                  `flex-flow: unknown value "warp" (did you mean wrap?)`,
	"box { border: «rounded» }":                  `border: unknown value "rounded" (did you mean round?)`,
	"box { border: «redd» single }":              `border: unknown colour "redd" (did you mean red?)`,
	"box { border: «2» solid }":                  `border: a border is one cell wide, not "2" (for a thicker line, use the style heavy)`,
	"box { color: red\n «width»: 3 }":            `unexpected "width" (is a semicolon missing before it?)`,
	"box { «color» red }":                        `"color" needs a colon and a value`,
	"box { «color»: ; }":                         `color has no value`,
	"box { grid-row: «0» }":                      `grid-row: lines and spans count from 1`,
	"box { grid-row: «span» }":                   `grid-row: span needs a count from 1, or a line's name`,
	`box { grid: «"a b"» "b a" }`:                `grid: the area "a" is not a rectangle`,
	`box { grid: "a b" «"c"» }`:                  `grid: this row has 1 cells, but the first has 2`,
	"box { grid: «repeat(auto-fill, 1fr)» / 1 }": `grid: a track that is repeated to fit needs a size in cells or % (write minmax(10, 1fr))`,
	"box { transition: color «200» }":            `transition: expected a time, not "200" (write 200ms or 0.2s)`,
	"box { transition: «display» 1s }":           `transition: "display" cannot make a transition (colours, opacity, sizes and offsets can)`,
	"box { transition: top 1s «ease-ot» }":       `transition: unknown timing function "ease-ot" (did you mean ease-out?)`,
	"«div» {}":                                   `unknown element "div" (use box)`,
	"«txet» {}":                                  `unknown element "txet" (did you mean text?)`,
	".a:«hovre» {}":                              `unknown pseudo-class "hovre" (did you mean hover?)`,
	".a > «+» .b {}":                             `"+" needs a selector on each side`,
	".a «+» :deep(.b) {}":                        `"+" cannot lead into :deep() (write both siblings inside it)`,
	"box { width: «clamp(1, 2)» }":               `width: clamp() needs three lengths (write clamp(least, preferred, most))`,
	"box { width: calc(«min(50%, 9)» - 1) }":     `width: "min(50%, 9)" holds a percentage, so it cannot be part of a sum (move the sum inside it)`,
	".a «>» {}":                                  `">" needs a selector on each side`,
	".a«,» {}":                                   `"," needs a value on each side`,
	":«nth-child(2 n)» {}":                       `"nth-child(2 n)" has no valid pattern (use odd, even, a number or a pattern such as 3n+1)`,
	"«/»/ note\nbox {}":                          `unexpected "/" (write a comment as /* this */)`,
	"«@medai» (width < 3) {}":                    `unknown at-rule "@medai" (did you mean @media?)`,
	`«@import» "a.css";`:                         `unknown at-rule "@import" (only @media, @layer and @keyframes are supported)`,
	"@media («min-widht»: 3) {}":                 `unknown media feature "min-widht" (did you mean min-width?)`,
	"@media (width > «600px») {}":                `"600px" is not a length in cells (a number without a unit is cells)`,
	"«@layer» a, b {}":                           `malformed @layer (write @layer a, b; or @layer a { ... })`,
	"box «{» color: red":                         `this block is not closed (add })`,
	"@layer a «{» box {}":                        `this block is not closed (add })`,
	"box {} «}»":                                 `unexpected "}"`,
	"«color»: red;":                              `expected a rule, not "color" (write selector { property: value })`,
	"box { color: «rgb(»1, 2, 3; }":              `this bracket is not closed (add ))`,
	"box {} «/*» open":                           `this comment is not closed (add */)`,
	"box { grid: «'a }»":                         `this string is not closed (add ')`,
	"box { color: «\x1b»[0m] }":                  `color: "\x1b" is not a colour (use a name, #hex, rgb(), hsl(), ansi() or color-mix())`,
	"b«\x00»o\x00x\x00":                          `the style holds a NUL byte (if it is UTF-16 without a byte-order mark, save it as UTF-8)`,

	".a::«marker» {}":                        `unknown pseudo-element "marker" (use ::before, ::after, ::placeholder or ::selection)`,
	".a:«placeholder» {}":                    `"placeholder" is a pseudo-element (write ::placeholder)`,
	".a::before«:»hover {}":                  `nothing can follow a pseudo-element (put it last, as in .a:hover::before)`,
	":not(::«after») {}":                     `a pseudo-element cannot be inside a pseudo-class (put it at the end of the selector)`,
	".a::after { «.»b {} }":                  `a rule cannot be nested in that of a pseudo-element (move it out by one level)`,
	"::selection { «top»: 1 }":               `::selection cannot have top (it takes color and background)`,
	".a { &«-b» {} }":                        `& cannot be joined to a name (write the class in full)`,
	".a { «color»: red .b {} }":              `"color" runs into the rule after it (end it with ; or })`,
	":has(:«has(.a)») {}":                    `:has() cannot be inside another (write :has(a b) for :has(a:has(b)))`,
	":has(.a «>») {}":                        `">" needs a selector after it`,
	".a «~» :deep(.b) {}":                    `"~" cannot lead into :deep() (write both siblings inside it)`,
	"[a«!»=b] {}":                            `malformed attribute selector (write [name] or [name="value"], or with ~=, |=, ^=, $= or *=)`,
	"::after { content: «counter(a)» }":      `content: unknown value "counter(a)" (use text in quotes, attr(name) or none)`,
	"box { color: light-dark(red, «bleu») }": `color: unknown colour "bleu" (did you mean blue?)`,
	"box { color: «light-dark(red)» }":       `light-dark() takes two colours (write light-dark(black, white))`,
	"box { aspect-ratio: «16 9» }":           `aspect-ratio: expected auto or a ratio (write columns / rows, as in 4 / 1)`,
	"box { line-clamp: «0» }":                `line-clamp: expected none or a number of lines, not "0"`,
	"box { background: «url(a)» }":           `background: "url(a)" is not a colour (use a name, #hex, rgb(), hsl(), ansi() or color-mix())`,
	"box { animation: a 1s «infinit» }":      `animation: unexpected "infinit" (did you mean infinite?)`,
	"@keyframes a { «50» {} }":               `"50" is not a place in an animation (use from, to, or 0% to 100%)`,
	"@keyframes a { to { «--x»: 1 } }":       `a custom property cannot be animated (animate the properties that use it)`,
}

var unmark = strings.NewReplacer("«", "", "»", "").Replace

func parseError(t *testing.T, source string) *Error {
	t.Helper()
	var fault *Error
	if _, err := Parse(source); !errors.As(err, &fault) {
		t.Errorf("Parse(%.60q) gives no error", source)
		return new(Error)
	}
	return fault
}

func TestErrorsNameThePlaceCauseAndCure(t *testing.T) {
	for marked, want := range faults {
		source := unmark(marked)
		err := parseError(t, source)
		end := err.Offset + err.Length
		if place := source[:err.Offset] + "«" + source[err.Offset:end] + "»" + source[end:]; place != marked || err.Error() != want {
			t.Errorf("\n got %s\n     %v\nwant %s\n     %s", place, err, marked, want)
		}
	}
}

func encodeUTF16(text string, bigEndian bool) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\uFEFF" + text)) {
		if bigEndian {
			unit = unit>>8 | unit<<8
		}
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func TestSheetsAsPeopleSaveThem(t *testing.T) {
	const clean = "box.é {\n  color: red;\n  /* é */ width: 3\n}\n"
	for name, save := range map[string]func(string) string{
		"clean":      func(s string) string { return s },
		"BOM":        func(s string) string { return "\uFEFF" + s },
		"CRLF":       strings.NewReplacer("\n", "\r\n").Replace,
		"CR":         strings.NewReplacer("\n", "\r").Replace,
		"UTF-16LE":   func(s string) string { return encodeUTF16(s, false) },
		"UTF-16BE":   func(s string) string { return encodeUTF16(s, true) },
		"upper case": strings.NewReplacer("box", "BOX", "color: red", "COLOR: RED").Replace,
		"charset":    func(s string) string { return `@charset "utf-8";;` + s },
	} {
		t.Run(name, func(t *testing.T) {
			p := newPage(t, save(clean))
			p.expect(p.top.add("box.é", nil), "color: #ff0000; width: 3")
			if err := parseError(t, save(strings.Replace(clean, "width", "widht", 1))); err.Line != 3 || err.Column != 11 {
				t.Errorf("the error is at %d:%d, want 3:11", err.Line, err.Column)
			}
		})
	}
}

func TestLimits(t *testing.T) {
	nest := func(open, inside, shut string) func(int) string {
		return func(n int) string { return strings.Repeat(open, n) + inside + strings.Repeat(shut, n) }
	}
	value := func(format string, value func(int) string) func(int) string {
		return func(n int) string { return fmt.Sprintf("box { "+format+" }", value(n)) }
	}
	count := func(n int) string { return fmt.Sprint(n) }
	for name, c := range map[string]struct {
		limit int
		sheet func(int) string
	}{
		"bytes":        {16 << 20, nest(" ", "", "")},
		"blocks":       {1000, nest("@media all {", "", "}")},
		"layer names":  {1000, func(n int) string { return "@layer a" + strings.Repeat(".a", n-1) + ";" }},
		"brackets":     {1000, value("width: %s", nest("calc(", "1", ")"))},
		"selectors":    {1000, func(n int) string { return nest(":not(", ".a", ")")(n) + "{}" }},
		"nested rules": {1000, nest(".a, .b { top: 1;", "", "}")},
		"keyframes":    {1000, func(n int) string { return "@keyframes a {" + strings.Repeat("to {}", n) + "}" }},
		"stops":        {1000, value("background: linear-gradient(to top%s)", nest(", red", "", ""))},
		"stretches":    {100_000, func(n int) string { return ".a, .b { top: 1;" + strings.Repeat(".c {} top: 1;", n) + "}" }},
		"tokens":       {200_000, value("--a: %s", func(n int) string { return strings.Repeat("1 ", n-2) })},
		"tracks":       {10_000, value("grid: %s / 1", nest("1 ", "", ""))},
		"auto tracks":  {10_000, value("grid-auto-rows: %s", nest("1 ", "", ""))},
		"repeats":      {5000, value("grid: repeat(%s, 1 2) / 1", count)},
		"lines":        {10_000, value("grid-row: -%s", count)},
		"area cells":   {10_000, value(`grid: "%s"`, nest("a ", "", ""))},
		"area rows":    {10_000, value("grid-template-areas: %s", nest(`"a" `, "", ""))},
	} {
		t.Run(name, func(t *testing.T) {
			mustParse(t, c.sheet(c.limit))
			if err := parseError(t, c.sheet(c.limit+1)); !strings.Contains(err.Cause, "the limit of") {
				t.Errorf("past the limit: %v", err)
			}
		})
	}
}

func TestBadInlineDeclarationsAreSkippedAndReportedOnce(t *testing.T) {
	if inline, err := ParseInline("width: 3; colr: red; height: 2"); err == nil || len(inline.declarations) != 2 {
		t.Errorf("got %d declarations and the error %v", len(inline.declarations), err)
	}
	p := newPage(t, "")
	e := p.top.add("box", nil)
	for width := range 5 {
		e.SetInline(fmt.Sprintf("colr: red; top: rgb(; width: %d; left: ) 1; height: 2;", width))
		p.expect(e, fmt.Sprintf("width: %d; height: 2; left: auto", width))
	}
	var columns []int
	for _, problem := range p.problems {
		if problem.Node == &e.Node && problem.Sheet == nil {
			columns = append(columns, problem.Err.Column)
		}
	}
	if got := fmt.Sprint(columns); got != "[1 17 39]" {
		t.Errorf("problems are at the columns %s", got)
	}
}

func TestEachFaultOfASheetIsReportedOnce(t *testing.T) {
	for source, want := range map[string]string{
		"box { colr: red; top: 1px }\ndiv { left: x }":                            "1:7 1:23 2:1 2:13",
		".a:hovr { .b, .c { colr: red } }\n@foo { a { b } }\n.a { top: (; x: 1 }": "1:4 1:20 2:1 3:11 3:14",
		"@media (widht: 1) { @layer a { .a { top: x":                              "1:9 1:35 1:42",
		".a { content: 'x }\n.b { top: 1 }":                                       "1:15",
		"@keyframes a { 200% { colr: red } top: 1 }":                              "1:16 1:23 1:35",
	} {
		_, err := Parse(source)
		all, _ := errors.AsType[Errors](err)
		var places []string
		for _, fault := range all {
			places = append(places, fmt.Sprintf("%d:%d", fault.Line, fault.Column))
		}
		if got := strings.Join(places, " "); got != want {
			t.Errorf("%q has faults at %s, want %s:\n%v", source, got, want, err)
		}
	}
}

func TestAVarPastALimitSaysSo(t *testing.T) {
	for step, want := range map[string]string{
		"--v%d: var(--v%d) var(--v%[2]d);": "the limit of 256 KiB (shorten it",
		"--v%d: var(--v%d);":               "the limit of 1,000 var() references (shorten the chain",
	} {
		var inline strings.Builder
		steps := 1001
		if strings.Contains(want, "KiB") {
			steps = 30
		}
		for i := range steps {
			fmt.Fprintf(&inline, step, i, i+1)
		}
		p := newPage(t, "")
		p.top.add("box", nil).SetInline(fmt.Sprintf("%s --v%d: 1; top: var(--v0)", &inline, steps))
		p.frame()
		if len(p.problems) != 1 || !strings.Contains(p.problems[0].Err.Error(), want) {
			t.Errorf("the problems are %v, want one with %q", p.problems, want)
		}
	}
}
