package style

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

// declared maps declarations to all the values that they change.
var declared = map[string]string{
	"COLOR: Red": "color: #ff0000",
	"color: red; color: ansi-blue !IMPORTANT; color: green": "color: ansi-blue",
	"background: #0008":                          "background-color: #00000088",
	"background: red; background: none":          "",
	"background: currentcolor; color: ansi(200)": "color: ansi(200); background-color: ansi(200)",
	"opacity: 50%":                               "opacity: 0.5",
	"opacity: -3":                                "opacity: 0",
	"font-weight: 700; font-style: italic":       "font-weight: bold; font-style: italic",
	"font-weight: bold; font-weight: dim":        "font-weight: dim",
	"text-decoration: reverse underline":         "text-decoration-line: underline reverse",
	"white-space: nowrap; word-wrap: normal; text-align: end; text-overflow: ellipsis": "white-space: nowrap; overflow-wrap: normal; text-align: right; text-overflow: ellipsis",
	"display: none; visibility: hidden; z-index: -2":                                   "display: none; visibility: hidden; z-index: -2",
	"z-index: 0": "z-index: 0",
	"width: 50vw; height: calc(50dvh - 2); flex: 10vmax":                             "width: 40; height: 10; flex-grow: 1; flex-basis: 8",
	"--gap: 25vmin; grid-auto-rows: var(--gap)":                                      "grid-auto-rows: 6",
	"color: light-dark(red, blue)":                                                   "color: #0000ff",
	"color: light-dark(red, blue); color-scheme: only light":                         "color-scheme: light; color: #ff0000",
	"color: oklch(62.8% 0.2577 29.23deg); background: oklab(1 none 0 / 50%)":         "color: #ff0000; background-color: #ffffff80",
	"background: linear-gradient(red, blue) lime":                                    "background-color: #00ff00; background-image: linear-gradient(red, blue)",
	"top: 1; position: sticky; aspect-ratio: auto 3/2":                               "position: sticky; top: 1; aspect-ratio: 1.5",
	"text-transform: uppercase; -webkit-line-clamp: 2; -webkit-box-orient: vertical": "text-transform: uppercase; line-clamp: 2",
	`content: "\2192 " attr(Title) / "arrow"`:                                        `content: "→" attr(title)`,
	"animation: 2s ease-in 1s 3 reverse both paused slide": "animation-iteration-count: 3; animation-duration: 2s; animation-delay: 1s; " +
		"animation-timing-function: ease-in; animation-direction: reverse; animation-fill-mode: both; animation-play-state: paused; animation-name: slide",
	"pointer-events: none; user-select: none": "pointer-events: none; user-select: none",
	"position: fixed; inset: -1 auto 10%":     "position: fixed; top: -1; bottom: 10%",
	"inset: 0":                                "top: 0; right: 0; bottom: 0; left: 0",
	"width: 10ch; height: 0px; min-width: 0; max-height: fit-content": "width: 10; height: 0; min-width: 0; max-height: fit-content",
	"width: 1e99; height: 2.5E1":                                      "width: 1000000000; height: 25",
	"width: calc(100% - (1 + 2) * 2)":                                 "width: calc(100% - 6)",
	"width: calc(50% / 2); height: calc(1 - 5)":                       "width: 25%; height: 0",
	"width: min(100% - 4, 80); height: calc(max(1, 3, 2) * 2)":        "width: min(calc(100% - 4), 80); height: 6",
	"width: CLAMP(2, 50%, max(9, 10%))":                               "width: clamp(2, 50%, max(9, 10%))",
	"display: none; display: block":                                   "",
	"box-sizing: border-box":                                          "",
	"margin: 1 auto":                                                  "margin-top: 1; margin-right: auto; margin-bottom: 1; margin-left: auto",
	"margin-inline: 1 -2; padding-block: 3":                           "margin-right: -2; margin-left: 1; padding-top: 3; padding-bottom: 3",
	"padding: 1 2 3":                                                  "padding-top: 1; padding-right: 2; padding-bottom: 3; padding-left: 2",
	"padding: 1 2 3 4; padding-top: initial":                          "padding-right: 2; padding-bottom: 3; padding-left: 4",
	"border-top: red round":                                           "border-top-width: 1; border-top-style: round; border-top-color: #ff0000",
	"border: 1 solid; border-width: 0 0 1":                            "border-bottom-width: 1; border-bottom-style: single",
	"border: heavy blue; border: 0":                                   "",
	"border-style: none double none none":                             "border-right-width: 1; border-right-style: double",
	"border-title-align: center; border-title-color: ansi-red":        "border-title-align: center; border-title-color: ansi-red",
	"overflow: hidden auto; scrollbar-width: none":                    "overflow-x: hidden; overflow-y: auto; scrollbar-width: none",
	"scrollbar-color: red transparent":                                "scrollbar-color: #ff0000 transparent",
	"flex-flow: wrap row":                                             "flex-direction: row; flex-wrap: wrap",
	"flex: 1":                                                         "flex-grow: 1; flex-basis: 0%",
	"flex: none":                                                      "flex-shrink: 0",
	"flex: auto":                                                      "flex-grow: 1",
	"flex: 0 0 20":                                                    "flex-shrink: 0; flex-basis: 20",
	"flex: 30% 2":                                                     "flex-grow: 2; flex-basis: 30%",
	"flex-basis: content; order: -1":                                  "flex-basis: max-content; order: -1",
	"gap: 1 2":                                                        "row-gap: 1; column-gap: 2",
	"place-content: safe center space-between":                        "align-content: safe center; justify-content: space-between",
	"place-items: end; place-self: normal left":                       "align-items: end; justify-items: end; align-self: normal; justify-self: left",
	"grid-template-columns: [a] 4 [b c] repeat(2, minmax(0, 25%) [d]) fit-content(9)": "grid-template-columns: [a] 4 [b c] repeat(2, minmax(0, 25%) [d]) fit-content(9)",
	"grid-template-rows: repeat(auto-fit, minmax(3, auto))":                           "grid-template-rows: repeat(auto-fit, minmax(3, auto))",
	"grid-template-rows: 1.5fr minmax(2, 1fr)":                                        "grid-template-rows: 1.5fr minmax(2, 1fr)",
	"grid-template: auto 3 / 50%":                                                     "grid-template-rows: auto 3; grid-template-columns: 50%",
	`grid-template: [t] "a a" 3 'b ..' / 5 6`:                                         `grid-template-rows: [t] 3 auto; grid-template-columns: 5 6; grid-template-areas: "a a" "b ."`,
	"grid: auto-flow dense 3 / 4 5":                                                   "grid-template-columns: 4 5; grid-auto-rows: 3; grid-auto-flow: row dense",
	"grid: 2 / auto-flow":                                                             "grid-template-rows: 2; grid-auto-flow: column",
	"grid-auto-columns: min-content 2":                                                "grid-auto-columns: min-content 2",
	"grid-area: Main":                                                                 "grid-row-start: Main; grid-row-end: Main; grid-column-start: Main; grid-column-end: Main",
	"grid-area: 1 / a / span 2":                                                       "grid-row-start: 1; grid-row-end: span 2; grid-column-start: a; grid-column-end: a",
	"grid-column: 1/-1; grid-row: span a":                                             "grid-row-start: span 1 a; grid-column-start: 1; grid-column-end: -1",
	"transition: color 200ms, 1s linear .5s inset":                                    "transition-property: color, inset; transition-duration: 0.2s, 1s; transition-delay: 0s, 0.5s; transition-timing-function: ease, linear",
	"transition: none":                                                                "transition-property: none",
	"--Pad: 1 2; padding: var(--Pad); padding-left: var(--pad, 3)":                    "padding-top: 1; padding-right: 2; padding-bottom: 1; padding-left: 3",
	"--n: 2; width: calc(var(--n) * 10%); flex: var(--n)":                             "width: 20%; flex-grow: 2; flex-basis: 0%",
}

