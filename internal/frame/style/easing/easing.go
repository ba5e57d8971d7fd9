// Package easing reads and evaluates the timing functions of CSS Easing 1.
package easing

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Curve maps the elapsed part of a transition to its progress.
type Curve struct {
	x1, y1, x2, y2 float64 // the control points of a Bézier curve, if steps is 0
	steps          int
	position       string // where the steps jump
}

// Ease is the curve of a transition that names none.
var Ease = Curve{x1: 0.25, y1: 0.1, x2: 0.25, y2: 1}

var named = map[string]Curve{
	"linear":      {x2: 1, y2: 1},
	"ease":        Ease,
	"ease-in":     {x1: 0.42, x2: 1, y2: 1},
	"ease-out":    {x2: 0.58, y2: 1},
	"ease-in-out": {x1: 0.42, x2: 0.58, y2: 1},
	"step-start":  {steps: 1, position: "start"},
	"step-end":    {steps: 1, position: "end"},
}

// jumps gives, for each position, the jumps made at the start and those added to the number of steps.
var jumps = map[string]struct{ first, extra int }{
	"start": {1, 0}, "jump-start": {1, 0}, "end": {0, 0}, "jump-end": {0, 0}, "jump-both": {1, 1}, "jump-none": {0, -1},
}

// Parse reads one timing function.
func Parse(t css.Token) (Curve, *css.Error) {
	if curve, ok := named[t.Name(css.Ident)]; ok {
		return curve, nil
	}
	args, err := css.Split(t.Args, ",")
	if err != nil {
		return Curve{}, err
	}
	switch t.Name(css.Function) {
	case "cubic-bezier":
		if curve, ok := bezier(args); ok {
			return curve, nil
		}
		return Curve{}, t.Errorf("cubic-bezier() takes four numbers, the first and third from 0 to 1")
	case "steps":
		if curve, ok := steps(args); ok {
			return curve, nil
		}
		return Curve{}, t.Errorf("steps() takes a number of steps, and may take a position such as jump-start")
	}
	return Curve{}, t.Errorf("unknown timing function %s", t.Quote()).Suggest(t.Text, slices.Collect(maps.Keys(named)))
}

func bezier(args [][]css.Token) (Curve, bool) {
	var v [4]float64
	if len(args) != len(v) {
		return Curve{}, false
	}
	for i, arg := range args {
		value, unit, ok := arg[0].Number()
		if !ok || unit != "" || len(arg) > 1 || i%2 == 0 && (value < 0 || value > 1) {
			return Curve{}, false
		}
		v[i] = value
	}
	return Curve{x1: v[0], y1: v[1], x2: v[2], y2: v[3]}, true
}

func steps(args [][]css.Token) (Curve, bool) {
	if len(args) == 0 || len(args) > 2 || len(args[0]) > 1 || len(args[len(args)-1]) > 1 {
		return Curve{}, false
	}
	count, whole := args[0][0].Integer()
	curve := Curve{steps: count, position: "end"}
	if len(args) == 2 {
		curve.position = args[1][0].Name(css.Ident)
	}
	jump, known := jumps[curve.position]
	return curve, whole && known && count > 0 && count+jump.extra > 0
}

// At returns the progress when the given part of the time, from 0 to 1, has gone.
func (c Curve) At(elapsed float64) float64 {
	switch {
	case c.steps > 0:
		jump := jumps[c.position]
		return min(1, (c.stepsTaken(elapsed)+float64(jump.first))/float64(c.steps+jump.extra))
	case elapsed == 0 || elapsed == 1 || c.x1 == c.y1 && c.x2 == c.y2:
		return elapsed
	}
	// x rises with the curve's parameter, so halving finds the one for this moment.
	low, high := 0.0, 1.0
	for range 24 {
		if middle := (low + high) / 2; cubic(c.x1, c.x2, middle) < elapsed {
			low = middle
		} else {
			high = middle
		}
	}
	return cubic(c.y1, c.y2, high)
}

// stepsTaken allows for the rounding in elapsed, so that a step comes exactly on time.
func (c Curve) stepsTaken(elapsed float64) float64 {
	return math.Floor(elapsed*float64(c.steps) + 1e-9)
}

// NextStep returns the part of the time at which a curve of steps next jumps, with time going either way.
func (c Curve) NextStep(elapsed float64, backwards bool) (at float64, stepped bool) {
	taken := c.stepsTaken(elapsed)
	if !backwards {
		taken++
	}
	return min(taken/float64(max(c.steps, 1)), 1), c.steps > 0
}

func cubic(first, second, t float64) float64 {
	return 3*(1-t)*t*((1-t)*first+t*second) + t*t*t
}

// String returns the curve as CSS.
func (c Curve) String() string {
	for name, curve := range named {
		if c == curve {
			return name
		}
	}
	if c.steps > 0 {
		return fmt.Sprintf("steps(%d, %s)", c.steps, c.position)
	}
	return fmt.Sprintf("cubic-bezier(%g, %g, %g, %g)", c.x1, c.y1, c.x2, c.y2)
}

// IsKeyword reports whether t names a curve.
func IsKeyword(t css.Token) bool {
	_, ok := named[t.Name(css.Ident)]
	return ok
}
