package inspector

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/tui"
)

// namer names a ref by the component field that holds it. Refs carry no name, which
// would cost every app, so it looks for the ref's address among the fields.
type namer struct {
	host  *app.App
	known map[*reactive.Signal]string
}

// The limits of one search.
const (
	maxHops   = 3 // pointers and slices followed
	maxVisits = 20_000
)

var (
	signalType   = reflect.TypeFor[reactive.Signal]()
	contextType  = reflect.TypeFor[tui.Context]()
	instanceType = reflect.TypeFor[block.Instance]()
	library      = strings.TrimSuffix(contextType.PkgPath(), "tui")
)

// name looks in the reader and the components around it. The one that holds the ref
// most directly is its owner; others were only handed a pointer.
func (n namer) name(signal *reactive.Signal, reader render) string {
	if name, ok := n.known[signal]; ok {
		return name
	}
	s := search{wanted: reflect.ValueOf(signal).Pointer()}
	if path, ok := s.in(reader.item, 1); ok {
		return "the item" + path
	}
	n.known[signal] = s.outwards(n.host, reader.instance)
	return n.known[signal]
}

type search struct {
	wanted uintptr
	visits int
}

func (s *search) outwards(host *app.App, reader *block.Instance) string {
	for hops := range maxHops + 1 {
		for i := reader; i != nil; i = i.Parent() {
			if s.within(reflect.ValueOf(i).Elem()) {
				return "props of <" + i.Name() + ">"
			}
			if i.Anonymous() {
				continue
			}
			if path, ok := s.in(reflect.Indirect(reflect.ValueOf(i.Component())), hops); ok {
				return i.Name() + path
			}
		}
	}
	switch {
	case s.within(reflect.ValueOf(host).Elem()):
		return "the screen's size"
	case s.within(reflect.ValueOf(host.Router).Elem()):
		return "the key bindings"
	}
	return "a ref in no component's field"
}

func (s *search) within(v reflect.Value) bool {
	return v.CanAddr() && v.UnsafeAddr() <= s.wanted && s.wanted < v.UnsafeAddr()+v.Type().Size()
}

// in returns the path from v to the signal, such as ".Store.Count".
func (s *search) in(v reflect.Value, hops int) (path string, ok bool) {
	s.visits++
	if s.visits > maxVisits || !v.IsValid() {
		return "", false
	}
	switch v.Kind() {
	case reflect.Struct:
		return s.inStruct(v, hops)
	case reflect.Interface:
		return s.in(v.Elem(), hops)
	case reflect.Pointer:
		if hops > 0 {
			return s.in(v.Elem(), hops-1)
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			hops--
		}
		for i := 0; hops >= 0 && i < min(v.Len(), maxVisits/10); i++ {
			if path, ok := s.in(v.Index(i), hops); ok {
				return fmt.Sprintf("[%d]%s", i, path), true
			}
		}
	}
	return "", false
}

func isRef(t reflect.Type) bool {
	name, _, _ := strings.Cut(t.Name(), "[")
	return t.PkgPath() == library+"tui" && (name == "Ref" || name == "Computed" || name == "ListRef")
}

func (s *search) inStruct(v reflect.Value, hops int) (path string, ok bool) {
	t := v.Type()
	switch from := t.PkgPath(); {
	case t == signalType || strings.HasPrefix(from, library+"internal/") || t == reflect.TypeFor[tui.Element]():
		return "", s.within(v) // what is inside is not the user's to name, nor safe to read
	case t == contextType || t == instanceType || from == library+"vnode" || from == "sync" || from == "sync/atomic":
		return "", false
	case isRef(t):
		return "", s.within(reflect.Indirect(v.Field(0)))
	}
	for f := range t.Fields() {
		if f.Type.PkgPath() == "sync" {
			hops = 0 // other goroutines may be writing its pointers
		}
	}
	for f, value := range v.Fields() {
		if f.Type.Kind() == reflect.Interface && hops == 0 {
			continue
		}
		if path, ok := s.in(value, hops); ok {
			return "." + f.Name + path, true
		}
	}
	return "", false
}
