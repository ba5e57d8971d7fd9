package format_test

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/explain"
	"github.com/blocktui/blocktui/internal/compiler/format"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func formatted(t *testing.T, text string) string {
	t.Helper()
	out, err := format.Source(compilertest.File(t, text))
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

func TestStandardForm(t *testing.T) {
	got, want := formatted(t, compilertest.Read(t, "testdata/untidy.txt")), compilertest.Read(t, "testdata/tidy.txt")
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if again := formatted(t, want); again != want {
		t.Errorf("the standard form became\n%s", again)
	}
}

func TestCodeThatGofmtAloneCannotServe(t *testing.T) {
	for code, want := range map[string]string{
		"a.type==default+_ype":     "a.type == default+_ype",
		"func(A...A)()[0]":         "func(A...A)()[0]",
		"f(\n   func(A...A)()[0])": "f(\n  func(A...A)()[0])",
	} {
		want = "<template>\n  {{ " + want + " }}\n</template>\n"
		if got := formatted(t, compilertest.Wrap("{{"+code+"}}")); got != want || formatted(t, got) != want {
			t.Errorf("%s became\n%s\nand then\n%s", code, got, formatted(t, got))
		}
	}
}

func TestABadExpressionIsAnError(t *testing.T) {
	marked := compilertest.Wrap(`<text :id="a +‸" />`)
	_, err := format.Source(compilertest.File(t, compilertest.Unmarked(marked)))
	compilertest.Fault(t, marked, err, "bad expression")
}

func FuzzSource(f *testing.F) {
	for _, seed := range compilertest.Seeds {
		f.Add(seed)
	}
	f.Add("<template><text>a <span> b </span>{{c}}</text><A @b='if c {d++}' #e>f</A></template>")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := source.Decode("t.tui", []byte(text))
		if err != nil {
			return
		}
		once, err := format.Source(file)
		before, invalid := transform.Compile(file)
		if invalid != nil {
			return
		}
		if err != nil {
			t.Fatalf("it compiles, but does not format: %v", err)
		}
		if twice := formatted(t, string(once)); twice != string(once) {
			t.Fatalf("once\n%s\ntwice\n%s", once, twice)
		}
		after, err := transform.Compile(compilertest.File(t, string(once)))
		if err != nil || strings.Count(explain.Outline(before), "\n") != strings.Count(explain.Outline(after), "\n") {
			t.Fatalf("it has other nodes as\n%s\n%v", once, err)
		}
	})
}

func TestConditionals(t *testing.T) {
	for code, want := range map[string]string{
		"a||b?c+1:d?`?`:s[e?1:2:3]": "a || b ? c+1 : d ? `?` : s[e ? 1 : 2:3]",
		"{a:b?c:d}":                 "{a: b ? c : d}",
		"a>1?{b:c}:[d.type?e:f]":    "a > 1 ? {b: c} : [d.type ? e : f]",
	} {
		want = "<template>\n  <box :class=\"" + want + "\" />\n</template>\n"
		if got := formatted(t, compilertest.Wrap(`<box :class="`+code+`" />`)); got != want || formatted(t, got) != want {
			t.Errorf("%s became\n%s\nand then\n%s", code, got, formatted(t, got))
		}
	}
}
