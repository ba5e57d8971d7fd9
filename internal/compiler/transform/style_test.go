package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestAStyleThatCanChangeRaisesStyle(t *testing.T) {
	expect(t, `<box :style="{minWidth: w}"><box style="COLOR: Red;" :style="{width: 3}" /></box>`,
		`<box> | block, STYLE`, `  <box> | HOISTED`)
}

func TestCSSIsCheckedWhereItStands(t *testing.T) {
	refuse(t, map[string]string{
		`<box style="width: 1; ‸colr: red" />`: "colr … did you mean color?",
		"<box style='\n  width: ‸wide' />":     "width",
		`<box :style="{‸widht: w}" />`:         "widht … did you mean width?",
		`<box :style="{width: ‸true}" />`:      "width",
	})
	marked := "<template><box /></template>\n<style>\n.é { ‸paddin: 1 }\n</style>"
	_, err := transform.Compile(compilertest.File(t, compilertest.Unmarked(marked)))
	compilertest.Fault(t, marked, err, "did you mean padding?")
}
