package style

import (
	"fmt"
	"strings"
	"sync"
	"testing"
)

func TestTheStrongestDeclarationWins(t *testing.T) {
	// In each sheet the winner says 1.
	for _, sheet := range []string{
		"box { order: 2 } box { order: 1 }",
		"box { order: 1 } * { order: 2 }",
		".a { order: 1 } box box { order: 2 }",
		"#x { order: 1 } .a.a.a.a.a.a.a.a.a.a.a.b { order: 2 }",
		"box:first-child { order: 1 } .a { order: 2 }",
		":not(#y) { order: 1 } .a.b { order: 2 }",
		":is(box, #y) { order: 1 } .a.b { order: 2 }",
		"box { order: 1 } :where(#x) { order: 2 }",
		"box, #x { order: 1 } .a { order: 2 }",
		"* { order: 1 !important } #x { order: 2 }",
		"* { order: 1 } @layer a { #x { order: 2 } }",
		"@layer a, b; @layer b { * { order: 1 } } @layer a { #x { order: 2 } }",
		"@layer a { * { order: 1 } @layer b { #x { order: 2 } } }",
		"@layer a.x, b; @layer b.y { * { order: 1 } } @layer a { #x { order: 2 } }",
		"@layer { #x { order: 2 } } @layer { * { order: 1 } }",
		"@layer app { * { order: 1 } } @layer widgets { #x { order: 2 } }",
		"@layer a { * { order: 1 !important } } @layer b { #x { order: 2 !important } } #x { order: 3 !important }",
		"box { order: 1 } @media (width > 80) { box { order: 2 } }",
		"@media (width = 80) { box { order: 1 } @media (height < 9) { box { order: 2 } } }",
		"box { --n: 1 !important } #x { --n: 2; order: var(--n) }",
	} {
		p := newPage(t, sheet)
		e := p.top.add("box", nil).add("box.a.b", nil)
		e.SetID("x")
		if p.frame(); e.Computed().Layout.Order != 1 {
			t.Errorf("%d wins in %s", e.Computed().Layout.Order, sheet)
		}
	}
}

func TestInlineStyleAndHidden(t *testing.T) {
	p := newPage(t, "#x { width: 1; height: 1 !important; top: 1 !important; display: grid !important }")
	e := p.top.add("box", nil)
	e.SetID("x")
	e.SetInline("width: 2; height: 2; top: 2 !important")
	e.SetHidden(true)
	p.expect(e, "width: 2; height: 1; top: 2; display: none")
	e.SetHidden(false)
	p.expect(e, "display: grid")
}

func TestInheritance(t *testing.T) {
	p := newPage(t, `
		box { color: ansi-red; background: blue; font-weight: bold; text-decoration: underline; padding: 1; text-align: center }
		text { text-decoration: line-through; padding-top: inherit; border: round; font-weight: unset; text-align: initial }
		span { text-decoration: none; color: color-mix(in srgb, currentcolor 40%, transparent) }`)
	box := p.top.add("box", nil)
	text := box.add("text", nil)
	p.expect(text, "color: ansi-red; background-color: transparent; font-weight: bold; text-align: left; "+
		"text-decoration-line: underline line-through; padding-top: 1; padding-left: 0; border-left-color: ansi-red")
	p.expect(text.add("span", nil), "text-decoration-line: none; color: color-mix(in srgb, ansi-red 40.0%, transparent)")
	p.expect(box.add("#text", nil), "color: ansi-red; padding-top: 0")
	box.SetInline("padding: 4")
	p.expect(text, "padding-top: 4")
}

func TestCustomProperties(t *testing.T) {
	for sheet, want := range map[string]string{
		":root { --a: 1 } text { order: var(--a) }":                       "order: 1",
		"text { order: var(--a, var(--b, 2)) }":                           "order: 2",
		"text { order: var(--a); --a: var(--b); --b: 3 }":                 "order: 3",
		"box { --a: var(--b); --b: 1 } text { --b: 2; order: var(--a) }":  "order: 1",
		"box { --a: 1 } text { --a: initial; order: var(--a, 2) }":        "order: 2",
		"box { --a: 1 } text { --a: 5; --a: inherit; order: var(--a) }":   "order: 1",
		"text { --a: var(--b, 1); --b: var(--a, 1); order: var(--a, 7) }": "order: 7",
		"box { --a: 1 } text { --a: var(--a); order: var(--a, 7) }":       "order: 7",
		"text { --a: var(--a); --b: var(--a, 4); order: var(--b) }":       "order: 4",
		"text { --empty: ; margin: var(--empty) 2 }":                      "margin-left: 2",
		"text { --rgb: 1, 2, 3; color: rgba(var(--rgb), 1) }":             "color: #010203",
		"box { order: 5 } text { order: var(--a, inherit) }":              "order: 5",
		"text { --a: 1/**/2 }":                                            "--a: 1 2",
		"text { order: var(--unknown); order: 1 }":                        "order: 1",
	} {
		t.Run(sheet, func(t *testing.T) {
			p := newPage(t, sheet)
			if p.expect(p.top.add("box", nil).add("text", nil), want); len(p.problems) > 0 {
				t.Error(p.problems[0].Err)
			}
		})
	}
}

