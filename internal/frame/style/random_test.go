package style

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
)

var seeds = flag.Int("seeds", 250, "how many random trees TestIncrementalEqualsFresh tries")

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
	return c
}

func (s *scene) selector() string {
	text := s.compound()
	for range s.IntN(3) {
		text = s.compound() + pick(s, " ", " > ", " + ") + text
	}
	return fmt.Sprintf(pick(s, "%s", "%s", "%s", "%s", "%s", ":deep(%s)", ".a :deep(%s)", ":global(%s)"), text)
}

func (s *scene) declarations() string {
	text := ""
	for range 1 + s.IntN(2) {
		text += strings.ReplaceAll(pick(s,
			"order: N", "top: N", "padding: N 1", "color: #N00", "background: currentcolor", "font-weight: N00", "--v: N", "--w: var(--v)",
			"width: var(--v, 9)", "margin: var(--w)", "top: inherit", "color: initial", "border: round", "display: none",
			"grid-template-columns: Nfr", "text-decoration: underline", "transition: all Ns",
		), "N", fmt.Sprint(1+s.IntN(9))) + pick(s, ";", ";", ";", ";", " !important;")
	}
	return text
}

func (s *scene) sheet() *Sheet {
	text := ""
	for range s.IntN(8) {
		text += fmt.Sprintf(pick(s, "%s", "%s", "%s", "@layer p {%s}", "@layer q.r {%s}", "@media (width < 50) {%s}",
			"@media (prefers-color-scheme: dark) {%s}"), s.selector()+"{"+s.declarations()+"}")
	}
	return mustParse(s, text)
}

// place puts e somewhere, unless that would put it inside itself.
func (s *scene) place(e, parent *element) {
	if e == s.top || parent.depthUnder(&e.Node) >= 0 || parent.Tag() == anonymousTag {
		return
	}
	afters := []*Node{nil}
	for child := parent.first; child != nil; child = child.next {
		afters = append(afters, child)
	}
	parent.InsertAfter(&e.Node, pick(s, afters...))
}

func (s *scene) grow() {
	e := newElement(pick(s, "box", "box.a", "box.b", "text", "text.c", "#text"), pick(s, s.scopes...))
	s.place(e, pick(s, s.elements[:1+s.IntN(len(s.elements))]...))
	s.elements = append(s.elements, e)
}

func (s *scene) change() {
	switch e, n := pick(s, s.elements...), s.IntN(100); {
	case n < 20:
		e.SetClass(pick(s, "", "a", "b", "c", "a b", " c\ta ", "z"))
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
		s.place(e, e.parent.element.(*element))
	case n < 92:
		s.place(e, pick(s, s.elements...))
	case n < 95:
		s.SetMedia(Media{Width: s.IntN(100), Dark: s.IntN(2) == 0})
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
		e := new(element)
		e.InitFrom(e, child)
		copyChildren(&e.Node, child)
		to.InsertAfter(&e.Node, to.Last())
	}
}

// compareWithFresh styles a copy of the tree from nothing, and compares.
func (s *scene) compareWithFresh() error {
	top := new(element)
	top.InitFrom(top, s.root)
	copyChildren(&top.Node, s.root)
	fresh := NewTree(&top.Node, nil)
	fresh.SetSheets(s.sheets...)
	fresh.SetTheme(s.Theme())
	fresh.SetMedia(s.Media())
	fresh.Restyle(s.clock)
	return compareStyles(s.root, &top.Node)
}

func compareStyles(n, twin *Node) error {
	// Without the caches, so that a key that misses something shows.
	got, want := *n.Computed(), *twin.profile.tree.compute(twin, nil).Computed
	same := got.Layout.Equal(want.Layout) && got.Value("--v") == want.Value("--v") && got.Value("--w") == want.Value("--w") &&
		got.Value("transition-duration") == want.Value("transition-duration")
	got.Layout, got.variables, got.transition = want.Layout, want.variables, want.transition
	if !same || got != want {
		return fmt.Errorf("%s.%s has\n%s\nbut afresh\n%s", n.Tag(), n.Class(), changedValues(n.Computed()), changedValues(&want))
	}
	if err := checkCandidates(n); err != nil {
		return err
	}
	for a, b := n.first, twin.first; a != nil; a, b = a.next, b.next {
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
			got := slices.ContainsFunc(n.profile.candidates, func(c candidate) bool { return c.entry == e }) && e.applies(n, false)
			if got != want {
				return fmt.Errorf("%s matches %s.%s: %t", e.sheet.source[e.selector.Offset:][:e.selector.Length], n.Tag(), n.Class(), got)
			}
		}
	}
	return nil
}

func matchesPlainly(n *Node, p *pattern, i int) bool {
	if i == p.anchor && !n.inScope(p.scope) || !(matcher{}).compound(n, &p.compounds[i], 0) {
		return false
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

func TestIncrementalEqualsFresh(t *testing.T) {
	for seed := range uint64(*seeds) {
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
			for s.Dirty() {
				s.after(3 * time.Second)
			}
			if err := s.compareWithFresh(); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
		}
	}
}
