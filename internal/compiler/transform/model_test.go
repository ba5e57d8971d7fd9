package transform_test

import "testing"

func TestModelIsAPropAndAListener(t *testing.T) {
	expect(t, `<Input v-model="a" @change="f" v-model:open="b" />`,
		`<Input> | block, component, PROPS [value open], cached onChange, cached onOpenChange`)
	expect(t, `<Input v-for="(_, i) in xs" v-model="xs[i]" />`,
		`v-for _ in xs | block, UNKEYED_FRAGMENT`,
		`  <Input> | block, component, PROPS [value onChange]`)
}

func TestBadModels(t *testing.T) {
	refuse(t, map[string]string{
		`<text ‸v-model="a" />`:                   "has no value for v-model",
		`<Input v-model.‸trimm="a" />`:            "no modifier trimm (did you mean trim?)",
		`<Input v-model="a" ‸v-model.lazy="b" />`: "v-model.lazy repeats v-model",
		`<Input v-model="‸a + b" />`:              "cannot assign to a + b",
		`<Input v-model="a" ‸:value="b" />`:       "v-model sets value already",
	})
}
