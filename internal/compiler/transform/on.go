package transform

import (
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// vOn transforms @event.
func (t *transformer) vOn(e *ir.Element, attr *syntax.Attr) {
	l := &ir.Listener{Pos: attr.Pos, Event: attr.Arg.Text, Modifiers: modifiers(attr)}
	switch {
	case attr.Dynamic:
		l.Event, l.Dynamic = "", t.expression(attr.Arg)
		e.Flag |= vnode.FlagFullProps
	case l.Event == "":
		t.fail(attr.Pos, `write one @event="handler" for each`, "v-on needs the name of an event")
	case !e.Component:
		l.CheckOnElement(t.file, e.Tag, nil)
		if l.Event != "click" {
			e.Flag |= vnode.FlagNeedHydration
		}
	}
	code := attr.Value
	if l.Modifiers == "" { // @click.stop needs no handler
		code = t.value(attr)
	}
	handler := expr.ParseHandler(t.file, code)
	t.warnOfRepeatedKey(attr)
	t.habits.CheckCode(handler.Body)
	t.listen(e, l, handler)
}

// listen gives e a listener with one handler. It joins one for the same event,
// as an @change joins a v-model. The result is the one that then has the handler.
func (t *transformer) listen(e *ir.Element, l *ir.Listener, handler *expr.Handler) *ir.Listener {
	if i := slices.IndexFunc(e.Listeners, func(other *ir.Listener) bool {
		return l.Dynamic == nil && other.Dynamic == nil && other.Name() == l.Name()
	}); i >= 0 {
		l = e.Listeners[i]
	} else {
		l.Cache = t.cache()
		e.Listeners = append(e.Listeners, l)
	}
	l.Handlers = append(l.Handlers, handler)
	// A cached handler would keep the first row's variables for ever.
	if t.scope.captures(func() { t.scope.use(handler.Body) }) {
		l.Cache = 0
		if l.Dynamic == nil {
			markDynamic(e, l.Name())
		}
	}
	return l
}

func modifiers(attr *syntax.Attr) string {
	if len(attr.Modifiers) == 0 {
		return ""
	}
	return attr.Name[attr.Modifiers[0].Pos-attr.Pos-len("."):]
}
