package transform_test

import "testing"

func TestOnceIsCachedWhole(t *testing.T) {
	expect(t, `<box><box v-once><text v-once>{{ a }}</text></box></box>`,
		`<box> | block`, `  v-once | cached`, `    <box>`, `      <text> "{{ a }}" | TEXT`)
}

func TestOnceInALoopIsKeptForEachRow(t *testing.T) {
	expect(t, `<box v-for="x in xs"><text v-once>{{ x }}</text></box>`,
		`v-for x in xs | block, UNKEYED_FRAGMENT`, `  <box> | block`, `    v-memo | cached`, `      <text> "{{ x }}" | block, TEXT`)
}
