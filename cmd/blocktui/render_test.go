package main

import (
	"encoding/json"
	"image/png"
	"reflect"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

// known is a template with a known answer: Vue 3.5's block tree, from
// testdata/blocks.cjs, or model-labelled lines of text.
type known struct {
	Name, Template, Size string
	Data                 json.RawMessage
	Tree                 any
	Lines                []string
}

func eachKnown(t *testing.T, file string, check func(known)) {
	lines := compilertest.Read(t, file)
	t.Chdir(t.TempDir())
	for line := range strings.Lines(lines) {
		var c known
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		compilertest.Write(t, ".", map[string]string{"t.tui": compilertest.Wrap(c.Template), "t.json": string(c.Data)})
		check(c)
	}
}

func TestBlockTreesAreVues(t *testing.T) {
	for _, file := range []string{"blocks.jsonl", "blocks_more.jsonl"} {
		t.Run(file, func(t *testing.T) {
			eachKnown(t, "testdata/"+file, func(c known) {
				got := blocktui("", "explain", "-json", "-data", "t.json", "t.tui")
				var tree any
				if err := json.Unmarshal([]byte(got.out), &tree); err != nil || !reflect.DeepEqual(tree, c.Tree) {
					t.Errorf("%s: %s\n got %+v\nwant %v", c.Name, c.Template, got, c.Tree)
				}
			})
		})
	}
}

func TestText(t *testing.T) {
	eachKnown(t, "testdata/text.jsonl", func(c known) {
		got := blocktui("", "render", "-size", c.Size, "-data", "t.json", "t.tui")
		if got != (outcome{out: strings.Join(c.Lines, "\n") + "\n"}) {
			t.Errorf("%s: got %+v, want %q", c.Name, got, c.Lines)
		}
	})
}

func TestFormats(t *testing.T) {
	inFolder(t, map[string]string{"t.tui": `<template><box style="padding: 0 1"><text style="color: red">a<span>b</span></text>` +
		`<text v-show="false">c</text></box></template>`})
	show := func(format string) string {
		return blocktui("", "render", "-size", "6x2", "-format", format, "t.tui").out
	}
	for format, want := range map[string]string{
		"text": " ab\n\n",
		"ansi": "[38;2;255;0;0mab",
		"svg":  "</svg>",
		"layout": `[
  {"tag":"box","x":0,"y":0,"w":6,"h":1},
  {"tag":"text","x":1,"y":0,"w":4,"h":1},
  {"tag":"text","x":`,
	} {
		if got := show(format); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q in it", format, got, want)
		}
	}
	if _, err := png.Decode(strings.NewReader(show("png"))); err != nil {
		t.Error(err)
	}
}

func TestExplain(t *testing.T) {
	inFolder(t, map[string]string{
		"t.tui":  `<template><box><text>a</text><Button v-for="x in xs" @press="f(x)" />{{ n }}</box></template>`,
		"t.json": `{"xs": [], "n": 1}`,
	})
	const outline = `<box>            block
  <text> "a"     HOISTED
  v-for x in xs  block, UNKEYED_FRAGMENT
    <Button>     block, component, PROPS [onPress]
  "{{ n }}"      TEXT
`
	for line, want := range map[string]string{
		"explain t.tui": outline,
		"explain -data t.json t.tui": outline + "\nA patch of the first render visits:\n\n" +
			"box\n  #fragment  UNKEYED_FRAGMENT\n  #text      TEXT\n",
		"explain -json -data t.json t.tui": `{"tag":"box","flag":0,"dynamic":` +
			`[{"tag":"#fragment","flag":256,"rows":[]},{"tag":"#text","flag":1}]}` + "\n",
	} {
		if got := blocktui("", strings.Fields(line)...); got != (outcome{out: want}) {
			t.Errorf("%s: got %+v\nwant %s", line, got, want)
		}
	}
}

func TestTemplatesAsPeopleWriteThem(t *testing.T) {
	const clean = "<template>\n  <box class=\"card\">\n    <text :id=\"n\">é {{ n }}</text>\n" +
		"    <box class=\"gap\"></box>\n  </box>\n</template>\n"
	const css = "<style>\n.card { border: round; color: red }\n.gap { height: 1 }\n</style>\n"
	utf16 := "\xff\xfe"
	for _, r := range clean + css {
		utf16 += string([]byte{byte(r), byte(r >> 8)})
	}
	inFolder(t, map[string]string{"t.json": "\uFEFF{\r\n\t\"n\": 1\r\n}\r\n"})
	show := func(text string) outcome {
		compilertest.Write(t, ".", map[string]string{"t.tui": text})
		return blocktui("", "render", "-size", "6x4", "-format", "ansi", "-data", "t.json", "t.tui")
	}
	want := show(clean + css)
	if !strings.Contains(want.out, "│é 1") {
		t.Fatalf("the clean file gives %+v", want)
	}
	upper := strings.NewReplacer("border: round; color: red", "BORDER: Round; Color: RED", "style", "STYLE")
	for form, text := range map[string]string{
		"UTF-16":            utf16,
		"a mark and CRLF":   "\uFEFF" + strings.ReplaceAll(clean+css, "\n", "\r\n"),
		"tabs":              strings.ReplaceAll(clean+css, "  ", "\t"),
		"single quotes":     strings.ReplaceAll(clean, `"`, "'") + css,
		"no quotes":         strings.ReplaceAll(clean, `"`, "") + css,
		"comments":          strings.ReplaceAll(clean, "\n", " <!-- <a> {{ -->\n\n") + strings.Replace(css, "\n", "/* c */\n", 2),
		"self-closing":      strings.ReplaceAll(clean, "></box>", "/>") + css,
		"the style first":   css + clean,
		"a scoped style":    clean + strings.Replace(css, "<style>", "<style scoped lang='css'>", 1),
		"upper-case styles": clean + upper.Replace(css),
	} {
		if got := show(text); got != want {
			t.Errorf("%s: got %+v, want %+v", form, got, want)
		}
	}
}

