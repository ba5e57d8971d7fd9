package transform_test

import "testing"

func TestAHandlerIsCachedAndRaisesNoProps(t *testing.T) {
	expect(t, `<box @click.stop @key.ctrl+s="Save"><box @click="n++" /><Card @open-change="f($event)" /></box>`,
		`<box> | block, NEED_HYDRATION, cached onClick.stop, cached onKey.ctrl+s`,
		`  <box> | cached onClick`,
		`  <Card> | component, cached onOpenChange`)
}

func TestAHandlerThatCapturesAVariableIsNotCached(t *testing.T) {
	expect(t, `<Card v-for="x in xs" @press="Pick(x)" @close="y.x++" />`,
		`v-for x in xs | block, UNKEYED_FRAGMENT`,
		`  <Card> | block, component, PROPS [onPress], cached onClose`)
}

func TestBadListeners(t *testing.T) {
	refuse(t, map[string]string{
		`<box ‸@clik="f" />`:             "did you mean click?",
		`<box ‸@key.entr="f" />`:         "entr",
		`<box ‸@click />`:                "@click needs a value",
		`<box ‸v-on="all" />`:            "needs the name of an event",
		`<box @click="‸for { f() }" />`:  "move this statement into a method",
		`<box @click="f" ‸@click="g" />`: "repeats",
	})
}
