package transform_test

import "testing"

func TestASlotIsCachedUnlessItCapturesAVariable(t *testing.T) {
	expect(t, `<Card v-for="x in xs"><template #row="y">{{ y }}</template>{{ x }}</Card>`,
		`v-for x in xs | block, UNKEYED_FRAGMENT`,
		`  <Card> | block, component, DYNAMIC_SLOTS`,
		`    #row | cached`,
		`      "{{ y }}" | block, TEXT`,
		`    #content`,
		`      "{{ x }}" | block, TEXT`)
}

func TestAConditionalSlotRaisesDynamicSlots(t *testing.T) {
	expect(t, `<Card><template v-if="a" #top>b</template></Card>`,
		`<Card> | block, component, DYNAMIC_SLOTS`, `  v-if a`, `    #top | cached`, `      "b" | HOISTED`)
}

func TestBadSlots(t *testing.T) {
	refuse(t, map[string]string{
		`<box ‸#top />`:                                        "goes on a component or a <template>",
		`<box><template ‸#top /></box>`:                        "directly inside a component",
		`<Card><template #a /><template ‸#a /></Card>`:         "given twice",
		`<Card><template #default /> ‸text</Card>`:             "beside the default slot",
		`<Card ‸v-slot="x"><template #a /></Card>`:             "has named slots",
		`<Card><template #a ‸v-for="x in xs" /></Card>`:        "many times",
		`<Card><template #a v-if="b" />‸<box v-else /></Card>`: "must be a slot too",
	})
}
