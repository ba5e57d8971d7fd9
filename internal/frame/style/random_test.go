package style

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

// scene is a random tree under random sheets.
type scene struct {
	*page
	*rand.Rand
	scopes   []*Scope
	elements []*element // attached or not
}

func pick[T any](s *scene, choices ...T) T { return choices[s.IntN(len(choices))] }

func (s *scene) compound() string {
	c := pick(s, "*", "*", "*", "box", "text", "Card")
	for range s.IntN(3) {
		c += pick(s, ".a", ".b", ".c", "#x", ":hover", ":focus", ":root", ":first-child", ":last-child", ":only-child",
			":nth-child(odd)", ":nth-child(-n+2)", ":nth-last-child(even)", ":not(.a)", ":not(:hover, #x)", ":is(.b, :last-child)")
	}
	if s.IntN(3) == 0 {
		c += pick(s, ":empty", ":not(:empty)", "[k]", "[k^=v]", "[class*=a]", "[id]", ":is(.a *)", ":not(.b > *)",
			":is(.a + *, :hover ~ *)",
			":has(.a)", ":has(> :hover)", ":has(+ .b)", ":has(~ [k])", ":not(:has(text))",
			":has(> .a + .b, .c :empty)", ":has(.a ~ * > .b)", ":has(:nth-child(2))", ":has(~ :last-child.a)",
			":has(:is(.b *))", ":has(:is(.a + *))", ":has(Card)", ":has(:is(:focus ~ * > *))")
	}
	return c
}

func (s *scene) selector() string {
	text := s.compound()
	for range s.IntN(3) {
		text = s.compound() + pick(s, " ", " > ", " + ", " ~ ") + text
	}
	return fmt.Sprintf(pick(s, "%s", "%s", "%s", "%s", "%s", ":deep(%s)", ".a :deep(%s)", ":global(%s)"), text)
}

func (s *scene) rule(depth int) string {
	selector := s.selector()
	if depth > 0 {
		form := pick(s, "C", "&:hover", "> C", "~ C", "& + &", "C &", ":not(&) > C", "C:has(> &)", ":deep(C)")
		selector = strings.ReplaceAll(form, "C", s.compound())
	}
	if s.IntN(4) == 0 {
		selector += ", " + s.compound()
	}
	switch n := s.IntN(20); {
	case n < 3:
		return selector + pick(s, "::before", "::after") + "{" +
			pick(s, `content: "x";`, "content: none;", "") + s.declarations() + "}"
	case n < 4:
		return selector + "::placeholder {" + s.declarations() + "}"
	case n < 5:
		return selector + "::selection { color: light-dark(red, blue) }"
	case n < 10 && depth < 3:
		return selector + "{" + s.declarations() + s.rule(depth+1) + pick(s, "", s.declarations()) + "}"
	}
	return selector + "{" + s.declarations() + "}"
}

func (s *scene) declarations() string {
	text := ""
	for range 1 + s.IntN(2) {
		text += strings.ReplaceAll(pick(s,
			"order: N", "top: N", "padding: N 1", "color: #N00", "background: currentcolor", "font-weight: N00", "--v: N", "--w: var(--v)",
			"width: var(--v, 9)", "margin: var(--w)", "top: inherit", "color: initial", "border: round", "display: none",
			"grid-template-columns: Nfr", "text-decoration: underline", "transition: all Ns",
			"left: Nvw", "--v: Nvh", "color: light-dark(#N00, #00N)", "color-scheme: dark", "position: sticky", "line-clamp: N",
			"background: linear-gradient(red, #N00)", "animation: k Ns forwards", "animation: j 1s -0.Ns paused",
		), "N", fmt.Sprint(1+s.IntN(9))) + pick(s, ";", ";", ";", ";", " !important;")
	}
	return text
}

func (s *scene) sheet() *Sheet {
	text := pick(s, "", "@keyframes k { to { top: var(--v, 3); color: red } }", "@keyframes j { to { color: red } }",
		"@media (width < 50) { @keyframes k { to { order: 2 } } }")
	for range s.IntN(8) {
		text += fmt.Sprintf(pick(s, "%s", "%s", "%s", "@layer p {%s}", "@layer q.r {%s}", "@media (width < 50) {%s}",
			"@media (prefers-color-scheme: dark) {%s}"), s.rule(0))
	}
	return mustParse(s, text)
}

