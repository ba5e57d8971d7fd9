package transform_test

import "testing"

func TestOnlyAnInterpolationThatCanChangeRaisesText(t *testing.T) {
	expect(t, `<box><text>a {{ b }} c</text><text>{{ 1 + 2 }} &lt;{{ "}}" }}&copy=</text><text>{{ b }}<span /></text></box>`,
		`<box> | block`,
		`  <text> "a {{ b }} c" | TEXT`,
		`  <text> "3 <}}&copy=" | HOISTED`,
		`  <text>`,
		`    "{{ b }}" | TEXT`,
		`    <span> | HOISTED`)
}

func TestBadInterpolations(t *testing.T) {
	refuse(t, map[string]string{
		`{{ ‸}}`:         "an expression is missing",
		`{{ 1 / ‸0 }}`:   "division by zero",
		`{{ ‸1 << 70 }}`: "does not fit int",
	})
}
