package easing

import (
	"math"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

func parse(source string) (Curve, *css.Error) {
	tokens, _, _ := css.NewScanner(source).Statement()
	return Parse(tokens[0])
}

func TestCurves(t *testing.T) {
	for source, want := range map[string][3]float64{ // at 0, 0.5 and 1
		"linear":                   {0, 0.5, 1},
		"EASE":                     {0, 0.8024, 1},
		"ease-in":                  {0, 0.3154, 1},
		"ease-out":                 {0, 0.6846, 1},
		"ease-in-out":              {0, 0.5, 1},
		"cubic-bezier(0, 2, 1, 2)": {0, 1.625, 1},
		"step-start":               {1, 1, 1},
		"step-end":                 {0, 0, 1},
		"steps(3)":                 {0, 0.3333, 1},
		"steps(3, jump-none)":      {0, 0.5, 1},
		"steps(3, jump-both)":      {0.25, 0.5, 1},
	} {
		curve, err := parse(source)
		if again, _ := parse(curve.String()); err != nil || again != curve {
			t.Errorf("%s reads as %v, with the error %v", source, curve, err)
		}
		for i, progress := range want {
			if got := curve.At(float64(i) / 2); math.Abs(got-progress) > 1e-4 {
				t.Errorf("%s at %v is %v, want %v", source, float64(i)/2, got, progress)
			}
		}
	}
}

func TestBadCurves(t *testing.T) {
	for _, source := range []string{"bounce", "cubic-bezier(2, 0, 1, 1)", "cubic-bezier(0, 0)", "steps()", "steps(0)", "steps(1, jump-none)"} {
		if _, err := parse(source); err == nil {
			t.Errorf("%s is taken for a curve", source)
		}
	}
}
