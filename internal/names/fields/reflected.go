package fields

import "reflect"

// Reflected returns t as the rule sees it.
func Reflected(t reflect.Type) Type { return reflected{t} }

type reflected struct{ t reflect.Type }

func (r reflected) PkgPath() string { return r.t.PkgPath() }

func (r reflected) Fields() (declared []Declared) {
	if r.t.Kind() != reflect.Struct {
		return nil
	}
	for f := range r.t.Fields() {
		declared = append(declared, Declared{f.Name, f.Anonymous, reflected{f.Type}})
	}
	return declared
}

func (r reflected) ArrayElem() Type {
	if r.t.Kind() != reflect.Array {
		return nil
	}
	return reflected{r.t.Elem()}
}
