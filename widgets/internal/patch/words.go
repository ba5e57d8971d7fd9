package patch

import (
	"strings"

	"github.com/aymanbagabas/go-udiff/lcs"

	"github.com/blocktui/blocktui/tui"
)

// maxCompared bounds the bytes of a line whose words are compared.
const maxCompared = 16 << 10

// ChangedWords returns the bytes of a line that its partner lacks. It returns
// none if the two have so little in common that marks would be noise.
func (d *Document) ChangedWords(index int) []tui.Range {
	line := &d.Lines[index]
	if line.Partner == None {
		return nil
	}
	oldText, newText := line.Text, d.Lines[line.Partner].Text
	if line.Kind == Added {
		oldText, newText = newText, oldText
	}
	if max(len(oldText), len(newText)) > maxCompared {
		return nil
	}
	oldWords, oldStarts := words(oldText)
	newWords, newStarts := words(newText)
	var removed, added []tui.Range
	kept := visibleBytes(oldText)
	for _, change := range lcs.DiffLines(oldWords, newWords) {
		kept -= visibleBytes(oldText[oldStarts[change.Start]:oldStarts[change.End]])
		removed = extend(removed, oldText, oldStarts[change.Start], oldStarts[change.End])
		added = extend(added, newText, newStarts[change.ReplStart], newStarts[change.ReplEnd])
	}
	switch {
	case 5*kept < min(visibleBytes(oldText), visibleBytes(newText)):
		return nil
	case line.Kind == Added:
		return added
	}
	return removed
}

func visibleBytes(text string) int {
	return len(text) - strings.Count(text, " ") - strings.Count(text, "\t")
}

// extend adds a range, and joins it to the last if only one space is between them.
func extend(ranges []tui.Range, text string, start, end int) []tui.Range {
	switch last := len(ranges) - 1; {
	case start == end:
	case last >= 0 && text[ranges[last].End:start] == " ":
		ranges[last].End = end
	default:
		ranges = append(ranges, tui.Range{Start: start, End: end})
	}
	return ranges
}

// words splits text, and returns where each piece starts and where the last ends.
// Unicode takes a.b for one word, but in code it is two.
func words(text string) (pieces []string, starts []int) {
	starts = []int{0}
	add := func(piece string) {
		pieces = append(pieces, piece)
		starts = append(starts, starts[len(starts)-1]+len(piece))
	}
	for bounds := range (tui.Ruler{}).Words(text) {
		word := text[bounds.Start:bounds.End]
		for {
			at := strings.IndexAny(word, ".,:;")
			if at <= 0 || at == len(word)-1 {
				break
			}
			add(word[:at])
			add(word[at : at+1])
			word = word[at+1:]
		}
		add(word)
	}
	return pieces, starts
}
