package transform_test

import "testing"

func TestBindingsRaiseProps(t *testing.T) {
	expect(t, `<box><box :id :title="b" disabled /><box :id="1" :disabled="true" /><box :key="k" /><box key="k" /></box>`,
		`<box> | block`,
		`  <box> | PROPS [id title]`,
		`  <box> | HOISTED`,
		`  <box> | block`,
		`  <box>`)
}

func TestDynamicNamesRaiseFullPropsAlone(t *testing.T) {
	expect(t, `<box :[name]="v" :class="c" @key="f" />`, `<box> | block, FULL_PROPS, cached onKey`)
	expect(t, `<text v-bind="all">{{ a }}</text>`, `<text> "{{ a }}" | block, TEXT|FULL_PROPS`)
}

func TestBadBindings(t *testing.T) {
	refuse(t, map[string]string{
		`<box ‸titel="a" />`:         "<box> has no prop titel (did you mean title?)",
		`<box disabled="‸maybe" />`:  "disabled takes true or false",
		`<box :disabled="‸1" />`:     "disabled must be a bool",
		`<box ‸title />`:             "title needs a value",
		`<box title="a ‸{{ b }}" />`: "does not work in an attribute … :title",
		`<box :id.‸prop="a" />`:      "v-bind takes no modifiers",
		`<box ‸v-bind />`:            "v-bind needs a value",
	})
}
