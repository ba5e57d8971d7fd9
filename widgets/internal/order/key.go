package order

import (
	"cmp"
	"encoding/binary"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

// Value is what a row is sorted by: a number, a time or a text. It is cheap to read and to compare with the last one.
type Value struct {
	isText    bool
	isNatural bool
	number    float64
	rest      int64 // tells apart what number has too few digits for
	text      string
}

// Text returns the value of a text. Letter case is ignored, and a text that is a number sorts as that number.
func Text(text string) Value { return Value{isText: true, text: text} }

// Natural returns v, with the runs of digits in a text compared as numbers: file9 comes before file10.
func (v Value) Natural() Value {
	v.isNatural = v.isText
	return v
}

// ValueOf returns the value of a number, a time or a string.
func ValueOf(v reflect.Value) (value Value, ok bool) {
	const inexact = 1<<11 - 1 // the bits of 64 that a float may not hold
	switch {
	case v.CanInt() && (v.Int() > 1<<53 || v.Int() < -1<<53):
		return Value{number: float64(v.Int() &^ inexact), rest: v.Int() & inexact}, true
	case v.CanInt():
		return Value{number: float64(v.Int())}, true
	case v.CanUint() && v.Uint() > 1<<53:
		return Value{number: float64(v.Uint() &^ inexact), rest: int64(v.Uint() & inexact)}, true
	case v.CanUint():
		return Value{number: float64(v.Uint())}, true
	case v.CanFloat():
		return Value{number: v.Float()}, true
	case v.Kind() == reflect.String:
		return Text(v.String()), true
	case v.Kind() == reflect.Struct:
		moment, ok := reflect.TypeAssert[time.Time](v)
		return Value{number: float64(moment.Unix()), rest: int64(moment.Nanosecond())}, ok
	}
	return value, false
}

// key is a value made ready for comparing. Numbers come before words.
type key struct {
	Value
	isWord bool
	lower  string
}

func keyOf(v Value) key {
	if !v.isText {
		return key{Value: v}
	}
	if v.isNatural {
		return key{Value: v, isWord: true, lower: naturalForm(find.Fold(v.text))}
	}
	if v.text != "" && strings.IndexByte("0123456789+-.", v.text[0]) >= 0 {
		if number, err := strconv.ParseFloat(v.text, 64); err == nil {
			v.number = number
			return key{Value: v}
		}
	}
	return key{Value: v, isWord: true, lower: strings.ToLower(v.text)}
}

// naturalForm puts its length before each run of digits, so that comparing bytes compares numbers of any size.
func naturalForm(text string) string {
	const digits = "0123456789"
	form := make([]byte, 0, len(text)+8)
	for {
		start := strings.IndexAny(text, digits)
		if start < 0 {
			return string(append(form, text...))
		}
		rest := strings.TrimLeft(text[start:], digits)
		number := strings.TrimLeft(text[start:len(text)-len(rest)], "0")
		form = append(append(form, text[:start]...), '0') // among other characters, a number sorts as a digit does
		form = binary.BigEndian.AppendUint32(form, uint32(len(number)))
		form, text = append(form, number...), rest
	}
}

// holds reports whether the key was made from v.
func (k *key) holds(v Value) bool {
	if v.isText {
		return k.isText && k.text == v.text
	}
	return k.Value == v
}

func (k *key) compare(other *key) int {
	switch {
	case k.isWord && other.isWord:
		return strings.Compare(k.lower, other.lower)
	case k.isWord:
		return 1
	case other.isWord:
		return -1
	}
	return cmp.Or(cmp.Compare(k.number, other.number), cmp.Compare(k.rest, other.rest))
}
