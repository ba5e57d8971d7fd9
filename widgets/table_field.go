package widgets

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/blocktui/blocktui/block"
)

// fieldReader finds a column's value in an item of any shape.
type fieldReader[T any] struct {
	name  string
	index int // of the column

	structType reflect.Type // the last that was met
	path       []int        // of the field in it; nil if it has none
	opaque     bool
}

// followed returns what v points to or holds. Of nil that is the invalid value.
func followed(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// read returns the invalid value if the item has none for the column. The pointer spares a copy.
func (f *fieldReader[T]) read(item *T) reflect.Value { return unwrapped(f.readWrapped(item)) }

// readWrapped leaves a ref as it is.
func (f *fieldReader[T]) readWrapped(item *T) reflect.Value {
	switch v := followed(reflect.ValueOf(item)); v.Kind() {
	case reflect.Struct:
		if f.find(v.Type()); f.path != nil {
			field, _ := v.FieldByIndexErr(f.path) // a nil embedded pointer leaves the cell blank
			return field
		}
		if f.opaque && f.index == 0 {
			return v
		}
	case reflect.Map:
		return f.readMap(v)
	case reflect.Slice, reflect.Array:
		if f.index < v.Len() {
			return v.Index(f.index)
		}
	default:
		if f.index == 0 {
			return v
		}
	}
	return reflect.Value{}
}

func (f *fieldReader[T]) readMap(v reflect.Value) reflect.Value {
	if key := v.Type().Key(); key.Kind() == reflect.String {
		value := v.MapIndex(reflect.ValueOf(f.name).Convert(key))
		if !value.IsValid() {
			value = v.MapIndex(reflect.ValueOf(strings.ToLower(f.name)).Convert(key))
		}
		return value
	}
	for entry := v.MapRange(); entry.Next(); {
		key, value := entry.Key(), entry.Value()
		if fmt.Sprint(key) == f.name {
			return value
		}
	}
	return reflect.Value{}
}

func (f *fieldReader[T]) find(t reflect.Type) {
	if t == f.structType {
		return
	}
	f.structType, f.path, f.opaque = t, nil, isOpaque(t)
	for _, field := range reflect.VisibleFields(t) {
		if field.IsExported() && (field.Name == f.name || f.path == nil && strings.EqualFold(field.Name, f.name)) {
			f.path = field.Index
		}
	}
}

func (f *fieldReader[T]) missingFrom(item *T) bool {
	v := followed(reflect.ValueOf(item))
	if v.Kind() != reflect.Struct {
		return false
	}
	f.find(v.Type())
	return f.path == nil && (!f.opaque || f.index > 0)
}

// columnsOf returns a column for each field, key or element that the items have.
func columnsOf[T any](items *rowItems[T]) (columns []Column[T]) {
	for _, title := range titlesOf(items) {
		columns = append(columns, Column[T]{Title: title})
	}
	return columns
}

// titlesOf looks beyond the first item, as records from JSON or CSV may leave values out.
func titlesOf[T any](items *rowItems[T]) (titles []string) {
	keys, elements := map[string]bool{}, 0
	for i := range sampleOf(items.len()) {
		switch v := followed(reflect.ValueOf(items.pointer(i))); {
		case v.Kind() == reflect.Map:
			for _, key := range v.MapKeys() {
				keys[fmt.Sprint(key)] = true
			}
		case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
			elements = max(elements, v.Len())
		case !v.IsValid() || len(keys)+elements > 0:
		case v.Kind() != reflect.Struct || isOpaque(v.Type()):
			return []string{"Value"}
		default:
			titles = exportedFields(v.Type())
			if titles == nil {
				panic(fmt.Errorf("table: %v has no exported fields: export some, or set Columns with Text", v.Type()))
			}
			return titles
		}
	}
	if len(keys) > 0 {
		return slices.Sorted(maps.Keys(keys))
	}
	for i := range elements {
		titles = append(titles, strconv.Itoa(i+1))
	}
	return titles
}

func exportedFields(t reflect.Type) (names []string) {
	for _, field := range reflect.VisibleFields(t) {
		if field.IsExported() && !field.Anonymous {
			names = append(names, field.Name)
		}
	}
	return names
}

// isOpaque reports whether a struct is one value, as a time, an IP address or a ref is.
func isOpaque(t reflect.Type) bool {
	return isRef(t) || t.Implements(reflect.TypeFor[fmt.Stringer]()) && exportedFields(t) == nil
}

func isNumber(v reflect.Value) bool { return v.CanInt() || v.CanUint() || v.CanFloat() }

func printField(field reflect.Value) string {
	v := followed(field)
	if !v.IsValid() {
		return ""
	}
	if field.Kind() == reflect.Interface {
		field = field.Elem()
	}
	switch {
	case field.NumMethod() > 0:
		if moment, ok := v.Interface().(time.Time); ok {
			return moment.Format(time.DateTime)
		}
		return fmt.Sprint(field.Interface())
	case v.Kind() == reflect.String:
		return v.String()
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	}
	return block.Display(v.Interface())
}
