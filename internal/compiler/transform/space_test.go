package transform_test

import "testing"

func TestWhiteSpaceIsCondensedAndTrimmed(t *testing.T) {
	expect(t, "<text>\n\tone <!-- c -->\n two&#32;&nbsp; </text>", `<text> "one two \u00a0" | block`)
	expect(t, "<box> a <text /> <text /> {{ b }} {{ c }} </box>",
		`<box> | block`, `  "a" | HOISTED`, `  <text> | HOISTED`, `  <text> | HOISTED`, `  "{{ b }} {{ c }}" | TEXT`)
}

func TestASpaceBetweenSpansShowsUnlessItBreaksTheLine(t *testing.T) {
	expect(t, "<text><span /> <span />\n<span /></text>",
		`<text> | block`, `  <span> | HOISTED`, `  " " | HOISTED`, `  <span> | HOISTED`, `  <span> | HOISTED`)
}

func TestASpaceAtTheEdgeOfASpanShowsOnce(t *testing.T) {
	expect(t, "<text><span> a </span>b <span> c</span><span>\nd\n</span></text>",
		`<text> | block`, `  <span> "a " | HOISTED`, `  "b " | HOISTED`, `  <span> "c" | HOISTED`, `  <span> "d" | HOISTED`)
	expect(t, `<text><span v-for="x in xs">{{ x }} </span></text>`,
		`<text> | block`, `  v-for x in xs | block, UNKEYED_FRAGMENT`, `    <span> "{{ x }} " | block, TEXT`)
}
