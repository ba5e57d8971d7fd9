package tui

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/internal/reactive/same"
)

// modelBinding is one v-model of a field.
type modelBinding struct {
	ModelOptions
	value       any
	set         func(any)
	prop, event []int
}

func (b *modelBinding) find(component Node) {
	t := reflect.TypeOf(component)
	if t == nil || t.Kind() != reflect.Pointer || t.Elem().Kind() != reflect.Struct {
		panic(fmt.Errorf("a model needs a pointer to a component's struct, not %T", component))
	}
	named := func(name string) (reflect.StructField, bool) {
		return t.Elem().FieldByNameFunc(func(field string) bool { return spelling.Same(name, field) && isExported(field) })
	}
	propName, eventName := cmp.Or(b.Prop, "Value"), "On"+b.Prop+"Change"
	prop, hasProp := named(propName)
	event, hasEvent := named(eventName)
	if !hasEvent && spelling.Same(propName, "Value") {
		eventName = "OnChange"
		event, hasEvent = named(eventName)
	}
	isText := hasProp && prop.Type.Kind() == reflect.String
	takesText := isText && hasEvent && event.Type.ConvertibleTo(reflect.FuncOf([]reflect.Type{prop.Type}, nil, false))
	if !takesText {
		panic(fmt.Errorf("a model needs %s to have the fields %s string and %s func(string)", t.Elem(), propName, eventName))
	}
	if b.value != nil && !b.Number && reflect.TypeOf(b.value).Kind() != reflect.String {
		panic(fmt.Errorf("a model without Number needs a string, not %T", b.value))
	}
	b.prop, b.event = prop.Index, event.Index
}

func isExported(name string) bool { return strings.ToLower(name[:1]) != name[:1] }

// read returns the value that a text stands for, if any.
func (b *modelBinding) read(text string) (value any, ok bool) {
	if b.Trim || b.Number {
		text = strings.TrimSpace(text)
	}
	if b.Number {
		return readNumber(cmp.Or(text, "0"), reflect.ValueOf(b.value))
	}
	if b.value == nil {
		return text, true
	}
	return reflect.ValueOf(text).Convert(reflect.TypeOf(b.value)).Interface(), true
}

// readNumber returns a number of the type that like has, or a float64 if that is no number's.
func readNumber(text string, like reflect.Value) (value any, ok bool) {
	var (
		number any
		err    error
	)
	switch {
	case like.CanInt():
		number, err = strconv.ParseInt(text, 10, like.Type().Bits())
	case like.CanUint():
		number, err = strconv.ParseUint(text, 10, like.Type().Bits())
	case like.CanFloat():
		number, err = strconv.ParseFloat(text, like.Type().Bits())
	default:
		return readNumber(text, reflect.ValueOf(0.0))
	}
	float, _ := number.(float64)
	if err != nil || math.IsNaN(float) || math.IsInf(float, 0) {
		return nil, false
	}
	return reflect.ValueOf(number).Convert(like.Type()).Interface(), true
}

// text returns the value as a field shows it. It passes over a String method, whose result could not be read back.
func (b *modelBinding) text() string {
	switch v := reflect.ValueOf(b.value); {
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'f', -1, v.Type().Bits())
	case v.Kind() == reflect.String:
		return v.String()
	}
	return block.Display(b.value)
}

// draft is what the user has typed, for as long as it may differ from the value's own text.
type draft struct {
	modelBinding
	typed   string
	active  bool
	expects any      // the value for as long as nothing else has changed it
	edits   Ref[int] // renders the field
}

func (d *draft) shown() string {
	d.edits.Get()
	d.active = d.active && same.Value(d.value, d.expects)
	if d.active {
		return d.typed
	}
	return d.text()
}

func (d *draft) edit(text string) {
	if !d.active {
		d.expects = d.value
	}
	d.typed, d.active = text, true
	d.edits.Update(func(n int) int { return n + 1 })
	if !d.Lazy {
		d.commit()
	}
}

func (d *draft) commit() {
	if value, ok := d.read(d.typed); ok {
		d.expects = value
		d.set(value)
	}
}

func (d *draft) finish() {
	if !d.active {
		return
	}
	d.active = false
	d.edits.Update(func(n int) int { return n + 1 })
	if d.Lazy {
		d.commit()
	}
}
