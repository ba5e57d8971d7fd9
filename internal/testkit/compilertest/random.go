package compilertest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Random returns a template on the names in [State], with untidy white space and comments.
// It uses the components [Panel] and [Each].
func Random(seed uint64) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 1))}
	in := scope{
		strings: []string{"Title", "Name", "User.Label", "strings.ToUpper(Tone)", "Title+Name", "Greet(Name)"},
		ints:    []string{"Count", "len(Items)", "len(List)", "User.ID", "Scores[`a`]"},
		bools:   []string{"Yes", "No", "User.On"},
	}
	return "<template>" + w.children(in, 3) + "</template>\n<style>\n" + sheet + "</style>\n"
}

const sheet = `.card { border: single }
.warm { color: red }
.cool { color: blue; padding-left: 1 }
.on { font-weight: bold }
.row { flex-direction: row; gap: 1 }
box > text:first-child { text-decoration: underline }
`

type writer struct {
	*rand.Rand
	variables int
}

// scope holds the expressions of each type that may be used at some place.
type scope struct{ strings, ints, bools []string }

func (s scope) with(strings, ints, bools []string) scope {
	// A variable is listed twice, so that most loops use theirs.
	return scope{
		slices.Concat(s.strings, strings, strings), slices.Concat(s.ints, ints, ints), slices.Concat(s.bools, bools, bools),
	}
}

func (w *writer) pick(options ...string) string { return options[w.IntN(len(options))] }

func (w *writer) maybe(percent int, text func() string) string {
	if w.IntN(100) < percent {
		return text()
	}
	return ""
}

func (w *writer) variable(prefix string) string {
	w.variables++
	return fmt.Sprint(prefix, w.variables)
}

func (w *writer) gap() string {
	return w.pick("", "", "", " ", " ", "\n", "\n\t  ", "\n\n", "  ", "<!-- c -->", " <!--c--> ", "\n<!-- c -->")
}

func (w *writer) integer(in scope) string {
	a, b := w.pick(in.ints...), w.pick(in.ints...)
	return w.pick(a, a, a+"+"+b, a+"*2 - "+b, "("+a+" + 7)/2", a+" % 3", "max("+a+", 2)", "-"+a, a+"<<1|1", "int(Ratio*10)",
		"("+w.choice(in, a, b)+")", "int(Ratio*("+w.choice(in, "2", "4")+"))",
		"min("+w.choice(in, a+"-1", w.choice(in, "1", b))+", 9)")
}

func (w *writer) choice(in scope, then, otherwise string) string {
	condition := w.pick(w.pick(in.bools...), w.pick(in.ints...)+" > 1", "!"+w.pick(in.bools...)+"||"+w.pick(in.bools...))
	return condition + w.pick("?", " ? ", "\n? ") + then + w.pick(":", " : ") + otherwise
}

func (w *writer) condition(in scope) string {
	a, b := w.pick(in.bools...), w.pick(in.bools...)
	return w.pick(a, a, a, "!"+a, a+"&&"+b, a+" || !"+b, w.integer(in)+" > 1", w.pick(in.strings...)+" != ``")
}

func (w *writer) interpolation(in scope) string {
	value := w.pick(w.pick(in.strings...), w.pick(in.strings...), w.integer(in), w.condition(in), "Ratio/4", "Extra", "1+2",
		w.choice(in, w.pick(in.strings...), "`no`"), "("+w.choice(in, "1", w.pick("Ratio", "2.5", "Count"))+")/2")
	return "{{" + w.pick("", " ") + value + " }}"
}

func (w *writer) attributes(in scope) (text string) {
	for _, attribute := range []func() string{
		func() string { return ` class="` + w.pick("card", "row", "on warm") + `"` },
		func() string {
			return ` :class="` + w.pick("Tone", "{on:"+w.condition(in)+"}", "[Tone,{card: "+w.condition(in)+", 'warm':true}]",
				"Classes", "[`on`, "+w.choice(in, "Tone", "`cool`")+"]", w.choice(in, "{on: Yes}", "[Tone]")) + `"`
		},
		func() string { return ` style="` + w.pick("color: green", "margin-left: 1;") + `"` },
		func() string {
			return ` :style="` + w.pick("CSS", "{paddingLeft: len("+w.pick(in.strings...)+")%3}",
				"[CSS, {'font-style': `italic`}]") + `"`
		},
		func() string {
			return w.pick(` title=fixed`, ` :title="`+w.pick(in.strings...)+`"`, ` v-bind="Attrs"`,
				` :[Prop]="`+w.integer(in)+`"`)
		},
		func() string { return ` v-show="` + w.condition(in) + `"` },
		func() string { return ` @click` + w.pick("", ".stop") + `="` + w.handler(in) + `"` },
	} {
		text += w.maybe(16, attribute)
	}
	return text
}

func (w *writer) handler(in scope) string {
	return w.pick("Count=(Count+1)%5", "Yes = !Yes", "Rotate", "Title = "+w.pick(in.strings...)+"[:0]+Name",
		"User.ID = ("+w.integer(in)+")%7",
		"if "+w.condition(in)+" { User.On=!User.On } else { Scores[`b`]++ }", "Yes, No = No, Yes",
		"Ratio += float64($event.Clicks-$event.Clicks+1)",
		w.choice(in, "Rotate()", "Count.Set(1)"), "Ratio += "+w.choice(in, "1", "2"))
}