// place puts e somewhere, unless that would put it inside itself.
func (s *scene) place(e, parent *element) {
	if e == s.top || parent.depthUnder(&e.Node) >= 0 || parent.Tag() == anonymousTag {
		return
	}
	afters := []*Node{parent.generatedChild(selector.PseudoBefore)}
	for child := parent.first; child != nil; child = child.next {
		if !child.isGenerated() {
			afters = append(afters, child)
		}
	}
	parent.InsertAfter(&e.Node, pick(s, afters...))
}

func (s *scene) grow() {
	e := newElement(pick(s, "box", "box.a", "box.b", "text", "text.c", "#text"), pick(s, s.scopes...))
	s.place(e, pick(s, s.elements[:1+s.IntN(len(s.elements))]...))
	s.elements = append(s.elements, e)
}

func (s *scene) change() {
	switch e, n := pick(s, s.elements...), s.IntN(112); {
	case n >= 106:
		e.setAttribute("k", pick(s, "-", "", "v", "w"))
	case n >= 100:
		e.SetHasText(s.IntN(2) == 0)
	case n < 20:
		e.SetClass(pick(s, "", "a", "b", "c", "a b", " c\ta ", "z", "a-placeholder"))
	case n < 25:
		e.SetID(pick(s, "", "x", "y"))
	case n < 40:
		e.SetState(pick(s, Hover, Focus, Hover|Focus), s.IntN(2) == 0)
	case n < 47:
		e.SetInline(pick(s, "", s.declarations()))
	case n < 49:
		e.SetHidden(!e.Hidden())
	case n < 52 && e != s.top:
		e.AddOwner("Card", pick(s, s.scopes...))
	case n < 65:
		s.grow()
	case n < 70:
		e.Remove()
	case n < 82 && e.parent != nil:
		s.place(e, e.parent.element().(*element))
	case n < 92:
		s.place(e, pick(s, s.elements...))
	case n < 95:
		s.SetMedia(Media{Width: s.IntN(100), Height: s.IntN(50), Dark: s.IntN(2) == 0})
	case n < 96:
		s.SetTheme(pick(s, Dark(), Light(), nil))
	case n < 97:
		pick(s, s.scopes[1:]...).SetSheet(s.sheet())
	case n < 98:
		s.SetSheets(s.sheet(), s.sheet())
	default:
		s.caches = caches{}
	}
}

// copyChildren gives to copies of from's descendants.
func copyChildren(to, from *Node) {
	for child := from.first; child != nil; child = child.next {
		if child.isGenerated() {
			continue
		}
		e := &element{attributes: maps.Clone(child.element().(*element).attributes)}
		e.InitFrom(child)
		copyChildren(&e.Node, child)
		to.InsertAfter(&e.Node, to.Last())
	}
}

// compareWithFresh styles a copy of the tree from nothing, and compares.
func (s *scene) compareWithFresh() error {
	top := &element{attributes: s.top.attributes}
	top.InitFrom(s.root)
	copyChildren(&top.Node, s.root)
	fresh := NewTree(&top.Node, nil)
	fresh.SetSheets(s.sheets...)
	fresh.SetTheme(s.Theme())
	fresh.SetMedia(s.Media())
	fresh.Restyle(s.clock.Add(-time.Minute))
	fresh.Restyle(s.clock)
	return compareStyles(s.root, &top.Node)
}

func uncached(n *Node) Computed {
	t := n.profile.tree
	t.tracks.reset()
	target := t.compute(n, overrides{}).Computed
	return *t.compute(n, overrides{poses: t.play(n, target, self)}).Computed
}

