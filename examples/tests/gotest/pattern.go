package gotest

import (
	"regexp"
	"slices"
	"strings"
)

// longestPattern keeps a command line within what Windows allows.
const longestPattern = 24 << 10

// runPattern returns the value of -run for some tests, or "" for all. Where
// their names would be too long it takes their top-level tests, and then all.
func runPattern(tests []string) string {
	if pattern := alternatives(tests); len(pattern) <= longestPattern {
		return pattern
	}
	tops := make([]string, len(tests))
	for i, name := range tests {
		tops[i], _, _ = strings.Cut(name, "/")
	}
	if pattern := alternatives(tops); len(pattern) <= longestPattern {
		return pattern
	}
	return ""
}

// alternatives anchors each level of each name, because package testing splits a pattern at | and then at /.
func alternatives(tests []string) string {
	var patterns []string
	for _, name := range slices.Compact(slices.Sorted(slices.Values(tests))) {
		patterns = append(patterns, "^"+strings.ReplaceAll(regexp.QuoteMeta(name), "/", "$/^")+"$")
	}
	return strings.Join(patterns, "|")
}
