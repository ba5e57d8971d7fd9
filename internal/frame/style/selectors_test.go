package style

import (
	"fmt"
	"strings"
	"testing"
)

// family returns a page with the elements 0 to 6: three in a list of which the last holds a text, and two after the list.
func family(t *testing.T, sheet string) (*page, []*element) {
	p := newPage(t, sheet)
	list := p.top.add("box.list", nil)
	all := []*element{list, list.add("box.a", nil), list.add("box.b", nil), list.add("box.c", nil)}
	all = append(all, all[3].add("text.a", nil), p.top.add("box.field", nil))
	all = append(all, all[5].add("text.field-placeholder", nil))
	all[1].setAttribute("k", "en-GB left")
	all[2].setAttribute("k", "")
	all[2].add("#text", nil)
	all[4].SetHasText(true)
	p.frame()
	return p, all
}

func TestWhatTheSelectorsMatch(t *testing.T) {
	for rule, want := range map[string]string{
		".a ~ box {%}":                         "23",
		".list > .a + .b ~ .c .a {%}":          "4",
		".field .a ~ .b, .b ~ .a {%}":          "",
		"box:has(.a) {%}":                      "03",
		"box:has(> text.a) {%}":                "3",
		"box:has(+ .c), box:has(~ .field) {%}": "02",
		"box:has(~ .c > .a) {%}":               "12",
		"box:has(.list .a) {%}":                "",
		"box:not(:has(*)) {%}":                 "12",
		":empty {%}":                           "126",
		":is(.c *, .a + *) {%}":                "24",
		".a:not(.c > *) {%}":                   "1",
		"[k] {%}":                              "12",
		`[K=""] {%}`:                           "2",
		`[k~=left][k|="EN" i][k^=en][k$=ft][k*="B l"] {%}`: "1",
		`[k~=""], [k^=""], [k|=EN], [k=en] {%}`:            "",
		"[class$=holder] {%}":                              "6",
		".field::placeholder {%}":                          "6",
		".list::placeholder {%}":                           "",
		".list { .a {%} }":                                 "14",
		".list { > .a {%} }":                               "1",
		".a, .b { & + & {%} }":                             "2",
		".a { .c & {%} }":                                  "4",
		".a { ~ .c { & > * {%} } }":                        "4",
		".a { box:has(> &) {%} }":                          "03",
		".b { @media (width > 9) { % } }":                  "2",
		".b { order: 2; & { order: 3 } % }":                "2",
		".b, #x { & {%} } .b.b { order: 2 }":               "2", // & weighs as much as the heaviest
	} {
		_, all := family(t, strings.ReplaceAll(rule, "%", "order: 1"))
		got := ""
		for i, e := range all {
			if e.Computed().Layout.Order == 1 {
				got += fmt.Sprint(i)
			}
		}
		if got != want {
			t.Errorf("%s styles %q, want %q", rule, got, want)
		}
	}
}

func TestNestedRulesKeepTheirParentsReach(t *testing.T) {
	scope := NewScope("Card", mustParse(t, `
		.card { .a { top: 1 } :deep(.a) { left: 1; .b { right: 1 } &:first-child { bottom: 1 } } }
		:global(.a) { &.a { width: 1 } .b { height: 1 } }`))
	p := newPage(t, "")
	inner := p.top.add("box.card", scope).add("box.a", nil)
	outside := p.top.add("box.card", nil).add("box.a", nil)
	p.expect(inner, "top: auto; left: 1; bottom: 1; width: 1")
	p.expect(inner.add("box.b", nil), "right: 1; height: auto")
	p.expect(outside, "left: auto; bottom: auto; width: 1")
	p.expect(outside.add("box.b", scope), "right: auto; height: 1")
}

// Written out, the innermost selector of each of these would have 2 to the power of 200 parts.
func TestDeepNestingDoesNotBlowUp(t *testing.T) {
	for _, level := range []string{".a, box {", "&:hover, &.a {", "&&, :is(&, & &) {"} {
		p := newPage(t, ".missing {"+strings.Repeat(level, 200)+"order: 1"+strings.Repeat("}", 201))
		e := p.top
		for range 30 {
			e = e.add("box.a", nil)
		}
		p.expect(e, "order: 0")
	}
}

func TestAMarkMovingThroughALongListCostsTheRowsThatItPasses(t *testing.T) {
	p, _, rows := newList(t, ".on ~ .row, .row:has(~ .on), .list:has(.on) { order: 1 }", 5000)
	at := 2500
	rows[at].SetClass("row on")
	p.frame()
	for _, step := range []int{1, -1, -3, 3} {
		rows[at].SetClass("row")
		at += step
		rows[at].SetClass("row on")
		if got, passed := p.frame(), max(step, -step); got.Restyled != passed+1 || got.Visited > 10*(passed+1) {
			t.Errorf("a move by %d restyled %d and visited %d", step, got.Restyled, got.Visited)
		}
	}
}

func TestSheetsWithoutTheRarerFeaturesKeepNothingForThem(t *testing.T) {
	p, list, rows := newList(t, ".list > .row:hover .label, .row + .row { color: red; transition: color 1s }", 10)
	rows[3].setAttribute("k", "v")
	list.SetClass("list on")
	p.frame()
	for _, e := range append(rows, list) {
		if e.extra != nil || e.Computed().effects != nil || e.profile.generated != nil || e.flags != 0 {
			t.Errorf(".%s keeps %+v", e.Class(), e.Node)
		}
	}
	p.SetMedia(Media{Width: 9})
	if p.Dirty() || p.relating.used || p.screenUses != 0 {
		t.Error("the tree has work to do")
	}
}

type countedElement struct {
	element
	asked int
}

func (e *countedElement) Attribute(string) (string, bool) {
	e.asked++
	return "", false
}

func TestRulesNestedInOneListMatchItOnce(t *testing.T) {
	const selectors, rules = 100, 200
	p := newPage(t, strings.Repeat("[a], ", selectors-1)+"[a] {"+strings.Repeat("> .b { order: 1 }", rules)+"}")
	parent := new(countedElement)
	var findParent Finder = func(*Node) Element { return parent }
	parent.Init(&findParent, "box", nil)
	p.top.InsertAfter(&parent.Node, nil)
	p.expect(parent.add("box.b", nil), "order: 0")
	if parent.asked != selectors {
		t.Errorf("the parent was asked %d times, want %d", parent.asked, selectors)
	}
}
