// Package fuzzy finds the letters of a query in a text, in order but not
// necessarily together, and scores how well they fit.
package fuzzy

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// MaxLetters is how much of a text is searched. It bounds the table that a match fills.
const MaxLetters = 256

// A run of letters beats the same letters strewn about, and one at a word's start beats both.
const (
	startBonus = 12 // for a letter that starts the text
	wordBonus  = 10 // or a word
	runBonus   = 10 // for one that follows the last match
	gapOpening = 3
	gapLetter  = 1
	noMatch    = math.MinInt32 / 2
)

// Text is a string made ready for searching.
type Text []letter

// letter is a rune of a folded grapheme cluster. It has the bytes of the whole cluster, so that a highlight never splits one.
type letter struct {
	folded rune
	bonus  int32
	bytes  tui.Range
}

// NewText prepares s.
func NewText(s string) (text Text) {
	previous := ' '
	for cluster := range (tui.Ruler{}).Clusters(s) {
		char, _ := utf8.DecodeRuneInString(s[cluster.Start:])
		l := letter{bytes: tui.Range{Start: cluster.Start, End: cluster.End}}
		switch {
		case len(text) == 0:
			l.bonus = startBonus
		case !unicode.IsLetter(previous) && !unicode.IsDigit(previous), unicode.IsLower(previous) && !unicode.IsLower(char):
			l.bonus = wordBonus
		}
		previous = char
		// Composed again, or the parts of a Hangul syllable could be found in several others.
		for _, l.folded = range norm.NFC.String(find.Fold(s[cluster.Start:cluster.End])) {
			text = append(text, l)
			l.bonus = 0
		}
		if len(text) >= MaxLetters {
			return text[:MaxLetters]
		}
	}
	return text
}

// Query is words that must all be found, in any order and whatever their case, accents and Unicode form.
type Query struct {
	words []Text
	table []int32 // for each letter of a word and of the text: the best score with the two matched
}

// NewQuery prepares what the user typed.
func NewQuery(s string) *Query {
	q := new(Query)
	for _, word := range slices.Compact(slices.Sorted(strings.FieldsSeq(s))) {
		if letters := NewText(word); len(letters) > 0 {
			q.words = append(q.words, letters)
		}
	}
	return q
}

// Empty reports whether the query has no words, and so matches everything alike.
func (q *Query) Empty() bool { return len(q.words) == 0 }

// Score returns how well text fits, if it does. Higher is better.
func (q *Query) Score(text Text) (score int, ok bool) {
	for _, word := range q.words {
		if !holds(text, word) {
			return 0, false
		}
		score += int(slices.Max(q.fill(text, word)))
	}
	return score, true
}

// Marks returns the bytes of text that matched, in order and with neighbours joined.
func (q *Query) Marks(text Text) (marks []tui.Range) {
	marked := make([]bool, len(text))
	for _, word := range q.words {
		if !holds(text, word) {
			return nil
		}
		last := q.fill(text, word)
		at := slices.Index(last, slices.Max(last))
		marked[at] = true
		for i := len(word) - 2; i >= 0; i-- {
			at = bestBefore(q.table[i*len(text):][:at], text[at].bonus)
			marked[at] = true
		}
	}
	for i, l := range text {
		switch {
		case !marked[i]:
		case len(marks) > 0 && marks[len(marks)-1].End >= l.bytes.Start:
			marks[len(marks)-1].End = l.bytes.End
		default:
			marks = append(marks, l.bytes)
		}
	}
	return marks
}

func holds(text, word Text) bool {
	found := 0
	for _, l := range text {
		if found < len(word) && l.folded == word[found].folded {
			found++
		}
	}
	return found == len(word)
}

// fill scores every way to match word, and returns the row of its last letter.
func (q *Query) fill(text, word Text) (row []int32) {
	q.table = slices.Grow(q.table[:0], len(word)*len(text))[:len(word)*len(text)]
	for i, wanted := range word {
		above := row
		row = q.table[i*len(text):][:len(text)]
		afterGap := int32(noMatch)
		for at, l := range text {
			if i > 0 && at >= 2 {
				afterGap = max(afterGap-gapLetter, above[at-2]-gapOpening)
			}
			switch {
			case l.folded != wanted.folded || i > 0 && at == 0:
				row[at] = noMatch
			case i == 0:
				row[at] = 2 * l.bonus // where a match starts matters most
			default:
				row[at] = max(above[at-1]+max(runBonus, l.bonus), afterGap+l.bonus)
			}
		}
	}
	return row
}

// bestBefore retraces fill: it returns the letter from which the one just past row, with that bonus, was reached.
func bestBefore(row []int32, bonus int32) int {
	best := len(row) - 1
	score := row[best] + max(runBonus, bonus)
	for at := len(row) - 2; at >= 0; at-- {
		if other := row[at] - gapOpening - gapLetter*int32(len(row)-2-at) + bonus; other > score {
			best, score = at, other
		}
	}
	return best
}
