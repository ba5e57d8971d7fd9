package lsp

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestAnswers(t *testing.T) {
	t.Parallel()
	e := startTodo(t)
	t.Run("completion", func(t *testing.T) { testCompletion(t, e) })
	t.Run("accepting", func(t *testing.T) { testAccepting(t, e) })
	t.Run("hover", func(t *testing.T) { testHover(t, e) })
	t.Run("definition", func(t *testing.T) { testDefinition(t, e) })
}

type completion struct {
	Label, Detail, SortText, Documentation string
	TextEdit                               textEdit
}

func (e *editor) complete(marked string) []completion {
	var list struct{ Items []completion }
	e.call("textDocument/completion", e.edit("todo.tui", marked), &list)
	return list.Items
}

// A word with ! before it must not be offered, and ! alone means that nothing may be.
func testCompletion(t *testing.T, e *editor) {
	for marked, want := range map[string]string{
		"<‸":                        "template style import !box",
		inTodo("<box><‸</box>"):     "box text Card Button Terminal Transition !Task",
		inTodo("<box><Bu‸\n</box>"): "Button",
		inTodo("<Card>a</‸"):        "Card !box",
		inTodo("<text>a‸</text>"):   "!",
		inTodo("<!-- <‸ -->"):       "!",

		inTodo("<Card ‸"):                         "item-title @pick v-if class !content",
		inTodo(`<Card class="a" id="b" :‸ />`):    "item-title class !id !@pick",
		inTodo("<Card @p‸></Card>"):               "pick click",
		inTodo("<Markdown :‸ />"):                 "source",
		inTodo("<box foc‸>"):                      "focusable !item-title",
		inTodo("<box v-‸ />"):                     "v-for v-else-if",
		inTodo("<box @key.ctrl+‸ />"):             "enter f5 global",
		inTodo("<box @click.‸ />"):                "stop right !enter",
		inTodo("<Card><template #‸></Card>"):      "badge default",
		inTodo("<Modal v-model:‸ />"):             "open !title",
		inTodo(`<slot name="‸" />`):               "footer",
		inTodo(`<Card #badge="{‸}"></Card>`):      "title due",
		inTodo(`<box class="a ‸" />`):             "hot shared !browser",
		inTodo(`<box :class="{a: true, h‸}" />`):  "hot !Draft",
		inTodo(`<box :class="{hot: ‸}" />`):       "Draft !hot",
		inTodo("<box :class=\"[`‸`]\" />"):        "hot",
		inTodo(`<box :style="{‸" />`):             "minWidth",
		inTodo(`<box style="color: red; ‸" />`):   "padding",
		inTodo(`<box style="flex-direction:‸"/>`): "row column !red",

		inTodo("<text>{{ ‸ }}</text>"):                                   "Tasks Add count find Task len fmt !Render !$event",
		inTodo("<text>{{ Current.‸</text>"):                              "Title Due Get Set",
		inTodo("<text>{{ len(find(`a.b`).Due.‸ }}</text>"):               "Year !Title",
		inTodo("<text>{{ 1 + Tasks[count].T‸ }}</text>"):                 "Tags",
		inTodo("<text>{{ strings.‸ }}</text>"):                           "ToUpper",
		inTodo("<text>{{ `a ‸ }}</text>"):                                "!",
		inTodo("<text>{{ Nope.‸ }}</text>"):                              "!",
		inTodo("<Card :item-title=\"Current.‸\n<text class=\"a\" />"):    "Title",
		inTodo(`<Nope :a="1 +" /><box v-for="(t, i) in Tasks" :key="‸"`): "t i",
		inTodo(`<box v-for="t in Tasks"><box v-for="g in t.‸" /></box>`): "Tags",
		inTodo(`<box v-for="t in Tasks" /><text>{{ ‸ }}</text>`):         "Tasks !t",
		inTodo(`<box v-for="t in T‸" />`):                                "Tasks !t",
		inTodo(`<box v-for="t in Nope">{{ ‸ }}</box>`):                   "t",
		inTodo(`<box v-for="t‸" />`):                                     "!",
		inTodo(`<Card #badge="task">{{ task.‸ }}</Card>`):                "Title",
		inTodo(`<List :items="Tasks"><template #row="{item}">{{ item.‸`): "Title",
		inTodo(`<Card @pick="Draft = $event.‸" />`):                      "Title !Key",
		inTodo(`<box @click="$‸" />`):                                    "$event",
		inTodo(`<box @key.a="$event.‸" />`):                              "Key Stop",
		inTodo(`<Card @pick="func(t Task) { due := t.Due; due.‸" />`):    "Year",

		inStyle(".a { col‸"):                               "color column-gap",
		inStyle(".a { color: ‸ }"):                         "red ansi-blue inherit rgb() var(--primary) var(--mine) !row",
		inStyle(".a { border: round ‸ }"):                  "heavy red",
		inStyle(".a { color: var(--‸) }"):                  "--primary --mine",
		inStyle("@media (width < 9) { .a { pad‸\n.b {} }"): "padding",
		inStyle(".‸"):                                      "used shared",
		inStyle(".a:‸ { }"):                                "hover !red",
		inStyle(".a { &::‸ }"):                             "before",
		inStyle("/* ‸ */"):                                 "!",
	} {
		var labels []string
		for _, item := range e.complete(marked) {
			labels = append(labels, item.Label)
		}
		for word := range strings.FieldsSeq(want) {
			label, unwanted := strings.CutPrefix(word, "!")
			if slices.Contains(labels, label) == unwanted || word == "!" && len(labels) > 0 {
				t.Errorf("%q: want %s, got %.200v", marked, word, strings.Join(labels, " "))
			}
		}
	}
}

