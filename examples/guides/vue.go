package guides

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Picker filters words, from picker.tui.
type Picker struct {
	Words   []string                // defineProps
	OnPick  func(word string)       // defineEmits
	Query   tui.Ref[string]         // ref("")
	Matches *tui.Computed[[]string] // computed(…)
}

// Setup is the body of <script setup>.
func (p *Picker) Setup(ctx *tui.Context) {
	p.Matches = tui.NewComputed(ctx, func() []string {
		return slices.DeleteFunc(slices.Clone(p.Words), func(word string) bool {
			return !strings.Contains(word, p.Query.Get())
		})
	})
}