func compareStyles(n, twin *Node) error {
	// Without the caches, so that a key that misses something shows.
	got, want := *n.Computed(), uncached(twin)
	same := got.Layout.Equal(want.Layout) && got.Value("--v") == want.Value("--v") && got.Value("--w") == want.Value("--w") &&
		got.Value("transition-duration") == want.Value("transition-duration")
	for _, name := range []string{"content", "background-image", "position", "top", "left",
		"animation-name", "animation-duration"} {
		same = same && got.Value(name) == want.Value(name)
	}
	got.Layout, got.variables, got.transition, got.effects = want.Layout, want.variables, want.transition, want.effects
	if !same || got != want {
		return fmt.Errorf("%s.%s has\n%s\nbut afresh\n%s", n.Tag(), n.Class(), changedValues(n.Computed()), changedValues(&want))
	}
	if err := checkCandidates(n); err != nil {
		return err
	}
	for a, b := n.first, twin.first; a != nil || b != nil; a, b = a.next, b.next {
		if a == nil || b == nil || a.isGenerated() != b.isGenerated() {
			return fmt.Errorf("%s.%s has other generated children afresh", n.Tag(), n.Class())
		}
		if err := compareStyles(a, b); err != nil {
			return err
		}
	}
	return nil
}

// checkCandidates tries every rule on n in the plainest way, to check the index and the matcher's short cuts.
func checkCandidates(n *Node) error {
	for _, bucket := range n.profile.tree.rules.buckets {
		for _, e := range bucket {
			want := n.Tag() != anonymousTag && (e.media == nil || e.media.holds) && matchesPlainly(n, &e.pattern, 0)
			if n.isGenerated() {
				return nil
			}
			part := new(*n.profile).part(e.selector.Pseudo)
			got := slices.ContainsFunc(part.candidates, func(c candidate) bool { return c.entry == e })
			if (got && e.applies(n, nil)) != want {
				return fmt.Errorf("%s matches %s.%s: %t", e.sheet.source[e.selector.Offset:][:e.selector.Length], n.Tag(), n.Class(), !want)
			}
		}
	}
	return nil
}

func matchesPlainly(n *Node, p *pattern, i int) bool {
	if i == p.anchor && !n.inScope(p.scope) || !(matcher{}).simple(n, &p.compounds[i], 0) || !nestedPlainly(n, p, i) {
		return false
	}
	if p.compounds[i].Placeholder {
		up := n.parent
		for up != nil && !hasWord(up.Class(), n.fieldClass()) {
			up = up.parent
		}
		return up != nil && matchesPlainly(up, p, i+1)
	}
	if p.compounds[i].Adjacent {
		return n.before() != nil && matchesPlainly(n.before(), p, i+1)
	}
	for up := n.parent; up != nil && i+1 < len(p.compounds); up = up.parent {
		if found := matchesPlainly(up, p, i+1); found || p.compounds[i].Child {
			return found
		}
	}
	return i+1 == len(p.compounds)
}

func nestedPlainly(n *Node, p *pattern, i int) bool {
	for _, group := range p.compounds[i].Groups {
		member := func(s selector.Selector) bool {
			inner := newPattern(&s, nil)
			if group.Anchored {
				inner = newPattern(&s, p.scope)
			}
			inner.scope = p.scope
			return matchesPlainly(n, &inner, 0)
		}
		if slices.ContainsFunc(group.Selectors, member) == group.Negated {
			return false
		}
	}
	return !slices.ContainsFunc(p.compounds[i].Relations, func(r *selector.Relation) bool {
		return !question{r, p.scope}.search(n)
	})
}

func TestIncrementalEqualsFresh(t *testing.T) {
	for seed := range seeds.Count(t, 250) {
		s := &scene{page: newPage(t, ""), Rand: rand.New(rand.NewPCG(seed, 0))}
		s.scopes = []*Scope{nil, NewScope("B", s.sheet()), NewScope("A", s.sheet()), NewScope("C", nil)}
		s.SetSheets(s.sheet())
		s.elements = []*element{s.top}
		for range 15 {
			s.grow()
		}
		for step := range 25 {
			for range 1 + s.IntN(4) {
				s.change()
			}
			// Some transitions are left running, for the next changes to interrupt.
			if s.after(time.Second).Moving && s.IntN(2) == 0 {
				continue
			}
			for s.Dirty() || len(s.playing) > 0 {
				s.after(3 * time.Second)
			}
			if err := s.compareWithFresh(); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
		}
	}
}
