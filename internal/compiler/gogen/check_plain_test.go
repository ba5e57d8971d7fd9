package gogen

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

const declarations = `package p

type (
	Name  string
	Flag  bool
	Box[T any] struct{ Held T }
	Inner struct{ N int; Next *Inner }
	Shape interface{ Area() float64 }
	Page  struct{ Inner; *Box[string]; Bad Missing; Hook func(int8) }
)

func (b *Box[T]) Get() T        { return b.Held }
func (Inner) Copy() Inner       { return Inner{} }
func (*Inner) Reset()           {}
func (Inner) Both() (int, bool) { return 0, false }
func (Inner) All(...int) int    { return 0 }

var (
	page Page; box Box[int]; shape Shape; shapes *Shape; anything any
	i int; i8 int8; u uint; u16 uint16; f float32; z complex128; s string; name Name; yes bool; flag Flag
	list []int; array [2]int; table map[string]int
	takeName func(Name) Flag; takeAny func(any) int; takeFlag func(Flag); takeByte func(byte) byte; takeFloat func(float64) int
)
`

var (
	plainOperands = strings.Fields(`page box shape shapes anything i i8 u u16 f z s name yes flag list array table
		page.Bad page.Copy() page.Copy().Next page.Reset() (i<1) (1)
		0 127 128 70000 999999999 0xfffffff 9999999999 1.5 'a' "a" nil true`)
	plainForms = strings.Fields(`%s !%s -%s len(%s) %s.N %s.Held %s.Next.N %s.Get %s.Get() %s.Area() %s.Reset() %s.Both() %s.Nope
		page.All(%s) page.Hook(%s) takeName(%s) takeAny(%s) takeFlag(%s) takeByte(%s) takeFloat(%s) takeAny(%s...) %s() takeAny(1,%s)`)
)

func TestWhatIsPlainlyRightIsWhatGoTypesFinds(t *testing.T) {
	files := token.NewFileSet()
	code, err := parser.ParseFile(files, "p.go", declarations, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, _ := (&types.Config{Error: func(error) {}}).Check("p", files, []*ast.File{code}, nil) // Missing is missing on purpose
	file, err := source.Decode("page.tui", nil)
	if err != nil {
		t.Fatal(err)
	}
	g := (&Package{Types: pkg}).newGenerator(&ir.Template{File: file}, pkg.Scope().Lookup("Page").Type().(*types.Named))

	accepted := 0
	for _, text := range plainExpressions() {
		x, err := parser.ParseExpr(text)
		if err != nil {
			continue // such as 0.N
		}
		plain, ok := g.checkPlain(x)
		if !ok {
			continue
		}
		accepted++
		var full operand
		if err := source.Catch(func() { full = g.checkFully(x) }); err != nil || !sameOperand(plain, full) {
			t.Errorf("%s is taken for %+v, and go/types finds %+v, %v", text, plain, full, err)
		}
	}
	if accepted < 500 {
		t.Errorf("only %d expressions were plain", accepted)
	}
}

func plainExpressions() (all []string) {
	for _, left := range plainOperands {
		for _, form := range plainForms {
			all = append(all, fmt.Sprintf(form, left))
		}
		for _, right := range plainOperands {
			for op := range strings.FieldsSeq("== != < >= + - * / % << & && ||") {
				all = append(all, left+op+right)
			}
		}
	}
	return all
}

func sameOperand(a, b operand) bool {
	sameValue := a.Value == nil && b.Value == nil || a.Value != nil && b.Value != nil && constant.Compare(a.Value, token.EQL, b.Value)
	sameType := types.Identical(a.Type, b.Type)
	a.Type, a.Value, b.Type, b.Value = nil, nil, nil, nil
	return sameType && sameValue && a == b
}
