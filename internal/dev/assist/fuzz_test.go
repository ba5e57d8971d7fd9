package assist

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

const sample = `<import>"os"</import><template><List v-for="(n, i) in Items[1:]" :items="Items" #row="{item: é}" :[Name]="1"
@select.once="func(x int) { y := x; Name = os.Args[y] } // 😀" style="color: red" :class="{a: n > 1}"><slot name="a"/>
<!-- c -->{{ (é).(any) ? ` + "`a`" + ` : $event }}</List></template>
<style>@media (width < 2) { .a:hover { --x: var(--y); /* c */ } }</style>`

// askAll puts every question about an offset, and checks that the answers lie in the text.
func askAll(t *testing.T, d *Document, at int) {
	inside := func(what string, s Span) {
		if s.Pos < 0 || s.Pos > s.End || s.End > len(d.File.Text) {
			t.Fatalf("%s is %v, at %d in %q", what, s, at, d.File.Text)
		}
	}
	if typed, offers := d.Complete(at); len(offers) > 0 {
		inside("what is typed", typed)
	}
	inside("the word", d.MeaningAt(at).Word)
	for _, found := range d.Diagnose() {
		inside("a diagnostic", found.Span)
	}
	end := 0
	for _, token := range d.Tokens() {
		inside("a token", token.Span)
		if token.Pos < end {
			t.Fatalf("tokens overlap at %d in %q", token.Pos, d.File.Text)
		}
		end = token.End
	}
}

func TestEveryStageOfTypingIsAnswered(t *testing.T) {
	dir := compilertest.Module(t, map[string]string{"page.go": "package app\ntype Page struct{ Items []int; Name string }"})
	w := NewWorkspace()
	for at, r := range sample {
		rest := sample[at+len(string(r)):]
		for _, text := range []string{sample, sample[:at], sample[:at] + rest} {
			if at > len(`<import>"os"`) { // each new import would run the go command
				askAll(t, w.Edit(filepath.Join(dir, "page.tui"), text), at)
			}
		}
	}
}

func FuzzAnswers(f *testing.F) {
	f.Add(sample, 90)
	f.Fuzz(func(t *testing.T, text string, at int) {
		if d := NewWorkspace().Edit("unsaved.tui", text); d.File != nil {
			askAll(t, d, len(strings.ToValidUTF8(d.File.Text[:min(max(at, 0), len(d.File.Text))], "")))
		}
	})
}
