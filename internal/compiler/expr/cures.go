package expr

import (
	"cmp"
	"reflect"
	"strings"
	"unicode"
)

// ConditionCure suggests the comparison that makes a bool of a value of the given kind.
func ConditionCure(value string, kind reflect.Kind) string {
	switch {
	case kind == reflect.String:
		return "write " + value + " != ``"
	case kind >= reflect.Int && kind <= reflect.Float64:
		return "write " + value + " != 0"
	case kind == reflect.Slice || kind == reflect.Map:
		return "write len(" + value + ") > 0"
	case kind == reflect.Struct || kind == reflect.Array:
		return ""
	}
	return "write " + value + " != nil"
}

// CopyCure is for an assignment to a loop's or a slot's variable, or to a part of one.
const CopyCure = "assign through the list, as in Items[i].Done, or make the field a ref"

// BranchesCure is for a conditional whose branches have no type in common.
func BranchesCure(oneIsRune bool) string {
	if oneIsRune {
		return StringCure
	}
	return "convert one of them, as with fmt.Sprint or float64"
}

// StringCure is for a character in single quotes where a string was meant.
const StringCure = "a Go string takes `backquotes` or double quotes"

// NameCure says what to write in place of one of JavaScript's names, or returns nothing.
func NameCure(name string) string {
	switch name {
	case "null", "undefined":
		return "did you mean nil?"
	case "this", "props":
		return "write a field's name alone, without " + name + "."
	case "String":
		return "write fmt.Sprint(x)"
	case "Number", "parseInt", "parseFloat":
		return "for a text field, write v-model.number; otherwise use strconv in a method"
	case "Math":
		return `min and max need no package; for the rest, put "math" in <import>`
	}
	return ""
}

// MemberCure says what to write in place of a member that JavaScript's values have.
func MemberCure(owner, name, otherwise string) string {
	switch name {
	case "length":
		return "write len(" + owner + ")"
	case "push":
		return "write " + owner + " = append(" + owner + ", …)"
	case "toUpperCase":
		return "write strings.ToUpper(" + owner + ")"
	case "toLowerCase":
		return "write strings.ToLower(" + owner + ")"
	case "trim":
		return "write strings.TrimSpace(" + owner + ")"
	case "join":
		return "write strings.Join(" + owner + ", `, `)"
	case "toString":
		return "write fmt.Sprint(" + owner + ")"
	case "toFixed":
		return "write fmt.Sprintf(`%.2f`, " + owner + ")"
	case "value":
		return cmp.Or(otherwise, "a ref unwraps itself: write "+owner)
	}
	return otherwise
}

// dollarCure says what to write in place of the name, such as $emit, that code starts with.
func dollarCure(code string) (name, cure string) {
	name = code
	if end := strings.IndexFunc(code[1:], func(r rune) bool { return !unicode.IsLetter(r) }); end >= 0 {
		name = code[:1+end]
	}
	switch name {
	case "$emit":
		return name, "an event is a func field: declare OnPick func(string), and write OnPick(value)"
	case "$refs":
		return name, `ref="Field" fills a field: write its name`
	case "$slots":
		return name, "a slot is a field: write Header != nil"
	case "$props", "$data":
		return name, "write a field's name alone"
	case "$attrs":
		return name, "class, style and what has no field go to the root by themselves"
	case "$index":
		return name, `name it in the loop: v-for="(item, i) in Items"`
	}
	return name, "a template has its struct's fields and methods, and $event in a handler"
}
