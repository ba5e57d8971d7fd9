package transform_test

import "testing"

func TestFallbackContentIsABlockOfItsOwn(t *testing.T) {
	expect(t, `<slot name="top" :item="a"><text>b</text></slot>`, `<slot top> | block, BAIL`, `  <text> "b" | block`)
	refuse(t, map[string]string{
		`<slot ‸:name="a" />`:         "cannot be bound",
		`<slot ‸@click="f" />`:        "makes no element",
		`<slot v-bind="a" ‸:b="c" />`: "whole value already",
	})
}