func (w *writer) children(in scope, depth int) (markup string) {
	for range 1 + w.IntN(3) {
		markup += w.gap() + w.structured(in, func(in scope, directives string) string { return w.element(in, depth, directives) })
	}
	return markup + w.gap()
}

// structured returns what element makes: alone, in a chain of branches or in a loop.
func (w *writer) structured(in scope, element func(in scope, directives string) string) string {
	switch w.IntN(7) {
	case 0, 1:
		return element(in, ` v-if="`+w.condition(in)+`"`) +
			w.maybe(30, func() string { return w.gap() + element(in, ` v-else-if="`+w.condition(in)+`"`) }) +
			w.maybe(50, func() string { return w.gap() + element(in, " v-else") })
	case 2, 3:
		inner, directives := w.loop(in)
		return element(inner, directives+w.maybe(15, func() string { return ` v-if="` + w.condition(in) + `"` }))
	}
	return element(in, "")
}

func (w *writer) loop(in scope) (inner scope, directives string) {
	v, i := w.variable("v"), w.variable("i")
	over, key := w.pick("Items", "List"), v+".ID"
	switch w.IntN(6) {
	case 0:
		inner, over, key = in.with(nil, []string{v, i}, nil), w.pick("2", "Count%3", "[3,1]"), v
	case 1:
		inner, over, key = in.with([]string{i}, []string{v}, nil), "Scores", i
	default:
		inner = in.with([]string{v + ".Label"}, []string{v + ".ID", i},
			[]string{v + ".On", "(" + v + ".ID == Count)", "(Name != " + v + ".Label)"})
	}
	return inner, ` v-for="(` + v + "," + i + `) in ` + over + `"` + w.maybe(60, func() string { return ` :key="` + key + `"` })
}

func (w *writer) element(in scope, depth int, directives string) string {
	tag := func(name, attributes, content string) string {
		return "<" + name + directives + attributes + ">" + content + "</" + name + ">"
	}
	kind := w.IntN(17)
	if depth == 0 {
		kind = w.IntN(6)
	}
	switch kind {
	case 0, 1, 2:
		return tag("text", w.attributes(in), w.inline(in, 2))
	case 3:
		watched, on := w.pick(in.strings...), w.pick(in.bools...)
		return tag("text", ` v-memo="[`+watched+","+on+`]" :class="{on: `+on+`}"`, "{{ "+watched+" }}")
	case 4:
		return tag("box", "", w.pick("<text v-once>{{ Fixed }}</text>", strings.Repeat(`<text class="warm">s</text>`, 5), "",
			"bare "+w.interpolation(in)))
	case 5:
		if strings.Contains(directives, ":key") {
			return tag("text", "", "keyed")
		}
		return tag("box", "", `<text :key="`+w.integer(in)+`"`+w.attributes(in)+">k</text>")
	case 6, 7:
		return tag("template", "", w.children(in, depth-1))
	case 8, 9:
		header := w.maybe(50, func() string {
			return "<template #header" + w.pick("", ` v-if="`+w.condition(in)+`"`) + ">" + w.inline(in, 1) + "</template>"
		})
		content := w.pick("", w.inline(in, 1), w.children(in, depth-1))
		return tag("Panel", w.attributes(in)+` :name="`+w.pick(in.strings...)+`" @pick="`+w.pick("Name = $event", "Rotate",
			"User.Label = "+w.pick(in.strings...)+"[:0]+$event")+`"`,
			w.gap()+content+w.gap()+header+w.pick("", "", " tail", w.gap()))
	case 10:
		v, i := w.variable("v"), w.variable("i")
		inner := in.with([]string{v + ".Label"}, []string{i}, []string{v + ".On"})
		return tag("Each", ` :items="Items" v-slot="{item:`+v+`,index: `+i+`}"`, w.children(inner, depth-1))
	case 11:
		return tag(w.pick("Transition", "TransitionGroup"), w.pick("", " appear", ` name="fade"`), w.children(in, depth-1))
	case 12:
		model := w.pick(`.trim="Name"`, `.number="Count"`, `.lazy.number="Ratio"`, `.lazy.trim="User.Label"`)
		return tag("Input", ` disabled v-model`+model, "") // the focus would not survive a fresh mount
	case 13:
		return tag("Button", " disabled", w.inline(in, 1))
	}
	return tag("box", w.attributes(in), w.children(in, depth-1))
}

func (w *writer) inline(in scope, depth int) (markup string) {
	for range 1 + w.IntN(3) {
		markup += w.gap()
		switch {
		case depth > 0 && w.IntN(3) == 0:
			markup += w.structured(in, func(in scope, directives string) string {
				if w.IntN(4) == 0 {
					return "<template" + directives + ">" + w.inline(in, depth-1) + "</template>"
				}
				return "<span" + directives + w.attributes(in) + ">" + w.inline(in, depth-1) + "</span>"
			})
		case w.IntN(2) == 0:
			markup += w.interpolation(in)
		default:
			markup += w.pick("one", "two words", "a&lt;b", "日本", "x&nbsp;y")
		}
	}
	return markup + w.gap()
}
