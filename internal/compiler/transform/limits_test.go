package transform_test

import (
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestALoneLimitOfZeroIsWarnedOf(t *testing.T) {
	for markup, want := range map[string]string{
		`<NumberInput ‸min="0" />`:             "a min of 0 alone sets no limit (write non-negative)",
		`<NumberInput step="2" ‸:min="0.0" />`: "write non-negative",
		`<NumberInput ‸max="0" />`:             "a max of 0 alone sets no limit (give a min too)",
	} {
		warnings := compile(t, compilertest.Unmarked(markup)).Warnings
		if len(warnings) != 1 {
			t.Errorf("%s: got %v", markup, warnings)
			continue
		}
		compilertest.Fault(t, compilertest.Wrap(markup), warnings[0], "warning: … "+want)
	}
}

func TestLimitsThatHoldAreNotWarnedOf(t *testing.T) {
	for _, markup := range []string{
		`<NumberInput min="0" max="9" />`,
		`<NumberInput min="0" non-negative />`,
		`<NumberInput min="1" />`,
		`<NumberInput :min="Least" />`,
		`<Slider min="0" />`,
	} {
		if warnings := compile(t, markup).Warnings; len(warnings) > 0 {
			t.Errorf("%s: got %v", markup, warnings)
		}
	}
}
