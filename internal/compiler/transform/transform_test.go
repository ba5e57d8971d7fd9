package transform_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/explain"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func compile(t *testing.T, markup string) *ir.Template {
	t.Helper()
	compiled, err := transform.Compile(compilertest.File(t, compilertest.Wrap(markup)))
	if err != nil {
		t.Fatal(err)
	}
	return compiled
}

var beforeNotes = regexp.MustCompile(`(\S)  +([^"\n]+\n)`)

// expect compares the outline of markup with lines, in which " | " stands before the notes.
func expect(t *testing.T, markup string, lines ...string) {
	t.Helper()
	got := beforeNotes.ReplaceAllString(explain.Outline(compile(t, markup)), "$1 | $2")
	if want := strings.Join(lines, "\n") + "\n"; got != want {
		t.Errorf("%s\ngot\n%swant\n%s", markup, got, want)
	}
}

// refuse checks the error of each piece of markup.
func refuse(t *testing.T, cases map[string]string) {
	t.Helper()
	for markup, want := range cases {
		marked := compilertest.Wrap(markup)
		_, err := transform.Compile(compilertest.File(t, compilertest.Unmarked(marked)))
		compilertest.Fault(t, marked, err, want)
	}
}

func TestARootIsABlock(t *testing.T) {
	expect(t, `<text>a</text>`, `<text> "a" | block`)
	expect(t, `{{ a }}`, `"{{ a }}" | block, TEXT`)
	expect(t, ` <!-- nothing --> `, `#empty | block`)
	expect(t, `<text>a</text><template><box /></template>`,
		`#fragment | block, STABLE_FRAGMENT`,
		`  <text> "a" | HOISTED`,
		`  <box> | HOISTED`)
}

func TestMisplacedAttributesAndTags(t *testing.T) {
	refuse(t, map[string]string{
		`<text ‸v-fi="a" />`:               "unknown directive v-fi (did you mean v-if?)",
		`<text ‸v-html="a" />`:             "never markup",
		`<box ‸tabindex="0" />`:            "has no prop tabindex (write focusable",
		`<box ‸onClick="f" />`:             "write @click",
		`<box ‸@[a[b]="f" />`:              "is not closed",
		`<box @click="‸$emit(1)" />`:       "declare OnPick",
		`<text v-if:‸x="a" />`:             "v-if takes no argument",
		`<text id="a" ‸:id="b" />`:         ":id repeats id",
		`<template ‸class="a"></template>`: "makes no element",
		`<text>‸<box /></text>`:            "<box> cannot stand inside <text>",
		`<text v-if="a" ‸v-else />`:        "v-else repeats v-if",
	})
}

func FuzzCompile(f *testing.F) {
	for _, seed := range compilertest.Seeds {
		f.Add(seed)
	}
	f.Add("<import>x \"os\"</import><template><A v-model:b=c #[d] v-memo=[e] ref=f @g.h='i' :[j]=k><slot :l=1 /></A>" +
		"</template><style>a{color:red}</style>")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("t.tui", []byte(text))
		if err == nil {
			_, err = transform.Compile(file)
		}
		if err != nil && strings.ContainsAny(strings.ReplaceAll(err.Error(), "\n", ""), "\x1b\a\r\u009b") {
			t.Errorf("the error holds a control: %q", err)
		}
	})
}
