package find

import (
	"slices"
	"sort"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Words is a filter: words that a text must all hold, in any order. With none, every text passes.
type Words []Query

// NewWords returns the filter for what a user typed.
func NewWords(typed string) (words Words) {
	for word := range strings.FieldsSeq(Fold(typed)) {
		words = append(words, Query{word})
	}
	return words
}

// Pass reports whether text holds all the words.
func (w Words) Pass(text string) bool {
	folded := Fold(text)
	return !slices.ContainsFunc(w, func(word Query) bool { return !strings.Contains(folded, word.folded) })
}

// Narrows reports whether every text that passes w also passes other.
func (w Words) Narrows(other Words) bool {
	for _, word := range other {
		if !slices.ContainsFunc(w, func(own Query) bool { return own.Narrows(word) }) {
			return false
		}
	}
	return true
}

// Matches returns the bytes of text that match any word, in order and with those that touch joined.
func (w Words) Matches(text string) (matches []tui.Range) {
	if len(w) == 0 {
		return nil
	}
	var room [foldRoom]byte
	folded := appendFolded(room[:0], text)
	var all []tui.Range
	for _, word := range w {
		word.eachInFolded(text, folded, func(match tui.Range) { all = append(all, match) })
	}
	if len(all) < 2 {
		return all
	}
	sort.Slice(all, func(i, j int) bool { return all[i].Start < all[j].Start })
	for _, match := range all {
		if last := len(matches) - 1; last >= 0 && match.Start <= matches[last].End {
			matches[last].End = max(matches[last].End, match.End)
		} else {
			matches = append(matches, match)
		}
	}
	return matches
}
