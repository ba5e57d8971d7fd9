package vnode_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/blocktui/blocktui/vnode"
)

func ExamplePatchFlag() {
	flag := vnode.FlagText | vnode.FlagClass
	fmt.Println(flag, flag.Has(vnode.FlagClass))
	fmt.Println(vnode.FlagHoisted, vnode.FlagHoisted.Has(vnode.FlagClass))
	// Output:
	// TEXT|CLASS true
	// HOISTED false
}

func TestFlagsHaveVuesValues(t *testing.T) {
	for flag, want := range map[vnode.PatchFlag]int{
		vnode.FlagText: 1, vnode.FlagClass: 2, vnode.FlagStyle: 4, vnode.FlagProps: 8, vnode.FlagFullProps: 16,
		vnode.FlagNeedHydration: 32, vnode.FlagStableFragment: 64, vnode.FlagKeyedFragment: 128,
		vnode.FlagUnkeyedFragment: 256, vnode.FlagNeedPatch: 512, vnode.FlagDynamicSlots: 1024,
		vnode.FlagHoisted: -1, vnode.FlagBail: -2,
	} {
		if int(flag) != want {
			t.Errorf("%v is %d, want %d", flag, int(flag), want)
		}
	}
}

func TestAnyValueMakesAKey(t *testing.T) {
	values := []any{0, 1, "", "1", 1.5, math.NaN(), float32(math.NaN()), []int{1}, []int{2}, map[string]int{"a": 1}, struct{ a, b int }{1, 2}}
	keys := map[vnode.Key]int{}
	for i, value := range values {
		keys[vnode.KeyOf(value)] = i
	}
	for i, value := range values {
		if key := vnode.KeyOf(value); key.IsZero() || keys[key] != i {
			t.Errorf("%#v has no key of its own", value)
		}
	}
}
