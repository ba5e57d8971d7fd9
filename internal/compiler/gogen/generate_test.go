package gogen_test

import (
	"fmt"
	"go/format"
	"go/types"
	"regexp"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

const statePath = expr.Module + "/internal/testkit/compilertest"

var loadImports = sync.OnceValues(func() (map[string]*types.Package, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes},
		append([]string{statePath, expr.Module + "/tui", expr.Module + "/widgets"}, expr.Implicit...)...)
	imports := map[string]*types.Package{}
	for _, p := range loaded {
		imports[p.PkgPath] = p.Types
	}
	return imports, err
})

// statePackage returns compilertest.State, which the templates are for, and its package.
func statePackage(t testing.TB) (*gogen.Package, *types.Named) {
	imports, err := loadImports()
	if err != nil {
		t.Fatal(err)
	}
	state := imports[statePath].Scope().Lookup("State").Type().(*types.Named)
	return &gogen.Package{Types: imports[statePath], Imports: imports}, state
}

func compile(text string) (*ir.Template, error) {
	file, err := source.Decode("state.tui", []byte(text))
	if err != nil {
		return nil, err
	}
	return transform.Compile(file)
}

func generate(t testing.TB, text string) ([]byte, error) {
	compiled, err := compile(text)
	if err != nil {
		return nil, err
	}
	pkg, state := statePackage(t)
	return pkg.Generate(compiled, state, "")
}

// check does what the language server does after an edit.
func check(t testing.TB, text string) {
	compiled, err := compile(text)
	if err == nil {
		pkg, state := statePackage(t)
		err = pkg.Check(compiled, state)
	}
	if err != nil {
		t.Fatal(err)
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

// busyLines has a class, a handler and a text on each line, and no two lines alike.
func busyLines(lines int) string {
	const line = `<text :class="{on: Count > %d}" @click="Count = %[1]d">Row %[1]d: {{ User.Label }}</text>` + "\n"
	var text strings.Builder
	for i := range lines {
		fmt.Fprintf(&text, line, i)
	}
	return compilertest.Wrap(text.String())
}

func BenchmarkCheck(b *testing.B) {
	statePackage(b)
	for name, text := range map[string]string{"sections": sample(1000), "busy": busyLines(1000)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				check(b, text)
			}
		})
	}
}

func BenchmarkCompile(b *testing.B) {
	statePackage(b)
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
				if _, err := generate(b, text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestTenTimesTheLinesCostTenTimesTheAllocations(t *testing.T) {
	cost := func(lines int) float64 {
		return testing.AllocsPerRun(1, func() {
			if _, err := generate(t, sample(lines)); err != nil {
				t.Fatal(err)
			}
		})
	}
	if small, large := cost(100), cost(1000); large > 11*small {
		t.Errorf("100 lines take %v allocations, and 1,000 take %v", small, large)
	}
}

func TestCheckingALineTakesFewAllocations(t *testing.T) {
	for _, c := range []struct {
		text string
		most float64
	}{{sample(1000), 90}, {busyLines(1000), 205}} {
		if each := testing.AllocsPerRun(1, func() { check(t, c.text) }) / 1000; each > c.most {
			t.Errorf("a line takes %v allocations, want at most %v, in %.100s", each, c.most, c.text)
		}
	}
}

// Each template has one name replaced, which mostly makes it wrong.
func TestCheckFindsWhatGenerateDoes(t *testing.T) {
	name := regexp.MustCompile(`\b(Title|Name|Count|Yes|Items|item)\b`)
	others := []string{
		"Count", "Title", "Nope", "nil", "300", "Name[0]", "(Count == '1')", "(Yes ? 1 : 2)", "func() int { return Count }",
	}
	faulty := 0
	for seed := range seeds.Count(t, 400) {
		text := compilertest.Random(seed)
		names := name.FindAllStringIndex(text, -1)
		if len(names) == 0 {
			continue
		}
		at := names[int(seed)%len(names)]
		compiled, err := compile(text[:at[0]] + others[int(seed)%len(others)] + text[at[1]:])
		if err != nil {
			continue
		}
		generating, state := statePackage(t)
		checking, _ := statePackage(t)
		_, err = generating.Generate(compiled, state, "")
		checkErr := checking.Check(compiled, state)
		if got, want := fmt.Sprint(checkErr, checking.Warnings), fmt.Sprint(err, generating.Warnings); got != want {
			t.Errorf("seed %d: got %s\nwant %s", seed, got, want)
		}
		if err != nil {
			faulty++
		}
	}
	if faulty == 0 {
		t.Error("no template had a fault")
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

func TestGofmtChangesNothing(t *testing.T) {
	texts := append([]string{sample(10)}, compilertest.Seeds...)
	for seed := range seeds.Count(t, 200) {
		texts = append(texts, compilertest.Random(seed))
	}
	for _, text := range texts {
		code, err := generate(t, text)
		if err != nil {
			t.Fatal(err)
		}
		checkFormat(t, code)
	}
}

func FuzzGenerate(f *testing.F) {
	for _, seed := range compilertest.Seeds {
		f.Add(seed)
	}
	f.Add(compilertest.Wrap(`{{ struct{ a, b int; c string }{} }}{{ (Count+1)*2 }}`))
	f.Add(compilertest.Wrap(`<box @click.stop @key="if Yes {} else if No { return }" />`))
	f.Add(compilertest.Wrap(`<box @click="a, b := 1, []Item{{ID: 1}}; if c := b[a]; c.On { User.ID += - -a }" />`))
	f.Add(compilertest.Wrap(`<Panel v-for="(v, k) in Scores" :[k]="*&v" ref="Extra">` +
		`<template #[k]>{{ Extra.(string)[1:] }}</template></Panel>`))
	f.Fuzz(func(t *testing.T, text string) {
		if code, err := generate(t, text); err == nil {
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
	lines := strings.Repeat(`<text :class="{on: Yes}" @click="Count++">{{ Title }}</text>`+"\n", 1100)
	for name, text := range map[string]string{
		"sections":   sample(1000),
		"lines":      compilertest.Wrap(lines),
		"a long row": compilertest.Wrap(`<box v-for="item in Items">` + lines + "</box>"),
		"nested":     compilertest.Wrap(nested(20)),
	} {
		code, err := generate(t, text)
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
