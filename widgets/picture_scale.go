package widgets

import (
	"math"
	"strconv"
)

// pictureScale is the range of values that a picture spans. Both ends are finite.
type pictureScale struct{ low, high float64 }

func pictureFinite(v float64) bool { return v >= -math.MaxFloat64 && v <= math.MaxFloat64 }

// fixedScale returns the range of a widget's Min and Max, if they make one.
func fixedScale(low, high float64) (pictureScale, bool) {
	return pictureScale{low, high}, pictureFinite(low) && pictureFinite(high) && low < high
}

// include widens the scale to hold a value, if that is finite.
func (s *pictureScale) include(v float64) {
	if v < s.low && v >= -math.MaxFloat64 {
		s.low = v
	}
	if v > s.high && v <= math.MaxFloat64 {
		s.high = v
	}
}

// share returns where v lies, from 0 to 1. Values beyond an end are at that end, and NaN is at 0.
func (s pictureScale) share(v float64) float64 {
	switch {
	case !(v > s.low):
		return 0
	case v >= s.high:
		return 1
	case math.IsInf(s.high-s.low, 0):
		return (v/2 - s.low/2) / (s.high/2 - s.low/2)
	}
	return (v - s.low) / (s.high - s.low)
}

// place returns the nearest to v of the steps from 0 to last.
func (s pictureScale) place(v float64, last int) int {
	return int(math.Round(s.share(v) * float64(last)))
}

// pictureMinSpan keeps a scale's steps clear of the floats that have lost precision.
const pictureMinSpan = 1e-300

// spread returns a scale with room in it, around the value of one that is flat or empty.
func (s pictureScale) spread() pictureScale {
	magnitude := max(math.Abs(s.low), math.Abs(s.high))
	switch {
	case s.low > s.high || magnitude < pictureMinSpan:
		return pictureScale{0, 1}
	case s.high-s.low > max(magnitude*1e-11, pictureMinSpan):
		return s
	}
	return pictureScale{max(s.low-magnitude/2, -math.MaxFloat64), min(s.high+magnitude/2, math.MaxFloat64)}
}

// step returns the least round number that divides the scale into at most so many
// parts. With outward set, the parts at both ends count as whole ones.
func (s pictureScale) step(parts int, outward bool, multiples ...float64) float64 {
	least := max((s.high/2-s.low/2)/float64(parts), pictureMinSpan/1e3) // halved, against overflow
	for exponent := int(math.Floor(math.Log10(least))); ; exponent++ {
		for _, multiple := range multiples {
			step := min(multiple*math.Pow10(exponent), 1e308)
			taken := s.high/step - s.low/step
			if outward {
				taken = math.Ceil(s.high/step-tickSlack) - math.Floor(s.low/step+tickSlack)
			}
			if taken <= float64(parts)+tickSlack || step >= max(-s.low, s.high) {
				return step
			}
		}
		if exponent > 308 {
			return 1e308
		}
	}
}

// tickSlack forgives the error in a quotient such as 0.3 / 0.1.
const tickSlack = 1e-9

// rounded returns the scale widened to multiples of step.
func (s pictureScale) rounded(step float64) pictureScale {
	s.include(math.Floor(s.low/step+tickSlack) * step)
	s.include(math.Ceil(s.high/step-tickSlack) * step)
	return s
}

// ticks returns the multiples of step that are on the scale.
func (s pictureScale) ticks(step float64) []float64 {
	first, last := math.Ceil(s.low/step-tickSlack), math.Floor(s.high/step+tickSlack)
	var ticks []float64
	for i := 0.0; i <= last-first; i++ {
		ticks = append(ticks, pictureDigits((first+i)*step, 14))
	}
	return ticks
}

// pictureDigits rounds v to so many significant digits, unless that overflows.
func pictureDigits(v float64, digits int) float64 {
	if rounded, err := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64); err == nil {
		return rounded
	}
	return v
}

// pictureNumber writes v briefly, among numbers of the given magnitude, which all get the same unit.
func pictureNumber(v, magnitude float64, digits int) string {
	switch {
	case v == 0:
		return "0"
	case math.IsNaN(v):
		return "–"
	case math.IsInf(v, 1):
		return "∞"
	case math.IsInf(v, -1):
		return "-∞"
	case magnitude >= 1e15 || magnitude < 1e-4:
		return strconv.FormatFloat(v, 'g', digits, 64)
	}
	unit := 0
	for ; magnitude >= 1e4 || unit > 0 && magnitude >= 1e3; unit++ {
		v, magnitude = v/1e3, magnitude/1e3
	}
	if math.Abs(v) >= 1e3 {
		digits = max(digits, 4)
	}
	return strconv.FormatFloat(pictureDigits(v, digits), 'f', -1, 64) + [...]string{"", "k", "M", "G", "T"}[unit]
}

// pictureValue writes a value with format, or else to three digits. Format gets only finite values.
func pictureValue(v float64, format func(float64) string) string {
	if format != nil && pictureFinite(v) {
		return pictureLabel(format(v))
	}
	return pictureNumber(v, math.Abs(v), 3)
}

// picturePeak returns the index of the value furthest from zero, among those that
// fall in one of so many equal parts. It is NaN only if they all are.
func picturePeak(count, part, parts int, value func(int) float64) int {
	peak := int(int64(part) * int64(count) / int64(parts))
	end, furthest := int(int64(part+1)*int64(count)/int64(parts)), -1.0
	for i := peak; i < end; i++ {
		if distance := math.Abs(value(i)); distance > furthest {
			peak, furthest = i, distance
		}
	}
	return peak
}

// pictureSpoken writes a value for a screen reader. Format, which may be nil, gets only finite ones.
func pictureSpoken(v float64, format func(float64) string) string {
	if format == nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return pictureNumber(v, math.Abs(v), 3)
	}
	return format(v)
}

// pictureLatest says what the last of some values is, if there are any.
func pictureLatest(values []float64, format func(float64) string) string {
	if len(values) == 0 {
		return ""
	}
	return "ends at " + pictureSpoken(values[len(values)-1], format)
}
