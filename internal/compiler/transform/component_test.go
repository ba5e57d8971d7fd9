package transform_test

import "testing"

func TestComponentsThatMoveOrHoldContentOpenBlocks(t *testing.T) {
	expect(t, `<box><Card /><Teleport /><KeepAlive /><Suspense /><component :is="a" /><component is="Card" /></box>`,
		`<box> | block`,
		`  <Card> | component`,
		`  <Teleport> | block, component`,
		`  <KeepAlive> | block, component, DYNAMIC_SLOTS`,
		`  <Suspense> | block, component`,
		`  <component> | block, component`,
		`  <Card> | block, component`)
	refuse(t, map[string]string{`‸<component />`: "needs :is", `<component is="‸page" />`: "bind it as :is"})
}