func testAccepting(t *testing.T, e *editor) {
	marked := inTodo(`<Card label="😀" :item-t‸ />`)
	first := e.complete(marked)[0]
	got := applied(compilertest.Unmarked(marked), first.TextEdit)
	if got != inTodo(`<Card label="😀" :item-title />`) || first.Detail != "string" {
		t.Errorf("%+v gives %q", first, got)
	}
	e.call("completionItem/resolve", object{"label": first.Label, "sortText": first.SortText}, &first)
	if first.Documentation != "above the rest" {
		t.Errorf("its doc is %q", first.Documentation)
	}
}

func testHover(t *testing.T, e *editor) {
	var hover struct{ Contents struct{ Value string } }
	const afterFaultyStyle = "<style>/* 😀 */ .a { widht: 1 }</style><template><te‸xt>{{ count }}</text></template>"
	e.call("textDocument/hover", e.edit("todo.tui", afterFaultyStyle), &hover)
	if !strings.Contains(hover.Contents.Value, "TEXT") {
		t.Errorf("after a faulty style, the flags are %q", hover.Contents.Value)
	}

	for markup, want := range map[string]string{
		`<text>😀{{ Current.Ti‸tle }}</text>`:           "field Title string … in \\*plain\\* words",
		`<text>{{ ‸Current }}</text>`:                  "tui.Ref[*Task] … the one with the cursor",
		`<box @click="Add‸" /><Half`:                   "Add() … Add appends the draft.",
		`<text>{{ strings.ToU‸pper(Draft) }}</text>`:   "func ToUpper(s string) string … ToUpper returns",
		`<text v-for="t in Tasks">{{ ‸t }}</text>`:     "var t app.Task",
		`<te‸xt :class="Draft">{{ count }}</text>`:     "TEXT, CLASS",
		`<box><text>a</te‸xt>{{ count }}</box>`:        "HOISTED",
		`<box><Ca‸rd :item-title="Draft" /></box>`:     "Card frames a task. … PROPS … item-title",
		`<Button @pr‸ess="Add" />`:                     "field OnPress func()",
		`<box class="a ho‸t" />`:                       ".hot { color: red }",
		`<box style="flex-dir‸ection: row" />`:         "column-reverse",
		`<List :it‸ems="Tasks" />`:                     "Items []app.Task",
		"<text>{{ `Cur‸rent` }}</text>":                "",
		`<text>Cur‸rent</text>`:                        "",
		`<box :class="{hot: Dra‸ft == Draft}" v-if />`: "field Draft",
	} {
		hover.Contents.Value = ""
		e.call("textDocument/hover", e.edit("todo.tui", inTodo(markup)), &hover)
		for part := range strings.SplitSeq(want, " … ") {
			if got := hover.Contents.Value; !strings.Contains(got, part) || want == "" && got != "" {
				t.Errorf("%s: want %q in %q", markup, part, got)
			}
		}
	}
}

