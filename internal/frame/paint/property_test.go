package paint

import (
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

const propertySheet = `
	.a { color: red; padding-left: 1 }
	.a:hover { background: blue; z-index: 1 }
	.b > :first-child { text-decoration: reverse }
	.b:focus text { text-align: right; font-weight: bold }
	.c:nth-child(2n) { background: #00ff0060 }
	.c:checked { display: none }
	.a:hover::before, .b:empty::after { content: "» " attr(title); color: green }
	.c { &:has(> .a)::after { content: ""; height: 1; background: red } & ~ .b { padding-top: 1 } }
	[title^=x] { text-decoration: underline }
	.b::selection { background: #f008 }
	.c:focus::selection { color: blue }
	@keyframes glow { 50% { background: blue; color: red } }
	@keyframes slide { to { left: 3; opacity: 0.5 } }
	@media (max-width: 20) { .b { flex-direction: row } }`

// Each N in a declaration becomes a small number.
var declarations = strings.Split(`color: red|color: #00f8|color: ansi-green|background: navy|background: #f008|background: default|`+
	`text-decoration: reverse|text-decoration: none|text-decoration: underline|opacity: 0.5|opacity: 0|`+
	`visibility: hidden|visibility: visible|display: none|display: grid; grid-template-columns: 1fr 2fr|`+
	`border: single|border: round red|border-left: heavy|border-top: double|border-title-align: center|scrollbar-color: red blue|`+
	`z-index: N|z-index: -N|z-index: 0|order: N|order: -1|position: absolute; top: N; left: N|position: absolute; right: N; bottom: 0|`+
	`position: fixed; top: N; left: N|position: absolute; inset: 0|top: -N|left: N|left: -N|`+
	`overflow: auto; height: 6|overflow: auto; height: 1N; flex-shrink: 0|overflow: scroll|overflow: hidden|overflow: auto; scrollbar-width: none|`+
	`width: N|width: 1N|width: 33%|height: N|height: 2N; flex-shrink: 0|flex-shrink: 0|flex-grow: 1|padding: 1|margin: 0 N|gap: 1|`+
	`flex-direction: row|flex-direction: column-reverse|flex-wrap: wrap|align-items: center|align-self: flex-start|`+
	`white-space: pre|white-space: normal|overflow-wrap: normal|text-align: center|text-align: right|pointer-events: none|`+
	`position: sticky; top: 0|position: sticky; top: N; left: 1|position: sticky; bottom: 1|`+
	`position: sticky; inset: 0; z-index: 1|`+
	`background: linear-gradient(red, #00f8)|background: linear-gradient(N0deg, currentcolor, blue)|color: light-dark(red, blue)|`+
	`aspect-ratio: N|aspect-ratio: 3|line-clamp: 1|line-clamp: 2|text-transform: uppercase|text-transform: capitalize|`+
	`width: N0vw|`+
	`animation: glow 1s -0.Ns infinite|animation: slide 1s -0.Ns|`+
	`overflow-anchor: none|overflow-anchor: end|`+
	`white-space: nowrap; overflow: hidden; text-overflow: ellipsis`, "|")

var texts = []string{
	"", "", "1", "7", "42", "17", "ab cd", "a bcd", "one two three four", "one three two four", "日本語日本語", "a日本語👩‍👩‍👧b", "語本日語本日",
	"α\tb", " x\n\ny ", "1\n2\n3\n4\n5\n6\n7\n8\n9", "\x1b[31mred\x1b[44m 日",
}

// A world is a screen under random changes, with a record of what a fresh copy needs.
type world struct {
	*screen
	*rand.Rand
	options    element.Options
	size       image.Point
	dark       bool
	highlights []cell.Span
	all        []*element.Element // detached ones too
	records    map[*element.Element]*record
	log        []string
}

type record struct {
	id     int
	style  string
	hidden bool
	props  map[string]any
}

func pick[T any](w *world, from ...T) T { return from[w.IntN(len(from))] }

func (w *world) randomStyle() string {
	var parts []string
	for range w.IntN(4) {
		parts = append(parts, strings.ReplaceAll(pick(w, declarations...), "N", fmt.Sprint(w.IntN(7))))
	}
	return strings.Join(parts, "; ")
}

func (w *world) adopt(e *element.Element, r record) {
	r.id, r.props = len(w.all), maps.Collect(maps.All(r.props))
	w.all, w.records[e] = append(w.all, e), &r
}

func (w *world) adoptClone(clone, original *element.Element) {
	w.adopt(clone, *w.records[original])
	for a, b := clone.FirstChild(), original.FirstChild(); a != nil; a, b = a.Next(), b.Next() {
		w.adoptClone(a, b)
	}
}

func (w *world) grow(depth int, inline bool) *element.Element {
	tag, r, children := pick(w, "box", "box", "box", "text", "text", "#text"), record{style: w.randomStyle()}, w.IntN(4)
	switch {
	case inline:
		tag, children = pick(w, "span", "#text"), w.IntN(2)
	case depth == 0:
		tag = "text"
	case tag == "box" && w.IntN(5) == 0: // a list that is long enough for an index
		r.style, children, depth = "overflow: auto; height: 7; "+r.style, 12+w.IntN(25), 1
	}
	if tag == "#text" {
		r.style = ""
	}
	e := w.Create(tag, nil)
	w.adopt(e, r)
	if tag != "box" {
		w.SetText(e, pick(w, texts...))
	}
	if tag != "#text" {
		w.SetStyle(e, r.style)
		w.SetClass(e, pick(w, "", "", "a", "b", "c"))
		for i := 0; i < children && depth > 0; i++ {
			w.Insert(w.grow(depth-1, tag != "box"), e, e.LastChild())
		}
	}
	return e
}

// insert puts e at a random place, unless that is inside itself.
func (w *world) insert(e *element.Element) {
	parent := pick(w, w.Root(), pick(w, w.all...), pick(w, w.all...), e.Parent())
	for p := parent; p != nil; p = p.Parent() {
		if p == e {
			return
		}
	}
	if parent == nil || parent.Tag() == "#text" {
		return
	}
	places := []*element.Element{nil}
	for child := parent.FirstChild(); child != nil; child = child.Next() {
		places = append(places, child)
	}
	w.Insert(e, parent, pick(w, places...))
}

// target returns a random element, most often one that is wanted.
func (w *world) target(wanted func(*element.Element) bool) (e *element.Element) {
	for range 20 {
		if e = pick(w, w.all...); wanted(e) {
			break
		}
	}
	return e
}

func (w *world) mutate() {
	e := w.target(func(e *element.Element) bool { return !e.VisibleBounds().Empty() || w.IntN(12) == 0 })
	r, kind := w.records[e], w.IntN(26)
	w.log = append(w.log, fmt.Sprintf("%d on #%d", kind, r.id))
	if kind < 7 && e.Tag() == "#text" {
		kind = 7
	}
	switch kind {
	case 0:
		r.style = w.randomStyle()
		w.SetStyle(e, r.style)
	case 1, 2:
		r.style += "; " + w.randomStyle()
		w.SetStyle(e, r.style)
	case 3:
		w.SetClass(e, pick(w, "", "a", "b", "c", "a b"))
	case 4:
		e.SetState(pick(w, style.Hover, style.Focus, style.Checked), w.IntN(3) > 0)
	case 5:
		e = w.target(func(other *element.Element) bool { return w.records[other].hidden || other == e })
		w.records[e].hidden = !w.records[e].hidden && e.Tag() != "#text"
		w.SetHidden(e, w.records[e].hidden)
	case 6:
		name := pick(w, "title", "href", "ansi")
		r.props[name] = pick[any](w, nil, "x", "a long 日本語 title")
		w.SetProp(e, name, r.props[name])
	case 7, 8, 9:
		w.SetText(e, pick(w, texts...))
	case 10:
		w.Remove(e)
	case 11:
		w.insert(e)
	case 12:
		w.insert(w.target(func(e *element.Element) bool { return e.Parent() == nil }))
	case 13:
		w.insert(w.grow(2, false))
	case 14:
		clone := w.Clone(e)
		w.adoptClone(clone, e)
		w.insert(clone)
	case 15:
		pick(w, w.all...).ScrollIntoView()
	case 16:
		w.mutateScreen()
	case 17, 18, 19, 20:
		w.retype()
	default:
		e = w.target(func(e *element.Element) bool {
			low, high := e.ScrollRange()
			return low != high && !e.VisibleBounds().Empty()
		})
		e.ScrollTo(e.ScrollOffset().Add(image.Pt(pick(w, 0, 0, 0, 0, 1, -1), pick(w, 1, 1, 2, -1, -2, 30))))
	}
}

// retype changes a character in each of some texts, which keeps their sizes.
func (w *world) retype() {
	for _, e := range w.all {
		s := []byte(e.Text())
		if len(s) == 0 || w.IntN(3) == 0 {
			continue
		}
		if at := w.IntN(len(s)); s[at] < utf8.RuneSelf && s[at] >= '0' {
			s[at] = pick[byte](w, 'x', 'y', '5')
			w.SetText(e, string(s))
		}
	}
}

func (w *world) mutateScreen() {
	switch w.IntN(6) {
	case 0:
		w.size = image.Pt(pick(w, 0, 1, 15, 30, 31, 70), pick(w, 0, 1, 10, 14, 15))
		w.Resize(w.size.X, w.size.Y)
	case 1:
		w.SetTheme(pick(w, nil, style.Dark(), style.Light()))
	case 2:
		w.dark = !w.dark
		w.SetDark(w.dark)
	case 3:
		w.Layout(start) // an app may lay out several times for one frame
	default:
		w.highlights = nil
		for range w.IntN(4) {
			w.highlights = append(w.highlights, cell.Span{Y: w.IntN(12), Start: w.IntN(9), End: w.IntN(40)})
		}
		w.Highlight(w.highlights)
	}
}

// fresh returns a new screen in the same state, and the copy on it of each element.
func (w *world) fresh() (*screen, map[*element.Element]*element.Element) {
	s := newScreen(w.TB, w.size.X, w.size.Y, w.options)
	s.setSheet(propertySheet)
	s.SetTheme(w.Theme())
	s.SetDark(w.dark)
	s.Highlight(w.highlights)
	copies := map[*element.Element]*element.Element{w.Root(): s.Root()}
	var copyChildren func(from, to *element.Element)
	copyChildren = func(from, to *element.Element) {
		for e := from.FirstChild(); e != nil; e = e.Next() {
			c, r := s.Create(e.Tag(), nil), w.records[e]
			s.SetStyle(c, r.style)
			s.SetClass(c, e.Class())
			s.SetText(c, e.Text())
			s.SetHidden(c, r.hidden)
			for name, value := range r.props {
				s.SetProp(c, name, value)
			}
			c.SetState(e.State(), true)
			c.ScrollTo(e.ScrollOffset())
			copyChildren(e, c)
			s.Insert(c, to, to.LastChild())
			copies[e] = c
		}
	}
	copyChildren(w.Root(), s.Root())
	s.step()
	return s, copies
}

func (w *world) describe(e *element.Element, indent string) (s string) {
	for e = e.FirstChild(); e != nil; e = e.Next() {
		s += fmt.Sprintf("%s%s %+v .%s %q at %v scrolled %v\n", indent, e.Tag(), *w.records[e], e.Class(), e.Text(), e.Bounds(), e.ScrollOffset())
		s += w.describe(e, indent+"  ")
	}
	return s
}

// fault returns how the screen differs from a fresh one, if it does.
func (w *world) fault() string {
	fresh, copies := w.fresh()
	for e, bounds := range w.Boxes() {
		if want := copies[e].Bounds(); bounds != want {
			return fmt.Sprintf("#%d is at %v, want %v", w.records[e].id, bounds, want)
		}
	}
	for range 5 {
		p := image.Pt(w.IntN(30), w.IntN(14))
		if copies[w.HitTest(p).Element] != fresh.HitTest(p).Element {
			return fmt.Sprintf("another element is hit at %v", p)
		}
	}
	return compare(w.last.Grid, fresh.last.Grid)
}

func newWorld(t *testing.T, seed int, options element.Options) *world {
	w := &world{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), size: image.Pt(30, 14), dark: true, options: options}
	w.screen, w.records = newScreen(t, w.size.X, w.size.Y, w.options), map[*element.Element]*record{}
	w.setSheet(propertySheet)
	return w
}

func TestIncrementalFramesEqualFreshOnes(t *testing.T) {
	shifts := 0
	trees := int(seeds.Count(t, 200))
	for seed := range trees {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			options := element.Options{FitHeight: seed%8 == 1, FullLayout: seed%32 == 3}
			options.Metrics = text.Metrics{AmbiguousWide: seed%8 == 2}
			w := newWorld(t, seed, options)
			for range 3 {
				w.Insert(w.grow(3, false), w.Root(), nil)
			}
			for frame := range 25 {
				shifts += len(w.frame().last.Shifts)
				if fault := w.fault(); fault != "" {
					t.Fatalf("frame %d, after %q: %s\n%s", frame, w.log, fault, w.describe(w.Root(), ""))
				}
				w.log = nil
				for range pick(w, 1, 1, 2, 6) {
					w.mutate()
				}
			}
		})
	}
	if shifts < trees/4 {
		t.Errorf("only %d frames shifted, so shifting was hardly tested", shifts)
	}
}
