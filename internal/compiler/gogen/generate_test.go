package gogen_test

import (
	"flag"
	"fmt"
	"go/format"
	"go/types"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

// generator loads types once, and returns what generates a template for compilertest.State.
func generator(t testing.TB) func(text string) ([]byte, error) {
	const statePath = expr.Module + "/internal/testkit/compilertest"
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes},
		append([]string{statePath, expr.Module + "/tui", expr.Module + "/widgets"}, expr.Implicit...)...)
	if err != nil {
		t.Fatal(err)
	}
	imports := map[string]*types.Package{}
	for _, p := range loaded {
		imports[p.PkgPath] = p.Types
	}
	state := imports[statePath].Scope().Lookup("State").Type().(*types.Named)
	return func(text string) ([]byte, error) {
		file, err := source.Decode("state.tui", []byte(text))
		if err != nil {
			return nil, err
		}
		compiled, err := transform.Compile(file)
		if err != nil {
			return nil, err
		}
		return (&gogen.Package{Types: imports[statePath], Imports: imports}).Generate(compiled, state, "")
	}
}

// section is ten lines of a typical template. Its number keeps it from sharing hoists with the others.
const section = `<box class="card">
  <text class="title">Section %d</text>
  <text :class="{on: Yes}">{{ Title }} has {{ len(Items) }} rows</text>
  <box v-for="item in Items" :key="item.ID" class="row">
    <text v-if="item.On">{{ item.Label }}</text>
    <text v-else style="color: red">off</text>
  </box>
  <Input v-model="Name" placeholder="Name" />
  <Button @press="Count++">Add one</Button>
</box>
`

func sample(lines int) string {
	var text strings.Builder
	for i := range lines / 10 {
		fmt.Fprintf(&text, section, i)
	}
	return compilertest.Wrap(text.String())
}

func BenchmarkCompile(b *testing.B) {
	generate := generator(b)
	for _, lines := range []int{1000, 10_000} {
		text := sample(lines)
		b.Run(fmt.Sprint("transform/lines=", lines), func(b *testing.B) {
			for b.Loop() {
				if _, err := transform.Compile(compilertest.File(b, text)); err != nil {
					b.Fatal(err)
				}
			}
		})
		b.Run(fmt.Sprint("generate/lines=", lines), func(b *testing.B) {
			for b.Loop() {
				if _, err := generate(text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestTenTimesTheLinesCostTenTimesTheAllocations(t *testing.T) {
	generate := generator(t)
	cost := func(lines int) float64 {
		return testing.AllocsPerRun(1, func() {
			if _, err := generate(sample(lines)); err != nil {
				t.Fatal(err)
			}
		})
	}
	if small, large := cost(100), cost(1000); large > 11*small {
		t.Errorf("100 lines take %v allocations, and 1,000 take %v", small, large)
	}
}

func checkFormat(t *testing.T, code []byte) {
	t.Helper()
	formatted, err := format.Source(code)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(string(formatted), "\n")
	for i, line := range strings.Split(string(code), "\n") {
		if line != want[i] {
			t.Fatalf("gofmt changes line %d from\n%s\nto\n%s", i+1, line, want[i])
		}
	}
}

var count = flag.Uint64("templates", 60, "how many random templates to generate")

func TestGofmtChangesNothing(t *testing.T) {
	generate := generator(t)
	texts := append([]string{sample(10)}, compilertest.Seeds...)
	for seed := range *count {
		texts = append(texts, compilertest.Random(seed))
	}
	for _, text := range texts {
		code, err := generate(text)
		if err != nil {
			t.Fatal(err)
		}
		checkFormat(t, code)
	}
}

func FuzzGenerate(f *testing.F) {
	generate := generator(f)
	for _, seed := range compilertest.Seeds {
		f.Add(seed)
	}
	f.Add(compilertest.Wrap(`{{ struct{ a, b int; c string }{} }}<box @click.stop @key="if Yes {} else if No { return }" />{{ (Count+1)*2 }}`))
	f.Add(compilertest.Wrap(`<box @click="a, b := 1, []Item{{ID: 1}}; if c := b[a]; c.On { User.ID += - -a }" />`))
	f.Add(compilertest.Wrap(`<Panel v-for="(v, k) in Scores" :[k]="*&v" ref="Extra"><template #[k]>{{ Extra.(string)[1:] }}</template></Panel>`))
	f.Fuzz(func(t *testing.T, text string) {
		if code, err := generate(text); err == nil {
			checkFormat(t, code)
		} else if strings.Contains(err.Error(), "the generated code does not parse") {
			t.Error(err)
		}
	})
}

// nested returns depth levels of each thing that can hold others.
func nested(depth int) string {
	const level = `<box v-for="item in Items" :key="item.ID"><box v-if="item.On" @click="Count = item.ID">` +
		`<text class="a">{{ Title }} and {{ Name }} and {{ item.Label }} and {{ Tone }} and {{ Count }}</text>`
	static := strings.Repeat("<box>", depth) + strings.Repeat("many words ", 60) + strings.Repeat("</box>", depth)
	slots := strings.Repeat(`<Panel :name="Name"><Each :items="Items" v-slot="{item}">{{ item.Label }}`, depth) +
		strings.Repeat("</Each></Panel>", depth)
	return strings.Repeat(level, depth) + static + strings.Repeat("</box></box>", depth) + slots
}

func TestNoFunctionIsLongAndNoLineWideOrDeep(t *testing.T) {
	generate := generator(t)
	lines := strings.Repeat(`<text :class="{on: Yes}" @click="Count++">{{ Title }}</text>`+"\n", 1100)
	for name, text := range map[string]string{
		"sections":   sample(1000),
		"lines":      compilertest.Wrap(lines),
		"a long row": compilertest.Wrap(`<box v-for="item in Items">` + lines + "</box>"),
		"nested":     compilertest.Wrap(nested(20)),
	} {
		code, err := generate(text)
		if err != nil {
			t.Fatal(err)
		}
		checkFormat(t, code)
		var widest, deepest, longest, length int
		for line := range strings.Lines(string(code)) {
			depth := len(line) - len(strings.TrimLeft(line, "\t"))
			widest, deepest = max(widest, len(line)+3*depth), max(deepest, depth)
			switch {
			case strings.HasPrefix(line, "func "):
				length = 1
			case depth > 0 && length > 0:
				length++
				longest = max(longest, length)
			case line == "}\n":
				length = 0
			}
		}
		if widest > 140 || deepest > 6 || longest > 80 {
			t.Errorf("%s: a line of %d columns, an indent of %d, and a function of %d lines", name, widest, deepest, longest)
		}
	}
}