func testDefinition(t *testing.T, e *editor) {
	for markup, want := range map[string]string{
		`<text>{{ len(Ta‸sks) }}</text>`:                "/todo.go Tasks tui.Ref",
		`<text v-for="t in Tasks">{{ t.Du‸e }}</text>`:  "/todo.go Due   time.Time",
		`<text v-for="(t, i) in Tasks">{{ ‸i }}</text>`: "/todo.tui i) in Tasks",
		`<Ca‸rd />`: "/todo.go Card struct",
		`<Card><template #ba‸dge>a</template></Card>`: "/todo.go Badge ",
		`<But‸ton />`: "/widgets/button.go Button struct",
		`<text>{{ Current.Due.Ye‸ar() }}</text>`:          "/time/time.go Year() int",
		`<box class="h‸ot" />`:                            "/todo.tui hot { color",
		`<box :class="{sha‸red: true}" />`:                "/app.css shared {",
		`<box style="color: var(--mi‸ne)" />`:             "/app.css --mine: red",
		`<Card @pick="func(t Task) { Draft = ‸t.Title }"`: "/todo.tui t Task)",
	} {
		var locations []struct {
			URI   string
			Range span
		}
		e.call("textDocument/definition", e.edit("todo.tui", inTodo(markup)), &locations)
		file, text, _ := strings.Cut(want, " ")
		if len(locations) != 1 || !strings.HasSuffix(locations[0].URI, file) {
			t.Errorf("%s: got %v, want %s", markup, locations, file)
			continue
		}
		content := e.texts["todo.tui"]
		if file != "/todo.tui" {
			content = compilertest.Read(t, uri.URI(locations[0].URI).FsPath())
		}
		if got := content[offsetOf(content, locations[0].Range.Start):]; !strings.HasPrefix(got, text) {
			t.Errorf("%s: it leads to %.30q, want %q", markup, got, text)
		}
	}
}

// startBare starts a session outside any module, which is quick.
func startBare(t *testing.T) (e *editor, tokenTypes []string) {
	e = connect(t, t.TempDir())
	var result struct {
		Capabilities struct {
			SemanticTokensProvider struct{ Legend struct{ TokenTypes []string } }
		}
	}
	e.call("initialize", object{"capabilities": object{}}, &result)
	return e, result.Capabilities.SemanticTokensProvider.Legend.TokenTypes
}

func TestFormattingKeepsLineEndsAndLeavesBrokenTextAlone(t *testing.T) {
	e, _ := startBare(t)
	for text, want := range map[string]string{
		"<template>\r\n<text   id='😀'/>\r\n</template>\r\n": "<template>\r\n  <text id=\"😀\" />\r\n</template>\r\n",
		"\uFEFF<template><box/></template>":                 "\uFEFF<template>\n  <box />\n</template>\n",
		"<template>  <box":                                  "<template>  <box",
	} {
		e.edit("a.tui", text)
		var edits []textEdit
		options := object{"tabSize": 8, "insertSpaces": false}
		e.call("textDocument/formatting", object{"textDocument": e.id("a.tui"), "options": options}, &edits)
		if got := applied(text, edits...); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSemanticTokens(t *testing.T) {
	e, types := startBare(t)
	text := "<!-- 😀\r\nb --><template><Row v-for=\"t in All()\" id=\"😀\" @go=\"N += 1\">{{ t.Name </Row></template>\r\n" +
		"<style>.a:hover { color: red }"
	e.edit("a.tui", text)
	var tokens struct{ Data []int }
	e.call("textDocument/semanticTokens/full", object{"textDocument": e.id("a.tui")}, &tokens)
	var got []string
	var at position
	for token := range slices.Chunk(tokens.Data, 5) {
		if token[0] > 0 {
			at = position{Line: at.Line + token[0]}
		}
		at.Character += token[1]
		got = append(got, fmt.Sprintf("%s %s", span{at, position{at.Line, at.Character + token[2]}}.in(text), types[token[3]]))
	}
	want := "<!-- 😀 comment, b --> comment, template type, Row struct, v-for keyword, t variable, in keyword, All method, " +
		"id parameter, 😀 string, @go event, N property, += operator, 1 number, {{ operator, t variable, Name property, " +
		"Row struct, template type, style type, a class, hover keyword, color parameter, red enumMember"
	if strings.Join(got, ", ") != want {
		t.Errorf(" got %s\nwant %s", strings.Join(got, ", "), want)
	}
}
