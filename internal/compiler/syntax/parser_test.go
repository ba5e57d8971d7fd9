package syntax_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestAttributes(t *testing.T) {
	for written, want := range map[string]string{
		`id=a`:               `  [] "a"`,
		`id = 'a "b"'`:       `  [] "a \"b\""`,
		`href=a/b`:           `  [] "a/b"`,
		`:id="a > b"`:        `bind id [] "a > b"`,
		`v-bind:[a.b]=c`:     `bind [a.b] [] "c"`,
		`@key.ctrl+s./.[=f`:  `on key [ctrl+s / [] "f"`,
		`v-on:click.stop`:    `on click [stop] ""`,
		`#row="x"`:           `slot row [] "x"`,
		`v-else-if="a<b&&c"`: `else-if  [] "a<b&&c"`,
	} {
		doc, err := syntax.Parse(compilertest.File(t, compilertest.Wrap("<box "+written+"/>")))
		if err != nil {
			t.Fatal(err)
		}
		attr := doc.Template.Children[0].(*syntax.Element).Attrs[0]
		arg, modifiers := attr.Arg.Text, []string{}
		if attr.Dynamic {
			arg = "[" + arg + "]"
		}
		for _, modifier := range attr.Modifiers {
			modifiers = append(modifiers, modifier.Text)
		}
		if got := fmt.Sprintf("%s %s %v %q", attr.Directive, arg, modifiers, attr.Value.Text); got != want {
			t.Errorf("%s: got %s, want %s", written, got, want)
		}
	}
}

func TestAnInterpolationEndsWhereItsGoDoes(t *testing.T) {
	const code = " T{U{`</a>}}`, '}', \"\\\"}}\"}} "
	doc, err := syntax.Parse(compilertest.File(t, compilertest.Wrap("a < b {{"+code+"}}")))
	if err != nil || doc.Template.Children[1].(*syntax.Interpolation).Code.Text != code {
		t.Errorf("got %v", err)
	}
}

func TestErrors(t *testing.T) {
	for marked, want := range map[string]string{
		"‸":          "the file has no <template>",
		"‸<box />":   "<box> is outside <template>",
		"‸<tempate>": "did you mean template?",
		"<template />\n‸<script>a < b</script>":                 "no <script> … Go struct",
		"<template />‸<template />":                             "a second <template>",
		"<template /><style ‸lang=scss></style>":                "does not take this lang",
		"<template />\n‸<style>":                                "<style> is not closed",
		"<template />‸stray":                                    "text outside",
		"‸<template><box />":                                    "<template> is not closed",
		"<template><box>\n  ‸<text>a</box>":                     "<text> is not closed (add </text>",
		"<template><box>‸</text>":                               "</text> has no start tag … <box>, from line 1",
		"<template>‸<keep-alive>":                               "write a component as <KeepAlive>",
		"<template>‸<div>":                                      "unknown tag <div> (use <box>)",
		"<template>‸<p>":                                        "use <text>",
		"<template>‸<script>":                                   "Go struct",
		"<template>‸<txet>":                                     "did you mean text?",
		"<template>‸<box <text>":                                "the start tag <box is not finished",
		"<template>‸<!-- a":                                     "the comment is not closed",
		"<template><text>‸{{ a </text></template>":              "{{ is not closed",
		"<template>{{ ‸\"a }}\n</template>":                     "the quote is not closed",
		`<template><box class=‸"a></box></template>`:            "no closing quote",
		`<template><box class=‸"a><box id="b" />`:               "no closing quote",
		`<template><box v-if="a == ‸"b"" />`:                    "this quote ends the value of v-if … backquotes",
		`<template><box class=‸“a” />`:                          "straight quotes",
		`<template><box ‸{{ a }} />`:                            "bind the attribute",
		`<template><box ‸:[a b]=c />`:                           "is not closed",
		"<template><box " + strings.Repeat("a ", 256) + "‸a />": "limit of 256 attributes",
		"<template>" + strings.Repeat("<box>", 1000) + "‸<box>": "limit of 1,000 levels",
	} {
		_, err := syntax.Parse(compilertest.File(t, compilertest.Unmarked(marked)))
		compilertest.Fault(t, marked, err, want)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range compilertest.Seeds {
		f.Add(seed)
	}
	f.Add("<!--a--><import>\"os\"</import><TEMPLATE><a.B #[c].d=e f/>{{ `}}` }}&amp;</template><style scoped></style>")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("t.tui", []byte(text))
		if err != nil {
			return
		}
		doc, err := syntax.Parse(file)
		if err != nil {
			return
		}
		// Nothing is lost: each child starts where the one before it ends.
		for i, child := range doc.Template.Children {
			if i > 0 && child.Extent().Pos != doc.Template.Children[i-1].Extent().End {
				t.Fatalf("child %d is at %v", i, child.Extent())
			}
		}
	})
}

func TestADynamicNameMayHoldBracketsAndStrings(t *testing.T) {
	for _, name := range []string{"Keys[`del`]", "a[b[0]].c", "Keys[`] .`]", `Keys["a"]`} {
		doc, err := syntax.Parse(compilertest.File(t, compilertest.Wrap("<box @["+name+`].stop="f" />`)))
		if err != nil {
			t.Fatal(err)
		}
		attr := doc.Template.Children[0].(*syntax.Element).Attrs[0]
		if !attr.Dynamic || attr.Arg.Text != name || len(attr.Modifiers) != 1 || attr.Value.Text != "f" {
			t.Errorf("%s: got %+v", name, attr)
		}
	}
}