func TestAValueThatVarLeavesInvalidIsUnsetAndReported(t *testing.T) {
	p := newPage(t, "box { color: red; --wide: wide }\ntext { color: blue; color: var(--primry); width: 3; width: var(--wide) }")
	box := p.top.add("box", nil)
	box.add("text.other", nil).SetInline("order: 1")
	p.expect(box.add("text", nil), "color: #ff0000; width: auto")
	var got []string
	for _, problem := range p.problems {
		got = append(got, fmt.Sprintf("%d:%d %.55v", problem.Err.Line, problem.Err.Column, problem.Err))
	}
	want := `2:32 "--primry" has no value (did you mean --primary?)|2:60 width: unknown value "wide" (use a number of cells, a p`
	if strings.Join(got, "|") != want {
		t.Errorf("problems: %q", got)
	}
}

func TestExpansionIsBounded(t *testing.T) {
	for name, step := range map[string]string{
		"doubling": "--v%d: var(--v%d) var(--v%[2]d);",
		"nesting":  "--v%d: f(var(--v%d));",
		"chain":    "--v%d: var(--v%d);",
	} {
		var sheet strings.Builder
		for i := range 3000 {
			fmt.Fprintf(&sheet, step, i, i+1)
		}
		t.Run(name, func(t *testing.T) {
			p := newPage(t, "box {"+sheet.String()+"--v3000: 1; order: var(--v0, 9) }")
			e := p.top.add("box", nil)
			if p.expect(e, "order: 9; --v3000: 1"); e.Computed().variables.size > 20*maxExpansion {
				t.Errorf("the values hold %d bytes", e.Computed().variables.size)
			}
		})
	}
}

func TestScopes(t *testing.T) {
	inner := NewScope("Button", mustParse(t, `
		.b { top: 1; left: 1; right: 1 } text { order: 1 } .dark .b { bottom: 1 }
		@layer widgets { #b.b { width: 1; height: 1 } }`))
	outer := NewScope("App", mustParse(t, `
		Button { width: 2 } .b { left: 2 } text { top: 2 }
		.dark :deep(text) { left: 2 } :deep(.b) > text { right: 2 }
		:global(.far) { order: 2 } :root { --n: 2 }`))
	p := newPage(t, ".b { top: 3; left: 3; order: 3 } * { height: 3 }")
	far, strayText := p.top.add("box.far", nil), p.top.add("box.dark", nil).add("text", nil)
	p.expect(far, "order: 0")

	app := p.top.add("box.dark", outer)
	button := app.add("box.b", inner)
	button.SetID("b")
	button.AddOwner("Button", outer)
	label := button.add("text", inner)
	p.expect(button, "top: 1; left: 2; right: 1; bottom: 1; order: 3; width: 2; height: 3")
	p.expect(label, "order: 1; top: auto; left: 2; right: 2")
	p.expect(strayText, "order: 0; top: auto; left: auto")
	p.expect(far, "order: 2; --n: 2")

	inner.SetSheet(mustParse(t, "text { order: 4 }"))
	if !p.Dirty() {
		t.Error("a swapped sheet leaves the tree clean")
	}
	p.expect(label, "order: 4")
	app.Remove()
	p.expect(far, "order: 0; --n: ")
}

func TestADeepRuleOfANewScopeReachesKindsSeenBefore(t *testing.T) {
	p := newPage(t, "")
	p.expect(p.top.add("text", nil), "order: 0")
	box := p.top.add("box", NewScope("Late", mustParse(t, ":deep(text) { order: 1 }")))
	p.expect(box.add("text", nil), "order: 1")
}

