package eval_test

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
	"github.com/blocktui/blocktui/tui"
)

type Point struct{ X, Y int }

func (p Point) Sum() int { return p.X + p.Y }

type data struct {
	Point
	N, Zero int
	Small   int8
	Byte    uint8
	F       float32
	S       string
	D       time.Duration
	Any     any
	Nil     *Point
	List    []int
	Table   map[string]int
	Count   tui.Ref[int]
	At      tui.Ref[Point]
	Points  tui.Ref[[]Point]
	Twice   *tui.Computed[int]
	hidden  int
}

func newData() *data {
	d := &data{
		Point: Point{1, 2}, N: -7, Small: 100, Byte: 200, F: 0.1, S: "añb", D: 1500 * time.Millisecond,
		Any: 3, List: []int{4, 5, 6}, Table: map[string]int{"a": 1}, hidden: 1,
	}
	d.Count.Set(2)
	d.Points.Set([]Point{{1, 1}})
	d.Twice = tui.NewComputed(nil, func() int { return 2 * d.Count.Get() })
	return d
}

func (*data) Apply(f func(int) int) int  { return f(10) }
func (*data) Peek(ref *tui.Ref[int]) int { return ref.Get() }
func (*data) Boom() int                  { panic("boom") }

func object() map[string]any {
	return map[string]any{"n": 7.0, "half": 0.5, "none": nil, "user": map[string]any{"name": "Al"}, "list": []any{"a", "b"}}
}

func env(t *testing.T, code string, on any) (eval.Env, syntax.Fragment) {
	names := eval.Package{"Point2": reflect.TypeFor[Point]()}
	world := &eval.World{File: compilertest.File(t, code), Data: reflect.ValueOf(on), Names: names}
	return eval.Env{World: world}, syntax.Fragment{Text: world.File.Text}
}

func value(t *testing.T, code string, on any) (result any, err error) {
	e, fragment := env(t, code, on)
	err = source.Catch(func() { result = e.Any(expr.ParseBinding(e.File, fragment)) })
	return result, err
}

func handle(t *testing.T, code string, on any) (changes int, err error) {
	e, fragment := env(t, code, on)
	e.Changed = func() { changes++ }
	e = e.With("row", reflect.ValueOf(Point{}))
	err = source.Catch(func() {
		e.Handle(expr.ParseHandler(e.File, fragment), reflect.TypeFor[func(int)](), []reflect.Value{reflect.ValueOf(9)})
	})
	return changes, err
}

// Each value is what Go's own compiler makes of the same expression.
func TestExpressionsMeanWhatTheyDoInGo(t *testing.T) {
	d := newData()
	for code, want := range map[string]any{
		"7 / 2": 7 / 2, "7 / 2.0": 7 / 2.0, "1 << 62 >> 60": 1 << 62 >> 60, "'a' + 1": 'a' + 1, `"a" < "b"`: "a" < "b",
		"N / 2": d.N / 2, "N % 3": d.N % 3, "N >> 1": d.N >> 1, "^N &^ 2": ^d.N &^ 2, "- -N": d.N, "N * 2.0": d.N * 2.0,
		"Small + Small": d.Small + d.Small, "Byte << 1": d.Byte << 1, "-Byte": -d.Byte, "F * 3": d.F * 3, "F / 0.5": d.F / 0.5,
		"float64(N) / 2": float64(d.N) / 2, "int(F * 25)": int(d.F * 25), "string(rune(97))": "a", "[]byte(S)[1]": []byte(d.S)[1],
		"S[1]": d.S[1], "S[:1] + `z`": d.S[:1] + `z`, "len(S)": len(d.S), "List[1:][0]": d.List[1:][0], "Table[`b`]": d.Table["b"],
		"X + Sum()": d.X + d.Sum(), "Point == Point2{1, 2}": d.Point == Point{1, 2}, "Nil == nil": d.Nil == nil,
		"Any == 3": d.Any == 3, "Any == 3.0": d.Any == 3.0, "Any != nil": d.Any != nil, "Any.(int)": d.Any.(int),
		"Nil != nil && Nil.X > 0": false, "min(N, 2, X)": min(d.N, 2, d.X), "max(1, 2.5)": max(1, 2.5), "max(F, 1)": max(d.F, 1),
		"D.Round(time.Second) * 2": d.D.Round(time.Second) * 2, "time.Duration(N) * time.Minute": time.Duration(d.N) * time.Minute,
		`fmt.Sprintf("%03d %v", X, nil)`: fmt.Sprintf("%03d %v", d.X, nil), "strings.Repeat(S, Y)": strings.Repeat(d.S, d.Y),
		"append(List[:1:1], List...)": []int{4, 4, 5, 6}, "map[string][]int{`a`: {1}}": map[string][]int{"a": {1}},
		"Apply(func(n int) int { if m := n + X; m > 5 { return m }; return 0 })": 11,
		"Count + Twice": 6, "Count.Get()": 2, "Peek(Count)": 2, "Points[0].Sum()": 2,
		"fmt.Sprint(strconv.Atoi(`5`))": "5 <nil>", "fmt.Sprint(len(S))": "4", "string(append([]byte(`a`), S...))": "a" + d.S,
		"Nil != nil ? Nil.X : 4": 4, "N < 0 ? 1 : F": float32(1), "N < 0 ? 1 : 2.5": 1.0, "N < 0 ? nil : List": []int(nil),
		"N < 0 ? 1 : time.Since(time.Now())": time.Duration(1), "(N < 0 ? 1 : Points[9].X*2) / 2": 0, "N < 0 ? Count : Boom()": 2,
		"Point2.Sum(Point)": 3, "(*Point2).Sum(&Point)": 3, "time.Duration.String(D)": "1.5s", "fmt.Stringer.String(D)": "1.5s",
		"[N, {a: nil}]": []any{-7, map[string]any{"a": nil}},
	} {
		if got, err := value(t, code, d); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %#v (%v), want %#v", code, got, err, want)
		}
	}
}

