package transform_test

import (
	"strings"
	"testing"
)

func TestAStaticSubtreeIsHoistedWhole(t *testing.T) {
	expect(t, `<box><box><text>a</text></box><box><text>b</text>{{ c }}</box></box>`,
		`<box> | block`, `  <box> | HOISTED`, `    <text> "a"`, `  <box>`, `    <text> "b" | HOISTED`, `    "{{ c }}" | TEXT`)
}

func TestALongStaticRunIsOneNode(t *testing.T) {
	for markup, want := range map[string]int{
		strings.Repeat("<box />", 19):                              19,
		strings.Repeat("<box />", 20):                              1,
		strings.Repeat("<box class=a />", 4):                       4,
		strings.Repeat("<box class=a />", 5):                       1,
		strings.Repeat(strings.Repeat("<box />", 20)+"{{ a }}", 2): 2,
	} {
		hoists := compile(t, markup).Hoists
		if len(hoists) != want || hoists[0].Run != (want <= 2) {
			t.Errorf("%s: %d hoists, want %d; a run: %v", markup, len(hoists), want, hoists[0].Run)
		}
	}
}
