package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

func TestAClassIsAFlagOnAnElementAndAPropOnAComponent(t *testing.T) {
	expect(t, `<box :class="{a: b}"><Card :class="c" /></box>`, `<box> | block, CLASS`, `  <Card> | component, PROPS [class]`)
}

func TestAConstantClassIsFolded(t *testing.T) {
	e := compile(t, "<box class=' a\n b' :class='[`c`, {d: true, e: 1 > 2}]' />").Root.(*ir.Element)
	if class, static := ir.Static(e.Class); class != "a b c d" || !static || e.Flag != 0 {
		t.Errorf("got %+v with flag %v", e.Class, e.Flag)
	}
}

func TestBadClasses(t *testing.T) {
	refuse(t, map[string]string{
		`<box :class="{a: ‸1}" />`:       "the class a needs a bool",
		`<box :class="[‸'a']" />`:        "a class is a string, a list or a map … backquotes",
		`<box :class="{a: b, ‸a: c}" />`: "the key a is given twice",
	})
}
