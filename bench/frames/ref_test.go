package frames

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// It uses the public API alone, so that it also runs on a release.
func BenchmarkRefGet(b *testing.B) {
	refs := make([]tui.Ref[int], 1000)
	readAll := func(b *testing.B) {
		for i := range b.N {
			refs[i%len(refs)].Get()
		}
	}
	b.Run("outside", readAll)
	b.Run("in-a-render", func(b *testing.B) {
		_, err := tui.RenderString(tui.Func(func() tui.Node {
			readAll(b)
			return nil
		}), 1)
		if err != nil {
			b.Error(err)
		}
	})
}
