// Package seeds says how many seeds a property test tries.
package seeds

import (
	"os"
	"strconv"
	"testing"
)

const (
	variable = "BLOCKTUI_SEEDS"
	// quickShare is how many times fewer seeds a plain run tries.
	quickShare = 8
)

// Count returns how many seeds to try, of a test that has all so many. That is an eighth,
// unless BLOCKTUI_SEEDS is "all", as in .ci/run, or a number of seeds.
func Count(t testing.TB, all uint64) uint64 {
	t.Helper()
	switch asked := os.Getenv(variable); asked {
	case "":
		return (all + quickShare - 1) / quickShare
	case "all":
		return all
	default:
		count, err := strconv.ParseUint(asked, 10, 64)
		if err != nil || count == 0 {
			t.Fatalf("%s is %q: write all, or a number above 0", variable, asked)
		}
		return count
	}
}
