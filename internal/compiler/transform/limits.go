package transform

import (
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// warnOfLoneZeroLimit finds a NumberInput whose only limit is 0. The widget cannot tell that from one with none.
func (t *transformer) warnOfLoneZeroLimit(from *syntax.Element) {
	if from.Tag != "NumberInput" {
		return
	}
	limits := slices.DeleteFunc(slices.Clone(from.Attrs), func(attr *syntax.Attr) bool { return !isLimit(attr.Prop()) })
	if len(limits) != 1 {
		return
	}
	limit := limits[0]
	if value, err := strconv.ParseFloat(strings.TrimSpace(limit.Value.Text), 64); err != nil || value != 0 {
		return
	}
	cure := "write non-negative"
	if spelling.Same(limit.Prop(), "max") {
		cure = "give a min too"
	}
	t.habits.Warn(limit.Pos, cure, "a %s of 0 alone sets no limit", limit.Prop())
}

func isLimit(prop string) bool {
	return spelling.Same(prop, "min") || spelling.Same(prop, "max") || spelling.Same(prop, "non-negative")
}
