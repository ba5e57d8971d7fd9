package fuzzy_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/widgets/internal/fuzzy"
)

func bracketed(query, text string) string {
	marks := fuzzy.NewQuery(query).Marks(fuzzy.NewText(text))
	for i := len(marks) - 1; i >= 0; i-- {
		text = text[:marks[i].Start] + "[" + text[marks[i].Start:marks[i].End] + "]" + text[marks[i].End:]
	}
	return text
}

func TestTheBestLettersAreMarked(t *testing.T) {
	for query, want := range map[string]string{
		"of":        "[O]pen profile [F]older",
		"file":      "Profile [file]",
		"theme tog": "[Tog]gle [theme]",
		"gtl":       "[g]o[T]o[L]ine",
		"ÜB":        "[üb]er",
		"cafe":      "[cafe\u0301] noir",
		"設":         "環境[設]定",
		"sao":       "[São] Paulo",
		"é":         "caf[e\u0301]",
		"strasse":   "[Straße]",
		"fi":        "o[ﬃ]ce",
		"ΟΔΟΣ":      "[οδός]",
		"한":         "하나 [\u1112\u1161\u11ab]",
		"कु":        "कल [कु]ल",
		"\u0301":    "an accent alone",
		"xyz":       "no match",
	} {
		if got := bracketed(query, strings.NewReplacer("[", "", "]", "").Replace(want)); got != want {
			t.Errorf("%q: got %q, want %q", query, got, want)
		}
	}
}

func TestRanking(t *testing.T) {
	for query, ranked := range map[string][]string{
		"save": {"Save as", "Do not save", "Autosave", "Disable the preview"},
		"nt":   {"New tab", "Print", "Uninstall it"},
		"op":   {"Open", "Other page", "Stop"},
	} {
		q, last := fuzzy.NewQuery(query), 1<<30
		for _, text := range ranked {
			score, ok := q.Score(fuzzy.NewText(text))
			if !ok || score >= last {
				t.Errorf("%q in %q: score %d (%t), after %d", query, text, score, ok, last)
			}
			last = score
		}
	}
}

func TestTheMarksSpellTheQuery(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(letters string, count int) string {
		out := make([]byte, count)
		for i := range out {
			out[i] = letters[random.IntN(len(letters))]
		}
		return string(out)
	}
	for range 3000 {
		query, text := pick("abc", 1+random.IntN(5)), pick("abcAB -", random.IntN(30))
		q, spelt := fuzzy.NewQuery(query), ""
		for _, mark := range q.Marks(fuzzy.NewText(text)) {
			spelt += strings.ToLower(text[mark.Start:mark.End])
		}
		if _, ok := q.Score(fuzzy.NewText(text)); ok != (spelt == query) {
			t.Fatalf("%q in %q: matched is %t, but the marks spell %q", query, text, ok, spelt)
		}
	}
}

func TestOnlyTheStartOfALongTextIsSearched(t *testing.T) {
	text := fuzzy.NewText(strings.Repeat("a", fuzzy.MaxLetters-1) + "bc")
	_, b := fuzzy.NewQuery("b").Score(text)
	_, c := fuzzy.NewQuery("c").Score(text)
	if !b || c {
		t.Errorf("found the last letter: %t; the one after it: %t", b, c)
	}
}
