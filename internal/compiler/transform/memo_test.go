package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

func TestAMemoIsABlockThatKnowsItsLoops(t *testing.T) {
	outer := compile(t, `<box v-for="x in xs"><text v-for="y in x" :key="y" v-memo="[y, z]" /></box>`).Root.(*ir.For)
	inner := outer.Row.(*ir.Element).Children[0].(*ir.For)
	memo := inner.Row.(*ir.Memo)
	row := memo.Node.(*ir.Element)
	if row.Site == 0 || row.Key != inner.Key || len(memo.Deps) != 2 || len(memo.Loops) != 2 || memo.Loops[0] != outer {
		t.Errorf("got %+v around %+v", memo, row)
	}
	refuse(t, map[string]string{`<box v-memo="‸a" />`: "takes a list"})
}
