package source

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// LongInteger is a JSON integer whose digits a float64 would change. It computes as
// that float64, like any other number, and prints as it was written.
type LongInteger struct{ Digits string }

// Float returns the nearest float64.
func (n LongInteger) Float() float64 {
	nearest, _ := strconv.ParseFloat(n.Digits, 64) // it was checked when it was read
	return nearest
}

// Format implements [fmt.Formatter].
func (n LongInteger) Format(to fmt.State, verb rune) {
	if strings.ContainsRune("eEfFgG", verb) {
		_, _ = fmt.Fprintf(to, fmt.FormatString(to, verb), n.Float()) // fmt's own writer does not fail
		return
	}
	exact, _ := new(big.Int).SetString(n.Digits, 10)
	exact.Format(to, verb)
}

// mayHoldLongIntegers reports whether text has more digits in a row than a float64 always keeps.
func mayHoldLongIntegers(text string) bool {
	const kept = 15
	run := 0
	for i := 0; i < len(text) && run <= kept; i++ {
		run++
		if text[i] < '0' || text[i] > '9' {
			run = 0
		}
	}
	return run > kept
}

// withLongIntegers decodes an object that is known to be valid, with a LongInteger wherever one is needed.
func withLongIntegers(text string) (object map[string]any, err error) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	err = decoder.Decode(&object)
	replaceNumbers(object)
	return object, err
}

func replaceNumbers(value any) any {
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			value[key] = replaceNumbers(member)
		}
	case []any:
		for i, member := range value {
			value[i] = replaceNumbers(member)
		}
	case json.Number:
		written := LongInteger{value.String()}
		nearest := written.Float()
		if strings.ContainsAny(written.Digits, ".eE") || strconv.FormatFloat(nearest, 'f', -1, 64) == written.Digits {
			return nearest
		}
		return written
	}
	return value
}
