package block

import (
	"fmt"
	"hash/fnv"
	"reflect"
	"strconv"
)

// Display returns a value as {{ }} shows it: as [fmt.Sprint] does, except that
// nil is nothing and a float has no exponent unless it is a tiny fraction.
func Display(value any) string {
	if text, ok := value.(string); ok {
		return text
	}
	if text, ok := appendBasic(nil, value); ok {
		return string(text)
	}
	v := reflect.ValueOf(value)
	switch v.Kind() {
	case reflect.Pointer, reflect.Func, reflect.Chan:
		if v.IsNil() {
			return ""
		}
	}
	switch value.(type) {
	case fmt.Formatter, error, fmt.Stringer:
	default:
		if v.CanFloat() {
			return string(appendFloat(nil, v.Float(), v.Type().Bits()))
		}
		// Go prints the address of an optional value, which tells a user nothing.
		if v.Kind() == reflect.Pointer && (v.Elem().Kind() <= reflect.Complex128 || v.Elem().Kind() == reflect.String) {
			return Display(v.Elem().Interface())
		}
	}
	return fmt.Sprint(value)
}

// Optional is [Display] for a data- prop, which is absent while its value is nil or a nil pointer.
func Optional(value any) any {
	if v := reflect.ValueOf(value); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil
	}
	return Display(value)
}

// appendBasic calls nothing that would make value escape to the heap.
func appendBasic(to []byte, value any) (_ []byte, ok bool) {
	switch v := value.(type) {
	case nil:
		return to, true
	case string:
		return append(to, v...), true
	case bool:
		return strconv.AppendBool(to, v), true
	case float32:
		return appendFloat(to, float64(v), 32), true
	case float64:
		return appendFloat(to, v, 64), true
	case int, int8, int16, int32, int64:
		return strconv.AppendInt(to, reflect.ValueOf(v).Int(), 10), true
	case uint, uint8, uint16, uint32, uint64, uintptr:
		return strconv.AppendUint(to, reflect.ValueOf(v).Uint(), 10), true
	}
	return to, false
}

func appendFloat(to []byte, f float64, bits int) []byte {
	if f != 0 && -1e-6 < f && f < 1e-6 {
		return strconv.AppendFloat(to, f, 'g', -1, bits)
	}
	return strconv.AppendFloat(to, f, 'f', -1, bits)
}

// Join returns the parts of a text, one after another. Each is a string, a bool
// or a number of a built-in type; [Display] makes a string of any other value.
// A text that is the same as on the last render allocates nothing.
func (b *Builder) Join(parts ...any) string {
	var scratch [scratchSize]byte
	text := scratch[:0]
	for _, part := range parts {
		text = mustAppend(text, part)
	}
	return b.remember(text)
}

func mustAppend(to []byte, value any) []byte {
	to, ok := appendBasic(to, value)
	if !ok {
		panic("block: a part of a text is not a string, a bool or a number; pass it through Display")
	}
	return to
}

// scratchSize is how long a joined string can be and still be built on the stack.
const scratchSize = 256

// joined holds the strings that an instance's last render joined, in order.
type joined struct {
	strings      []string
	render, next int
}

// joinedIndex is in the cache, below the indexes of any template.
const joinedIndex = -1

// remember returns text as a string: last render's, if the string that was
// joined at this point then is the same.
func (b *Builder) remember(text []byte) string {
	if b.cache.inRow {
		return b.share(text)
	}
	if b.cache.render == 0 {
		return string(text) // many instances never render again
	}
	j := Cached(b, joinedIndex, func() *joined { return &joined{} })
	if j.render != b.cache.render {
		clear(j.strings[j.next:])
		j.strings, j.render, j.next = j.strings[:j.next], b.cache.render, 0
	}
	if j.next == len(j.strings) {
		j.strings = append(j.strings, "")
	}
	if j.strings[j.next] != string(text) {
		j.strings[j.next] = string(text)
	}
	j.next++
	return j.strings[j.next-1]
}

// stringTable holds recent short strings by their hash.
type stringTable [256]string

// share returns text as a string that other rows may have too, as most classes and styles are.
func (w *workspace) share(text []byte) string {
	if len(text) > scratchSize {
		return string(text)
	}
	if w.strings == nil {
		w.strings = new(stringTable)
	}
	hash := fnv.New32a() // with no seed, so that counts of allocations repeat
	_, _ = hash.Write(text)
	entry := &w.strings[hash.Sum32()%uint32(len(w.strings))]
	if *entry != string(text) {
		*entry = string(text)
	}
	return *entry
}

// Changed renders the builder's component and its slots again. A handler calls
// it after it has assigned to something that is not a ref.
func (b *Builder) Changed() {
	if b.owner != nil {
		b.owner.propsChanged.Notify(true)
		b.owner.Rerender()
	}
}

// Pair is two of the values that a [Memo] depends on, or two keys as one.
type Pair[A, B any] struct {
	first  A
	second B
}

// Both returns the pair of its arguments.
func Both[A, B any](first A, second B) Pair[A, B] { return Pair[A, B]{first, second} }
