package layout

import (
	"math"
	"unique"
)

// MaxCells bounds every length and position. Larger ones are cut down to it.
const MaxCells = 1_000_000_000

const (
	// indefinite stands for a size that is not known. Real sizes are never negative.
	indefinite = -1.0
	// unlimited stands for the lack of a maximum.
	unlimited = math.MaxFloat64
	// noise is more than arithmetic loses, and less than anyone means.
	noise = 1.0 / (1 << 14)
)

// A Length is a size or a distance. The zero Length is the initial value of whichever
// property holds it: 0 for a margin, padding or gap, no limit for a maximum, else [Auto].
// Lengths can be compared with ==.
type Length struct {
	amount  float64
	percent float32
	unit    unit
	clamp   unique.Handle[clamp] // if set, it stands for the amount and the percentage
}

// clamp is a length between two others, either of which may be missing.
type clamp struct{ least, preferred, most Length }

var noClamp unique.Handle[clamp]

type unit uint8

const (
	unitInitial unit = iota
	unitAuto
	unitCells
	unitPercent // a percentage plus cells
	unitFr
	unitMinContent
	unitMaxContent
	unitFitContent
)

// The lengths that CSS spells as keywords. One that a property does not take counts as its initial value.
var (
	Auto       = Length{unit: unitAuto}
	MinContent = Length{unit: unitMinContent}
	MaxContent = Length{unit: unitMaxContent}
	FitContent = Length{unit: unitFitContent}
)

// Cells returns a length of n cells.
func Cells(n float64) Length { return Length{amount: bounded(n), unit: unitCells} }

// Percent returns n hundredths of the containing block.
func Percent(n float64) Length { return Calc(n, 0) }

// Calc returns calc(percent% + cells).
func Calc(percent, cells float64) Length {
	return Length{amount: bounded(cells), percent: float32(bounded(percent)), unit: unitPercent}
}

// Clamp returns CSS's clamp() of lengths made by [Cells], [Percent], [Calc] or Clamp.
// Any other bound is none, so it also serves for min() and max().
func Clamp(least, preferred, most Length) Length {
	c := clamp{least, preferred, most}
	if least.unit != unitPercent && preferred.unit != unitPercent && most.unit != unitPercent {
		return Cells(c.distance(0))
	}
	return Length{unit: unitPercent, clamp: unique.Make(c)}
}

// Clamped takes apart a length made by [Clamp] that holds a percentage. For any other, ok is false.
func (l Length) Clamped() (least, preferred, most Length, ok bool) {
	if l.clamp == noClamp {
		return least, preferred, most, false
	}
	c := l.clamp.Value()
	return c.least, c.preferred, c.most, true
}

// Fr returns n shares of a grid's free space.
func Fr(n float64) Length { return Length{amount: factor(n), unit: unitFr} }

// Parts takes apart a length made by [Cells], [Percent] or [Calc]. For any other, ok is false.
func (l Length) Parts() (percent, cells float64, ok bool) {
	if !l.numeric() || l.clamp != noClamp {
		return 0, 0, false
	}
	return float64(l.percent), l.amount, true
}

// Share returns the number in a length made by [Fr]. For any other, ok is false.
func (l Length) Share() (fr float64, ok bool) {
	if l.unit != unitFr {
		return 0, false
	}
	return l.amount, true
}

func (l Length) numeric() bool     { return l.unit == unitCells || l.unit == unitPercent }
func (l Length) automatic() bool   { return l.unit <= unitAuto || l.unit == unitFr }
func (l Length) fromContent() bool { return l.unit >= unitMinContent }

// distance resolves a margin, padding, gap or offset. A percentage of an indefinite base is 0.
func (l Length) distance(base float64) float64 {
	if l.unit == unitPercent {
		return l.relativeTo(base)
	}
	if l.unit == unitCells {
		return l.amount
	}
	return 0
}

func (l Length) relativeTo(base float64) float64 {
	if l.clamp != noClamp {
		return l.clamp.Value().distance(base)
	}
	return bounded(l.amount + max(base, 0)*float64(l.percent)/100)
}

func (c clamp) distance(base float64) float64 {
	n := c.preferred.distance(base)
	if c.most.numeric() {
		n = min(n, c.most.distance(base))
	}
	if c.least.numeric() {
		n = max(n, c.least.distance(base))
	}
	return n
}

// resolves reports whether the length comes to a number of cells against base.
func (l Length) resolves(base float64) bool {
	return l.unit == unitCells || l.unit == unitPercent && base >= 0
}

// size resolves a size, or returns fallback if it is not a number of cells.
func (l Length) size(base, fallback float64) float64 {
	if l.resolves(base) {
		return max(l.distance(base), 0)
	}
	return fallback
}

// bounded keeps n finite, so that no sum or product can become NaN.
func bounded(n float64) float64 {
	switch {
	case n > MaxCells:
		return MaxCells
	case n < -MaxCells:
		return -MaxCells
	case math.IsNaN(n):
		return 0
	}
	return n
}

// factor makes n fit to multiply or divide by.
func factor(n float64) float64 {
	if n >= 1.0/MaxCells {
		return min(n, MaxCells)
	}
	return 0
}
