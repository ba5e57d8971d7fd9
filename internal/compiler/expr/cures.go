package expr

import "reflect"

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