func TestSelectors(t *testing.T) {
	p := newPage(t, "")
	list := p.top.add("box.list", nil)
	list.AddOwner("List", nil)
	named := map[string]*element{"R": p.top, "L": list}
	for _, name := range []string{"1", "2", "3", "4", "5"} {
		named["#"] = list.add("#text", nil)
		named[name] = list.add("box.row.w-1/"+name, nil)
	}
	named["t"] = named["2"].add("text", nil)
	named["2"].SetID("two")
	named["2"].SetState(Hover|Focus|Checked, true)
	named["3"].SetState(Active|Disabled, true)
	list.SetState(FocusWithin, true)
	for source, want := range map[string]string{
		"*": "RL12345t", ":root": "R", "box": "L12345", "List": "L", "LIST > *": "12345", ".List": "",
		"#two, text": "2t", ".list text": "t", ".list > text": "", "box box>text": "t", `.w-1\/4`: "4", `.\72 ow#two`: "2",
		":hover:focus:checked": "2", ":active:disabled": "3", ":focus-within > :FOCUS-VISIBLE": "2",
		".row:first-child": "1", ".row:last-child": "5", ":only-child": "RLt",
		".row:nth-child(odd)": "135", ":nth-child(even)": "24", ":nth-child(3)": "3", ".row:nth-child( -n + 2 )": "12",
		":nth-child(3n-1)": "25", ":nth-child(n+4)": "45", ":nth-child(2N- 2)": "24", ":nth-last-child(2)": "4", ":nth-child(0)": "",
		".row:not(:first-child, #two):not(:disabled)": "45", ":is(text, #two)": "2t", ":where(:not(box, text))": "R",
		":deep(text)": "t", ":global(.list) > #two": "2",
	} {
		s, err := ParseSelector(source)
		if err != nil {
			t.Fatalf("%s: %v", source, err)
		}
		got := ""
		for _, name := range strings.Split("RL#12345t", "") {
			if s.Matches(&named[name].Node) {
				got += name
			}
		}
		if got != want {
			t.Errorf("%s matches %q, want %q", source, got, want)
		}
	}
	for _, source := range []string{"", "box {", ".a;", "..a"} {
		if _, err := ParseSelector(source); err == nil {
			t.Errorf("%q is taken for a selector", source)
		}
	}
}

func TestADeepTreeDoesNotMakeMatchingExponential(t *testing.T) {
	p := newPage(t, ".missing"+strings.Repeat(" box", 40)+" { order: 1 }")
	e := p.top
	for range 200 {
		e = e.add("box", nil)
	}
	p.expect(e, "order: 0")
}

func TestManyUncertainRules(t *testing.T) {
	var sheet strings.Builder
	for i := range 100 {
		fmt.Fprintf(&sheet, "box:nth-child(%d) { order: %[1]d }", i+1)
	}
	p := newPage(t, sheet.String())
	for i := range 100 {
		p.expect(p.top.add("box", nil), fmt.Sprint("order: ", i+1))
	}
}

func TestRulesListsWhatMatchesStrongestFirst(t *testing.T) {
	scope := NewScope("Card", mustParse(t, "text {}\n.a,  box:not(.b) {}"))
	p := newPage(t, "box {} .a:hover {} :root > * {}")
	e := p.top.add("box", scope)
	p.frame()
	var got []string
	for _, r := range e.Rules() {
		got = append(got, fmt.Sprintf("%s %d %d:%d %t", r.Selector, r.Offset, r.Line, r.Column, r.Scope == scope))
	}
	if want := "box:not(.b) 13 2:6 true|:root > * 19 1:20 false|box 0 1:1 false"; strings.Join(got, "|") != want {
		t.Errorf("rules: %q", got)
	}
}

func TestAppsOnManyGoroutinesShareSheets(t *testing.T) {
	sheet := mustParse(t, "box { display: grid; grid: 1 / 2; padding: var(--p, 1) 2; color: var(--missing) } .on box { order: 1 }")
	scope := NewScope("Shared", sheet)
	var apps sync.WaitGroup
	for range 4 {
		apps.Go(func() {
			p := newPage(t, "")
			outer := p.top.add("box", scope)
			e := outer.add("box", scope)
			for i := range 50 {
				outer.SetClass([]string{"", "on"}[i%2])
				scope.SetSheet(sheet)
				p.expect(e, fmt.Sprint("padding-top: 1; order: ", i%2))
			}
		})
	}
	apps.Wait()
}
