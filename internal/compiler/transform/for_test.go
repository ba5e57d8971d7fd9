package transform_test

import "testing"

func TestALoopsFlagFollowsItsSourceAndKey(t *testing.T) {
	expect(t, `<template v-for="x in xs" :key="x"><box /><box /></template><text v-for="n in [1, 2]">{{ n }}</text>`,
		`#fragment | block, STABLE_FRAGMENT`,
		`  v-for x in xs | block, KEYED_FRAGMENT`,
		`    #fragment | block, STABLE_FRAGMENT`,
		`      <box> | HOISTED`,
		`      <box> | HOISTED`,
		`  v-for n in [1, 2] | block, STABLE_FRAGMENT`,
		`    <text> "{{ n }}" | TEXT`)
}

func TestARowOfAConstantLoopIsABlockIfItsKeyCanChange(t *testing.T) {
	expect(t, `<box v-for="n in 2" :key="n + Round" />`, `v-for n in 2 | block, STABLE_FRAGMENT`, `  <box> | block`)
}

func TestBadLoops(t *testing.T) {
	refuse(t, map[string]string{
		`<box v-for="‸items" />`:                                 "v-for has no",
		`<box v-for="(a, ‸b, c) in xs" />`:                       "at most two variables",
		`<box v-for="(a, ‸a) in xs" />`:                          "a is declared twice",
		`<box v-for="‸{a, b} in xs" />`:                          "cannot take a member apart",
		`<box v-for="‸type in xs" />`:                            "cannot be the name of a variable",
		`<box v-for="x in‸" />`:                                  "an expression is missing",
		`<template v-for="x in xs"><box :key="‸x" /></template>`: "move it to the <template>",
	})
}
