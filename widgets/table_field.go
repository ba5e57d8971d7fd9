package widgets

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
)

// fieldReader finds a column's value in an item of any shape.
type fieldReader[T any] struct {
	name  string
	index int // of the column

	structType reflect.Type // the last that was met
	path       []int        // of the field in it; nil if it has none
}

// followed returns what v points to or holds. Of nil that is the invalid value.
func followed(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// read returns the invalid value if the item has none for the column. The pointer spares a copy.
func (f *fieldReader[T]) read(item *T) reflect.Value {
	switch v := followed(reflect.ValueOf(item)); v.Kind() {
	case reflect.Struct:
		if f.find(v.Type()); f.path != nil {
			field, _ := v.FieldByIndexErr(f.path) // a nil embedded pointer leaves the cell blank
			return field
		}
	case reflect.Map:
		if key := v.Type().Key(); key.Kind() == reflect.String {
			value := v.MapIndex(reflect.ValueOf(f.name).Convert(key))
			if !value.IsValid() {
				value = v.MapIndex(reflect.ValueOf(strings.ToLower(f.name)).Convert(key))
			}
			return value
		}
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

func (f *fieldReader[T]) find(t reflect.Type) {
	if t == f.structType {
		return
	}
	f.structType, f.path = t, nil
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
	return f.path == nil
}

// columnsOf returns a column for each field, key or element of an item.
func columnsOf[T any](item T) (columns []Column[T]) {
	var titles []string
	switch v := followed(reflect.ValueOf(item)); v.Kind() {
	case reflect.Struct:
		for _, field := range reflect.VisibleFields(v.Type()) {
			if field.IsExported() && !field.Anonymous {
				titles = append(titles, field.Name)
			}
		}
	case reflect.Map:
		for _, key := range v.MapKeys() {
			titles = append(titles, fmt.Sprint(key))
		}
		slices.Sort(titles)
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			titles = append(titles, strconv.Itoa(i+1))
		}
	default:
		titles = []string{"Value"}
	}
	for _, title := range titles {
		columns = append(columns, Column[T]{Title: title})
	}
	return columns
}

func isNumber(v reflect.Value) bool {
	v = followed(v)
	return v.CanInt() || v.CanUint() || v.CanFloat()
}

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
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	}
	return fmt.Sprint(v.Interface())
}
