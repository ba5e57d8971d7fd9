package typed

import (
	"cmp"
	"fmt"
	"strings"
)

// Number returns the one or two readings of a number, as strconv.ParseFloat reads them.
// Either a point or a comma may come before the fraction; the reading with decimal there is first.
func Number(text string, decimal string) (readings []string, err error) {
	marks := [...]string{".", ","}
	if decimal == "," {
		marks = [...]string{",", "."}
	}
	sign, digits, exponent, ok := splitNumber(text)
	for _, mark := range marks {
		reading, valid := readDigits(digits, mark)
		reading = sign + reading + exponent
		if ok && valid && (readings == nil || readings[0] != reading) {
			readings = append(readings, reading)
		}
	}
	if readings == nil {
		return nil, fmt.Errorf("%s is not a number", quoted(text))
	}
	return readings, nil
}

func splitNumber(text string) (sign, digits, exponent string, ok bool) {
	if len(text) > maxLength {
		return "", "", "", false
	}
	digits, exponent, scaled := strings.Cut(plain(text), "e")
	sign, digits = cutSign(digits)
	if !scaled {
		return sign, digits, "", true
	}
	_, power := cutSign(exponent)
	return sign, digits, "e" + exponent, power != "" && isDigits(power) && !strings.Contains(exponent, " ")
}

func cutSign(text string) (sign, rest string) {
	if rest, negative := strings.CutPrefix(text, "-"); negative {
		return "-", strings.TrimSpace(rest)
	}
	return "", strings.TrimSpace(strings.TrimPrefix(text, "+"))
}

// readDigits reads a number that has no sign, with mark before any fraction.
func readDigits(text, mark string) (number string, ok bool) {
	whole, fraction, _ := strings.Cut(text, mark)
	whole, ok = ungroup(whole)
	if !ok || !isDigits(fraction) || whole+fraction == "" {
		return "", false
	}
	whole = cmp.Or(whole, "0")
	fraction = strings.TrimRight(fraction, "0")
	if fraction == "" {
		return whole, true
	}
	return whole + "." + fraction, true
}

// ungroup takes out the separators of thousands, or of lakhs and crores, if they are where those belong.
func ungroup(text string) (digits string, ok bool) {
	at := strings.IndexAny(text, ".,' _")
	if at < 0 {
		return text, isDigits(text)
	}
	groups := strings.Split(text, text[at:at+1])
	size, last := len(groups[1]), len(groups)-1
	if at == 0 || at > size || text[0] == '0' || size < 2 || size > 3 || len(groups[last]) != 3 {
		return "", false
	}
	for _, group := range groups[1:last] {
		if len(group) != size {
			return "", false
		}
	}
	digits = strings.Join(groups, "")
	return digits, isDigits(digits)
}
