package app

import (
	"reflect"
	"strings"
	"testing"
)

// Otherwise every package that imports this one compiles the patcher again.
func TestNoFieldOrMethodOfAnAppLeadsToTheGenericRenderer(t *testing.T) {
	seen := map[reflect.Type]bool{}
	var visit func(at reflect.Type, path string)
	visit = func(at reflect.Type, path string) {
		if seen[at] {
			return
		}
		seen[at] = true
		if strings.HasPrefix(at.Name(), "Renderer[") {
			t.Errorf("%s is a %v", path, at)
			return
		}
		for method := range at.Methods() {
			visit(method.Type, path+"."+method.Name)
		}
		switch at.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Array, reflect.Map, reflect.Chan:
			visit(at.Elem(), path)
		case reflect.Struct:
			for field := range at.Fields() {
				visit(field.Type, path+"."+field.Name)
			}
		case reflect.Func:
			for in := range at.Ins() {
				visit(in, path+"(an argument)")
			}
			for out := range at.Outs() {
				visit(out, path+"()")
			}
		}
	}
	visit(reflect.TypeFor[*App](), "App")
}