// styleOf returns the style of a box with the given inline style.
func styleOf(t *testing.T, inline string) *Computed {
	t.Helper()
	p := newPage(t, "")
	e := p.top.add("box", nil)
	e.SetInline(inline)
	if p.frame(); len(p.problems) > 0 {
		t.Errorf("%s: %v", inline, p.problems[0].Err)
	}
	return e.Computed()
}

func changedValues(c *Computed) string {
	var changed []string
	for _, v := range c.Values() {
		if !v.Initial && !strings.HasPrefix(v.Name, "--") {
			changed = append(changed, v.Name+": "+v.Text)
		}
	}
	return strings.Join(changed, "; ")
}

func TestDeclarations(t *testing.T) {
	for inline, want := range declared {
		if got := changedValues(styleOf(t, inline)); got != want {
			t.Errorf("%s\n got %s\nwant %s", inline, got, want)
		}
	}
}

func TestComputedValuesReadBackAsThemselves(t *testing.T) {
	for _, values := range declared {
		if got := changedValues(styleOf(t, values)); got != values {
			t.Errorf("%s\nreads back as %s", values, got)
		}
	}
}

func TestEveryPropertyTakesTheWideKeywords(t *testing.T) {
	everything := strings.Join(slices.Sorted(maps.Values(declared)), ";") + "; border: round red"
	for _, name := range propertyNames {
		p := newPage(t, "")
		parent := p.top.add("box", nil)
		parent.SetInline(everything)
		heir, reset := parent.add("box", nil), parent.add("box", nil)
		heir.SetInline("border-style: round; " + name + ": inherit")
		reset.SetInline("color: initial; " + name + ": initial")
		p.frame()
		for _, l := range propertyNamed[name].longhands {
			p.expect(heir, l.name+": "+parent.Computed().Value(l.name))
			p.expect(reset, l.name+": "+initial.Value(l.name))
		}
	}
}
