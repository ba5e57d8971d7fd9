// Package suggest finds the name that a misspelt word was meant to be.
package suggest

import "strings"

// Closest returns the candidate nearest to word, if one is near enough to be a
// likely slip: about one edit for every three letters. Letter case costs
// nothing, a swap of neighbours is one edit, and ties go to the candidate that
// sorts first, so the answer does not depend on the order of candidates.
func Closest(word string, candidates []string) (string, bool) {
	typed := []rune(strings.ToLower(word))
	best, least := "", (len(typed)+1)/3
	for _, candidate := range candidates {
		meant := []rune(strings.ToLower(candidate))
		if candidate == word || max(len(typed)-len(meant), len(meant)-len(typed)) > least {
			continue
		}
		d := distance(typed, meant)
		if d < least || d == least && (best == "" || candidate < best) {
			best, least = candidate, d
		}
	}
	return best, best != ""
}

// longest bounds the quadratic comparison; nobody types a longer name by hand.
const longest = 100

// distance counts the insertions, deletions, substitutions and swaps from a to b.
func distance(a, b []rune) int {
	if len(a) > longest || len(b) > longest {
		return len(a) + len(b)
	}
	var older, above, row [longest + 1]int
	for j := range len(b) + 1 {
		row[j] = j
	}
	for i := range a {
		older, above = above, row
		row[0] = i + 1
		for j := range b {
			substitute := above[j]
			if a[i] != b[j] {
				substitute++
			}
			row[j+1] = min(substitute, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
