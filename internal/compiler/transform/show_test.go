package transform_test

import "testing"

func TestShowRaisesNeedPatchUnlessAnotherFlagCollectsIt(t *testing.T) {
	expect(t, `<box><text v-show="a">{{ b }}</text><box v-show="a" :class="c" /><box v-show="a" :key="k" /></box>`,
		`<box> | block`,
		`  <text> "{{ b }}" | TEXT|NEED_PATCH`,
		`  <box> | CLASS`,
		`  <box> | block`)
}

func TestShowInAConstantLoopIsCollected(t *testing.T) {
	expect(t, `<box v-for="n in 2" :key="n" v-show="a" />`, `v-for n in 2 | block, STABLE_FRAGMENT`, `  <box> | NEED_PATCH`)
}
