package ir

import (
	"cmp"
	"go/constant"
	"go/token"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// Prop is an attribute with a known name: name, name="Text" or :name="Value".
type Prop struct {
	Pos  int
	Name string

	Bare  bool
	Text  syntax.Fragment
	Value *expr.Expr
	// Constant is what Value comes to, if it is made of literals alone.
	Constant any
	// Model is set for the reading half of a v-model that has modifiers.
	Model *Model
}

// ElementKind returns the kind of value that p has on an element: String, Bool,
// or Struct for an image.Point. If no element has such a prop it fails, with the names of the tag's own
// fields among the likely cures.
func (p *Prop) ElementKind(file *source.File, tag string, fields func() []string) reflect.Kind {
	kind, ok := interact.PropKind(p.Name)
	if !ok {
		known := append(interact.PropNames(), "class", "style", "key", "ref")
		otherwise := "an element takes " + strings.Join(known, ", ")
		if fields != nil {
			known, otherwise = append(known, fields()...), listing("its props are", fields())
		}
		cure := cmp.Or(htmlCure(p.Name), source.DidYouMean(p.Name, known, otherwise))
		source.Fail(file.Errorf(p.Pos, "<%s> has no prop %s", tag, p.Name).WithCure(cure))
	}
	return kind
}

// htmlCure says what to write in place of an attribute that people bring from the web, or returns nothing.
func htmlCure(name string) string {
	name = strings.ToLower(name)
	switch name {
	case "tabindex":
		return "write focusable; Tab follows the order of the template"
	case "hidden":
		return `write v-show="condition"`
	case "classname":
		return "did you mean class?"
	case "aria-label", "alt":
		return "did you mean label?"
	case "aria-live":
		return "write live"
	case "aria-checked", "aria-disabled":
		return "did you mean " + strings.TrimPrefix(name, "aria-") + "?"
	case "innerhtml", "innertext", "textcontent":
		return "write {{ value }} inside the element"
	}
	if event, ok := strings.CutPrefix(name, "on"); ok && event != "" && interact.CheckListener(spelling.Listener(event)) == nil {
		return "write @" + event
	}
	return ""
}

// IsData reports whether p is only for stylesheets to select. Such a prop is absent while its value is nil.
func (p *Prop) IsData() bool { return strings.HasPrefix(strings.ToLower(p.Name), "data-") }

// ElementValue returns the value of p on an element, or nil if it must be computed.
func (p *Prop) ElementValue(file *source.File, kind reflect.Kind) any {
	_, isBool := p.Constant.(bool)
	switch {
	case p.Bare && p.IsData():
		return ""
	case p.Value == nil && kind == reflect.Bool:
		return constant.BoolVal(p.Literal(file, kind, false))
	case p.Value == nil:
		return constant.StringVal(p.Literal(file, kind, false))
	case p.Constant != nil && kind == reflect.String:
		return block.Display(p.Constant)
	case p.Constant != nil && kind == reflect.Struct:
		source.Fail(file.Errorf(p.Value.Pos, "%s must be an image.Point", p.Name))
	case p.Constant != nil && !isBool:
		source.Fail(file.Errorf(p.Value.Pos, "%s must be a bool", p.Name))
	}
	return p.Constant
}

// Literal reads the text of an unbound prop as a value of the given kind, so
// that max="10" and a bare disabled need no colon.
func (p *Prop) Literal(file *source.File, kind reflect.Kind, isDuration bool) constant.Value {
	text := strings.TrimSpace(p.Text.Text)
	wanted := "an expression"
	switch {
	case p.Bare && (kind == reflect.Bool || kind == reflect.Interface):
		return constant.MakeBool(true)
	case p.Bare:
		source.Fail(file.Errorf(p.Pos, "%s needs a value", p.Name))
	case kind == reflect.String || kind == reflect.Interface:
		return constant.MakeString(p.Text.Text)
	case kind == reflect.Bool:
		wanted = "true or false"
		if text == "" || text == p.Name || text == "true" || text == "false" {
			return constant.MakeBool(text != "false")
		}
	case isDuration:
		wanted = "a duration such as 300ms"
		if d, err := time.ParseDuration(text); err == nil {
			return constant.MakeInt64(int64(d))
		}
	case kind >= reflect.Int && kind <= reflect.Uintptr:
		wanted = "a whole number"
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return constant.MakeInt64(n)
		}
	case kind == reflect.Float32 || kind == reflect.Float64:
		wanted = "a number"
		if f, err := strconv.ParseFloat(text, 64); err == nil && !math.IsInf(f, 0) && !math.IsNaN(f) {
			return constant.MakeFloat64(f)
		}
	}
	panic(file.Errorf(p.Text.Pos, "%s takes %s, not the text %q", p.Name, wanted, p.Text.Text).
		WithCure("to give it a Go value, bind it as :" + p.Name))
}

// Match returns the index of the field that a prop, event or slot called name
// stands for, or -1. Case, hyphens and underscores do not count, and an exported
// field comes before an unexported one.
func Match(name string, fields []string) int {
	found := -1
	for i, field := range fields {
		if spelling.Same(name, field) && (found < 0 || token.IsExported(field) && !token.IsExported(fields[found])) {
			found = i
		}
	}
	return found
}

// Spelling returns a field's name as a template writes it.
func Spelling(field string) string {
	if field == strings.ToUpper(field) {
		return strings.ToLower(field)
	}
	_, size := utf8.DecodeRuneInString(field)
	return strings.ToLower(field[:size]) + field[size:]
}

// Name returns the listener's name as a prop, such as "onKey.enter".
func (l *Listener) Name() string { return spelling.Listener(l.Event) + l.Modifiers }

// NoSlot returns the error for content that the component has no field for.
func NoSlot(file *source.File, pos int, owner, name string, slots []string) *source.Error {
	all := listing("its slots are", slots)
	if name != DefaultSlot {
		return file.Errorf(pos, "%s has no slot %s", owner, name).WithCure(source.DidYouMean(name, slots, all))
	}
	cure := "that needs the field Content tui.Node"
	if len(slots) > 0 {
		cure = "put it in a named slot, as in <template #" + slots[0] + ">; " + all
	}
	return file.Errorf(pos, "%s takes no content", owner).WithCure(cure)
}

func listing(intro string, names []string) string {
	if len(names) == 0 {
		return ""
	}
	return intro + " " + strings.Join(names, ", ")
}
