package widgets

import (
	"math"
	"reflect"
	"strconv"
	"strings"
)

// Number is the types of value that a [NumberInput] or a [Slider] can have.
type Number interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~float32 | ~float64
}

func isWhole[T Number]() bool { return T(1)/2 == 0 }

func isUnsigned[T Number]() bool {
	var zero T
	return zero-1 > 0
}

// formatNumber writes the fewest digits that give n back, with no exponent.
func formatNumber[T Number](n T) string {
	switch {
	case n == 0: // also the negative one
		return "0"
	case !isWhole[T]():
		return strconv.FormatFloat(float64(n), 'f', -1, reflect.TypeFor[T]().Bits())
	case n < 0:
		return strconv.FormatInt(int64(n), 10)
	}
	return strconv.FormatUint(uint64(n), 10)
}

// parseNumber is the reverse of formatNumber, and takes an exponent too. Its error is one of strconv's.
func parseNumber[T Number](text string) (T, error) {
	bits := reflect.TypeFor[T]().Bits()
	if !isWhole[T]() {
		n, err := strconv.ParseFloat(text, bits)
		return T(n), err
	}
	if strings.Contains(text, "e") {
		n, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return 0, err
		}
		text = formatNumber(n)
	}
	if isUnsigned[T]() {
		size, negative := strings.CutPrefix(text, "-")
		n, err := strconv.ParseUint(size, 10, bits)
		if err == nil && negative && n != 0 {
			return 0, strconv.ErrRange
		}
		return T(n), err
	}
	n, err := strconv.ParseInt(text, 10, bits)
	return T(n), err
}

// decimals counts the digits after n's point.
func decimals[T Number](n T) int {
	_, fraction, _ := strings.Cut(formatNumber(n), ".")
	return len(fraction)
}

// rounded returns n with so many decimals, which makes 0.1 + 0.2 be 0.3.
func rounded[T Number](n float64, decimals int) T {
	if isWhole[T]() {
		return T(math.Round(n))
	}
	short, _ := strconv.ParseFloat(strconv.FormatFloat(n, 'f', decimals, 64), 64) // it reads all that it writes
	return T(short)
}

// addSteps goes so many steps up, or down if count is negative. It stops short of what T cannot hold.
func addSteps[T Number](n, step T, count int) T {
	places := max(decimals(n), decimals(step))
	for range max(count, -count) {
		next := n + step
		if count < 0 {
			next = n - step
		}
		if (next > n) != (count > 0) || math.IsInf(float64(next), 0) {
			break
		}
		n = next
	}
	if isWhole[T]() {
		return n
	}
	return rounded[T](float64(n), places)
}
