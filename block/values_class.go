package block

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/internal/reactive/same"
)

// When returns class if on is true, and otherwise nothing.
func When(on bool, class string) string {
	if on {
		return class
	}
	return ""
}

// Classes joins the class names that are not empty.
func (b *Builder) Classes(classes ...string) string { return b.separate(classes, " ") }

// Styles joins the inline styles that are not empty.
func (b *Builder) Styles(styles ...string) string { return b.separate(styles, "; ") }

func (b *Builder) separate(parts []string, separator string) string {
	var scratch [scratchSize]byte
	text := scratch[:0]
	for _, part := range parts {
		if part != "" && len(text) > 0 {
			text = append(text, separator...)
		}
		text = append(text, part...)
	}
	return b.remember(text)
}

// Declare returns the inline style that sets one property, or nothing if the
// value is empty. The value is of a type that [Builder.Join] takes.
func (b *Builder) Declare(property string, value any) string {
	var scratch, valueScratch [scratchSize]byte
	return b.remember(appendDeclaration(scratch[:0], property, mustAppend(valueScratch[:0], value)))
}

// appendDeclaration escapes whatever would let a value end its declaration and
// start another: data can then make a bad value, but cannot set other properties.
func appendDeclaration(to []byte, property string, value []byte) []byte {
	if len(value) == 0 {
		return to
	}
	to = append(append(to, property...), ": "...)
	for i, c := range value {
		if c == ';' || c == '{' || c == '}' || c == '\\' || c == '*' && i > 0 && value[i-1] == '/' {
			to = append(to, '\\')
		}
		to = append(to, c)
	}
	return to
}

// Class returns the class names in a value of :class: a string, a map from
// names to bools, or a list of such values. It panics on any other.
func Class(value any) string {
	return flatten(value, "class", " ", func(name string, member any) string {
		on := reflect.ValueOf(member)
		if on.Kind() != reflect.Bool {
			panic(fmt.Errorf("the class %s needs a bool, not %T", name, member))
		}
		return When(on.Bool(), name)
	})
}

// Style returns the inline style in a value of :style: a string, a map from
// properties to values, or a list of such values. It panics on any other.
func Style(value any) string {
	return flatten(value, "style", "; ", func(key string, member any) string {
		if strings.ContainsAny(key, ":;") {
			panic(fmt.Errorf("%q is not the name of a style property", key))
		}
		return string(appendDeclaration(nil, spelling.Property(key), []byte(Display(member))))
	})
}

func flatten(value any, what, separator string, entry func(key string, member any) string) (text string) {
	switch v := reflect.ValueOf(value); {
	case !v.IsValid():
	case v.Kind() == reflect.String:
		return v.String()
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		for i := range v.Len() {
			text = join(text, separator, flatten(v.Index(i).Interface(), what, separator, entry))
		}
	case v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
		for _, key := range same.SortedKeys(v) {
			text = join(text, separator, entry(key.String(), v.MapIndex(key).Interface()))
		}
	default:
		panic(fmt.Errorf("a %s is a string, a list or a map, not %T", what, value))
	}
	return text
}
