package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

func TestEachBranchIsABlock(t *testing.T) {
	expect(t, `<text v-if="a">x</text> <!-- c --> <template v-else-if="b">y<box /></template>`+
		`<box v-if="c" v-for="x in xs" /><slot v-else />`,
		`#fragment | block, STABLE_FRAGMENT`,
		`  v-if a`,
		`    <text> "x" | block`,
		`  v-else-if b`,
		`    #fragment | block, STABLE_FRAGMENT`,
		`      "y" | HOISTED`,
		`      <box> | HOISTED`,
		`  v-else`,
		`    #empty | block`,
		`  v-if c`,
		`    v-for x in xs | block, UNKEYED_FRAGMENT`,
		`      <box> | block`,
		`  v-else`,
		`    <slot content> | block, BAIL`,
		`      #empty | block`)
}

func TestBranchesOfOneShapeHaveSitesOfTheirOwn(t *testing.T) {
	branches := compile(t, `<box v-if="a" /><box v-else />`).Root.(*ir.If).Branches
	if first, second := branches[0].Node.(*ir.Element).Site, branches[1].Node.(*ir.Element).Site; first == second {
		t.Errorf("both are at site %d", first)
	}
}

func TestBadChains(t *testing.T) {
	refuse(t, map[string]string{
		`<box ‸v-else />`:                               "v-else has no v-if before it",
		`<box v-if="a" />text<box ‸v-else-if="b" />`:    "v-else-if has no v-if before it",
		`<box v-if="a" /><box v-else /><box ‸v-else />`: "v-else has no v-if before it",
		`<box v-if="a" /><box v-else="‸b" />`:           "did you mean v-else-if?",
		`<box ‸v-if />`:                                 "v-if needs a value",
	})
}