func TestAnErrorHasItsPlaceAndNoStack(t *testing.T) {
	inFolder(t, map[string]string{
		"t.tui":    "<template>\n\t<Button>{{ user.nmae }}</Button>\n</template>",
		"t.json":   `{"user": {"name": "Al"}}`,
		"bad.json": `{"user": }`,
		"if.tui":   "<template>\n<box v-for='u in user' v-if='u.on' /></template>",
	})
	for line, want := range map[string]string{
		"render -data t.json t.tui": "t.tui:2:18: user has no key nmae (did you mean name?)\n" +
			"    <Button>{{ user.nmae }}</Button>\n                    ^\n",
		"render -data t.json if.tui": "if.tui:2:30: the data has no key u " +
			"(v-if runs before the v-for beside it; move v-for to a <template> around the element)\n" +
			"    <box v-for='u in user' v-if='u.on' /></template>\n                                 ^\n",
		"render -data bad.json t.tui": "bad.json:1:10: bad JSON: invalid character '}' looking for beginning of value\n" +
			"    {\"user\": }\n             ^\n",
	} {
		if got := blocktui("", strings.Fields(line)...); got != (outcome{status: exitFailure, err: want}) {
			t.Errorf("%s: got %+v\nwant %s", line, got, want)
		}
	}
	got := blocktui("", "render", "none.tui")
	if got.status != exitFailure || !strings.HasPrefix(got.err, "none.tui:1:1: cannot read the file") {
		t.Errorf("a missing file: %+v", got)
	}
}

func TestWidgetsTakeJSON(t *testing.T) {
	inFolder(t, map[string]string{
		"t.tui": "<template><List :items='names' :value='at' style='flex: none; height: 2' #row='{item, index}'>" +
			"{{ index + at }} {{ item }}</List>" +
			"<component :is='kind' label='ok' /><slot>fallback</slot></template>",
		"t.json": `{"names": ["a", "b"], "at": 1, "kind": "Button"}`,
	})
	got := blocktui("", "render", "-size", "12x4", "-data", "t.json", "t.tui")
	for i, want := range []string{"1 a", "2 b", "ok", "fallback"} {
		if rows := strings.Split(got.out, "\n"); got.err != "" || !strings.Contains(rows[i], want) {
			t.Fatalf("row %d lacks %s: %+v", i, want, got)
		}
	}
}

func TestRenderWarnsOfAHabitAndGoesOn(t *testing.T) {
	inFolder(t, map[string]string{"t.tui": "<template>{{ n + '%' }}</template>", "t.json": `{"n": 50}`})
	got := blocktui("", "render", "-size", "5x1", "-data", "t.json", "t.tui")
	if got.status != 0 || got.out != "87\n" || !strings.HasPrefix(got.err, "t.tui:1:18: warning: '%' is the number 37") {
		t.Errorf("got %+v", got)
	}
}

func TestLongIntegersKeepTheirDigitsAndComputeAsFloats(t *testing.T) {
	inFolder(t, map[string]string{
		"t.tui": "<template><text v-for='id in ids' :key='id'>{{ id }} {{ fmt.Sprintf(`%d`, id) }} " +
			"{{ id > 0 ? id / 1e15 : id }}</text>{{ int64(ids[0]) }}</template>",
		"t.json":       `{"ids": [9007199254740993, -123456789012345678901, -123456789012345678902]}`,
		"comment.json": "// ids\n{}",
	})
	const want = `9007199254740993 9007199254740993 9.007199254740993
-123456789012345678901 -123456789012345678901 -123456789012345678901
-123456789012345678902 -123456789012345678902 -123456789012345678902
9007199254740993
`
	if got := blocktui("", "render", "-size", "80x4", "-data", "t.json", "t.tui"); got != (outcome{out: want}) {
		t.Errorf("got %+v", got)
	}
	got := blocktui("", "render", "-data", "comment.json", "t.tui")
	if !strings.HasPrefix(got.err, "comment.json:1:1: JSON has no comments (remove") {
		t.Errorf("a comment: got %+v", got)
	}
}

func TestRenderWarnsOfHabitsThatOnlyTheValuesShow(t *testing.T) {
	inFolder(t, map[string]string{
		"t.tui":  "<template><text v-for='i in 2'>{{ s[0] }} {{ n == '1' }} {{ n / all * 100 }}</text></template>",
		"t.json": `{"s": "A", "n": 1, "all": 2}`,
	})
	got := blocktui("", "render", "-size", "12x2", "-data", "t.json", "t.tui")
	if got.status != 0 || got.out != "65 false 50\n65 false 50\n" || strings.Count(got.err, "warning") != 2 {
		t.Errorf("got %+v", got)
	}
	for _, want := range []string{"t.tui:1:35: warning: s[0] is a byte", "t.tui:1:51: warning: '1' is a character's number"} {
		if !strings.Contains(got.err, want) {
			t.Errorf("no %q in\n%s", want, got.err)
		}
	}
}
