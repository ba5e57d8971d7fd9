package transform_test

import "testing"

func TestARefRaisesNeedPatch(t *testing.T) {
	expect(t, `<box><box ref="Pane" /></box>`, `<box> | block`, `  <box> | NEED_PATCH`)
	refuse(t, map[string]string{`<box ref="‸Pane()" />`: "ref needs a field to fill"})
}