func TestAWholeNumberInJSONCanBeAnInteger(t *testing.T) {
	for code, want := range map[string]any{
		"n / 2": 3.5, "n % 2": 1.0, "n == 7": true, "len(list) < n": true, "list[n-6]": "b", "strings.Repeat(user.name, n-5)": "AlAl",
		"strings.Join(list, `,`)": "a,b", "none == nil": true, "user[`name`]": "Al",
		"len(none)": 0, "n * time.Second": 7 * time.Second,
	} {
		if got, err := value(t, code, object()); err != nil || got != want {
			t.Errorf("%s: got %#v (%v), want %#v", code, got, err, want)
		}
	}
}

func TestAKeyOfJSONCanBeAKeywordOfGo(t *testing.T) {
	on := map[string]any{"type": "a", "default": 2.0, "item": map[string]any{"type": "b", "map": "c", "if": "d"}}
	if _, err := handle(t, "if default > 1 {\nitem.if += type\ndefault++ }", on); err != nil {
		t.Fatal(err)
	}
	for code, want := range map[string]any{
		"type": "a", "type + item.type + item.map + item.if": "abcda", "default": 3.0, "map[string]int{`b`: 1}[item.type]": 1,
	} {
		if got, err := value(t, code, on); err != nil || got != want {
			t.Errorf("%s: got %#v (%v), want %#v", code, got, err, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for _, group := range []struct {
		on            any
		needsCompiler bool
		cases         map[string]string
	}{
		{newData(), false, map[string]string{
			"N ‸+ F": "mismatched types int and float32", "N / ‸Zero": "division by zero", "Small ‸+ 300": "mismatched",
			"List[‸3]": "index 3 is out of range", "S‸[2:1]": "out of range",
			"Nil.‸X": "Nil is nil", "!‸N": "must be a bool … N != 0",
			"At.‸Summ": "did you mean Sum?", "‸Boom()": "Boom panicked: boom", "Sum(1‸)": "wrong number of arguments",
			"List ‸== List": "not defined", "‸N()": "cannot call",
			"‸strconv.Atoi(S)": "gives 2 values", "int(‸2.5)": "does not fit int",
			"List.‸length": "write len(List)", "‸Any.(string)": "Any is int, not string", "S ‸== 'a'": "backquotes",
		}},
		{newData(), true, map[string]string{
			"‸hidden": "not exported", "‸Cuont": "did you mean Count?", "‸helper(N)": "registered names",
			"time.‸Sleep": "knows no time.Sleep", "‸Other{}": "knows no type Other", "‸<-Any": "channel",
			"‸make([]int, 1)": "the interpreter cannot run make",
		}},
		{object(), false, map[string]string{
			"‸lsit": "the data has no key lsit (did you mean list?)", "user.‸nmae": "user has no key nmae (did you mean name?)",
			"user[‸`age`]": "no key age", "none.‸a": "none is nil",
			"list[‸half]": "cannot use half", "user.name ‸+ n": "mismatched",
		}},
	} {
		for marked, want := range group.cases {
			_, err := value(t, compilertest.Unmarked(marked), group.on)
			compilertest.Fault(t, marked, err, want)
			if errors.Is(err, eval.ErrNeedsCompiler) != group.needsCompiler {
				t.Errorf("%s: needs the compiler: %v", marked, !group.needsCompiler)
			}
		}
	}
}

func TestHandlersAssign(t *testing.T) {
	for _, c := range []struct{ code, want string }{
		{"Count++; Count *= $event", "27 {0 0} [{1 1}] -7 map[a:1], 0 redraws"},
		{"At.X = 4; Points[0].Y--", "2 {4 0} [{1 0}] -7 map[a:1], 0 redraws"},
		{"Count, N = N, Count", "-7 {0 0} [{1 1}] 2 map[a:1], 1 redraws"},
		{"Table[`b`] += 2; delete(Table, `a`)", "2 {0 0} [{1 1}] -7 map[b:2], 2 redraws"},
		{"n, err := strconv.Atoi(`5`); n++; if err == nil { Count = n }", "6 {0 0} [{1 1}] -7 map[a:1], 0 redraws"},
		{"clear(Table); clear(Points[:1])", "2 {0 0} [{0 0}] -7 map[], 1 redraws"},
		{"copy(Points, []Point2{{3, 4}, {5, 6}})", "2 {0 0} [{3 4}] -7 map[a:1], 0 redraws"},
		{
			"if n, ok := Table[`a`]; ok { Count = n }; if n, ok := Table[`b`]; !ok { N = n }",
			"1 {0 0} [{1 1}] 0 map[a:1], 1 redraws",
		},
		{
			"if n, ok := Any.(int); ok { Count = n }; if s, ok := Any.(string); !ok { N = len(s) }",
			"3 {0 0} [{1 1}] 0 map[a:1], 1 redraws",
		},
		{"Count.Set", "9 {0 0} [{1 1}] -7 map[a:1], 0 redraws"},
		{"func() { Points = nil }", "2 {0 0} [] -7 map[a:1], 0 redraws"},
	} {
		code, want := c.code, c.want
		d := newData()
		changes, err := handle(t, code, d)
		got := fmt.Sprintf("%v %v %v %v %v, %d redraws", d.Count.Get(), d.At.Get(), d.Points.Get(), d.N, d.Table, changes)
		if err != nil || got != want {
			t.Errorf("%s: got %s (%v), want %s", code, got, err, want)
		}
	}
	for marked, want := range map[string]string{
		"‸Twice = 1": "is computed", "‸row.X++": "is a copy", "Count = ‸S": "cannot use S", "‸N == 1": "does nothing",
		"‸N": "a handler is a function or a statement", "‸Sum() = 1": "cannot assign",
		"‸strings.Repeat": "the event needs a func(int)",
	} {
		_, err := handle(t, compilertest.Unmarked(marked), newData())
		compilertest.Fault(t, marked, err, want)
	}
}

func FuzzEvaluate(f *testing.F) {
	for _, seed := range []string{
		"N<<Byte + int(F)*-Count", "append(List[1:2:3], len(S))[0]",
		"Points[0].X, Table[S] = max(N, 1), At.Y", "user.name[:n] == list[0] || none != nil",
		"Apply(func(a int) int { return a })", "*&Point2{X: 1} == Any.(Point2)", "if a := []any{1i, 'a'}; a[0] != Nil { n++ }",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, code string) {
		if file, err := source.Decode("", []byte(code)); err != nil || strings.Contains(file.Text, "Repeat") {
			return
		}
		// Each may fail, but only with a position.
		for _, on := range []any{newData(), object()} {
			_, _ = value(t, code, on)
			_, _ = handle(t, code, on)
		}
	})
}

func TestBranchesOfTwoTypesAreAnErrorWhicheverRuns(t *testing.T) {
	for _, marked := range []string{
		"N < 0 ‸? N : S", "N > 0 ‸? N : S", "N < 0 ‸? 1 : `a`", "N < 0 ‸? S : nil", "N < 0 ‸? Count : F",
	} {
		_, err := value(t, compilertest.Unmarked(marked), newData())
		compilertest.Fault(t, marked, err, "the branches of ?: have mismatched types")
	}
	if got, err := value(t, "n > 0 ? n : `none`", object()); got != 7.0 {
		t.Errorf("on JSON: got %v (%v)", got, err)
	}
}

func TestABranchRunsOnceWhateverTheOtherHolds(t *testing.T) {
	for _, other := range []string{"false", "`text`", "List[:1]"} {
		calls := 0
		data := map[string]any{"List": []int{1}, "next": func() int { calls++; return calls }}
		got, err := value(t, "fmt.Sprint(true ? next() == 1 : "+other+")", data)
		if got != "true" || calls != 1 {
			t.Errorf("beside %s: got %v, %v, after %d calls", other, got, err, calls)
		}
	}
}
