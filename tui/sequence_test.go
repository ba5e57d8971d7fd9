package tui_test

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// keyLog notes the listeners that ran.
type keyLog struct{ heard []string }

// on gives a tag a listener for each spec, which notes the keys and any name.
func (l *keyLog) on(tag *tui.Tag, specs ...string) *tui.Tag {
	for _, spec := range specs {
		tag.On("key."+spec, func(e *tui.Event) { l.heard = append(l.heard, strings.TrimSpace(e.Key+" "+e.Binding)) })
	}
	return tag
}

// field is a text field that notes what it types.
func (l *keyLog) field() *tui.Tag {
	return tui.Text("field").Focusable().Caret(image.Point{}).On("key", func(e *tui.Event) {
		if e.Text != "" {
			l.heard = append(l.heard, "typed "+e.Text)
			e.Stop()
		}
	})
}

func (l *keyLog) String() string { return strings.Join(l.heard, "; ") }

// play presses keys, and lets a second pass for each "…".
func play(app *tuitest.App, keys string) {
	for name := range strings.FieldsSeq(keys) {
		if name == "…" {
			app.Advance(time.Second)
		} else {
			app.Press(name)
		}
	}
}

func TestSequences(t *testing.T) {
	for _, c := range []struct{ inner, outer, keys, want string }{
		{"g.then.g", "", "g", ""},
		{"g.then.g", "", "g g g g", "g g; g g"},
		{"g g", "", "g … … g", "g g"},
		{"home.g.then.g.list:first.G.list:last", "", "home g g G", "home list:first; g g list:first; G list:last"},
		{"g g", "q", "g q g", "q"},
		{"g g|d d", "", "g d d", "d d"},
		{"g g", "esc", "g esc g", ""},
		{"g g", "esc", "g esc esc", "esc"},
		{"g g", "g e", "g e", "g e"},
		{"g g", "g e.global", "g e", "g e"},
		{"g", "g g", "g g", "g; g"},
		{"g|g g", "", "g g", "g g"},
		{"g|g g", "", "g …", "g"},
		{"g|g g", "", "g esc …", ""},
		{"g g", "g|q", "g q …", "g; q"},
		{"a b|a b c", "", "a b c", "a b c"},
		{"a b|a b c", "", "a b … c", "a b"},
		{"a b c", "b|x", "a b x", "x"},
		{"leader.then.f", "", "space f", "space f"},
		{"ctrl+x ctrl+s", "ctrl+s", "ctrl+x ctrl+s ctrl+s", "ctrl+x ctrl+s; ctrl+s"},
		{"g enter", "", "g shift+enter", "g enter"},
		{"g enter|g shift+enter", "", "g shift+enter", "g shift+enter"},
		{"g g.once", "g", "g g g", "g g; g"},
		{"g :|:", "", "g : :", "g :; :"},
	} {
		var log keyLog
		specs := func(list string) []string { return strings.FieldsFunc(list, func(r rune) bool { return r == '|' }) }
		app := show(t, 9, 1, func() tui.Node {
			return log.on(tui.Box(log.on(tui.Text("x").Focusable(), specs(c.inner)...)), specs(c.outer)...)
		})
		play(app, c.keys)
		equal(t, fmt.Sprintf("%q on %q in %q", c.keys, c.inner, c.outer), log.String(), c.want)
	}
}

func TestCtrlCQuitsDuringASequence(t *testing.T) {
	var log keyLog
	app := show(t, 9, 1, func() tui.Node { return log.on(tui.Box(), "g g") })
	app.Press("g", "ctrl+c")
	equal(t, "ended", app.Ended(), true)
}

func TestTurningElsewhereCallsASequenceOff(t *testing.T) {
	var second tui.Element
	for name, turn := range map[string]func(*tuitest.App){
		"a click": func(app *tuitest.App) { app.Click(image.Pt(0, 0)) },
		"a paste": func(app *tuitest.App) { app.Paste("text") },
		"focus":   func(app *tuitest.App) { app.Do(second.Focus) },
	} {
		var log keyLog
		app := show(t, 9, 2, func() tui.Node {
			return log.on(tui.Box(tui.Text("a").Focusable(), tui.Text("b").Focusable().Ref(&second)), "d d")
		})
		app.Press("d")
		turn(app)
		app.Press("d")
		equal(t, "after "+name, log.String(), "")
	}
}

func TestAFieldKeepsItsLetters(t *testing.T) {
	for _, c := range []struct{ own, outer, keys, want string }{
		{"f1", "r.capture", "c a r", "typed c; typed a; typed r"},
		{"f1", "space.capture", "space", "typed  "},
		{"f1", "ctrl+r.capture", "ctrl+r", "ctrl+r"},
		{"f1", "g g.capture", "g g", "typed g; typed g"},
		{"f1", "g g", "g g", "typed g; typed g"},
		{"f1", "ctrl+x s", "ctrl+x s s", "ctrl+x s; typed s"},
		{"r.capture", "f1", "r", "r"},
		{"j k", "f1", "j k", "j k"},
		{"j k", "f1", "j a j …", "typed j; typed a; typed j"},
		{"j k", "esc", "j esc", "typed j; esc"},
		{"j k l", "f1", "j k a", "typed jk; typed a"},
	} {
		var log keyLog
		app := show(t, 9, 1, func() tui.Node { return log.on(tui.Box(log.on(log.field(), c.own)), c.outer) })
		play(app, c.keys)
		equal(t, fmt.Sprintf("%q on %q in %q", c.keys, c.own, c.outer), log.String(), c.want)
	}
}

func TestACapturingListenerGetsTheLettersThatAFieldPassesOn(t *testing.T) {
	var log keyLog
	app := show(t, 9, 1, func() tui.Node {
		readOnly := tui.Text("x").Focusable().Caret(image.Point{}).On("key", func(*tui.Event) {})
		return log.on(tui.Box(log.on(tui.Box(readOnly), "r.middle:r")), "r.outer:r.capture")
	})
	app.Press("r")
	equal(t, "heard", log.String(), "r outer:r")
}

func TestAListenerOnAComponentOverridesItsNamedCharacters(t *testing.T) {
	var log keyLog
	widget := &view{render: func() tui.Node {
		return log.on(tui.Text("x").Focusable(), "r.widget:r", "p.widget:p", "enter.widget:enter", "u")
	}}
	app := show(t, 9, 1, func() tui.Node {
		return log.on(tui.Use(widget), "r.enter.u.app:own").On("key.p", (*tui.Event).Pass)
	})
	play(app, "r p enter u")
	equal(t, "heard", log.String(), "r app:own; p widget:p; enter widget:enter; u")
}

func TestKeySequenceSaysWhatMayFollow(t *testing.T) {
	var ctx *tui.Context
	var log keyLog
	note := func(word string) func() { return func() { log.heard = append(log.heard, word) } }
	hint := tui.Func(func() tui.Node {
		pressed, next := ctx.KeySequence()
		for _, b := range next {
			pressed += fmt.Sprintf(" [%s=%s%s]", strings.Join(b.Keys, ","), b.Description, b.Name)
		}
		return tui.Text(pressed)
	})
	app := tuitest.Start(t, &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node {
		return tui.Box(hint).Bind("leader f s.ctrl+s", "Save", note("save")).Bind("leader q.app:quit", "", note("quit"))
	}}, 40, 1)
	app.Press("space")
	app.Expect("space [f s=Save] [q=app:quit]")
	equal(t, "renders", app.Stats().Rendered, 1)
	app.Press("f")
	app.Expect("space f [s=Save]")
	app.Do(func() {
		_, next := ctx.KeySequence()
		next[0].Run()
	})
	app.Expect("")
	equal(t, "ran", log.String(), "save")
}

func TestBindingsLeaveOutASequenceThatCannotStart(t *testing.T) {
	var ctx *tui.Context
	tuitest.Start(t, &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node {
		inner := tui.Text("x").Focusable().Bind("g", "Go", func() {}).Bind("g e", "End", func() {})
		return tui.Box(inner).Bind("g g.d d", "Outer", func() {})
	}}, 9, 1).Do(func() {
		var listed []string
		for _, b := range ctx.Bindings() {
			listed = append(listed, b.Keys...)
		}
		equal(t, "keys", strings.Join(listed, ", "), "g, g e, d d")
	})
}

func TestMistakesInSequencesAndNames(t *testing.T) {
	for spec, want := range map[string]string{
		"then.g":            `"then" goes between two keys`,
		"g.then":            `"then" goes between two keys`,
		"g.then.app:go":     `"then" goes between two keys`,
		"g entr":            "did you mean enter?",
		"ctrl.x.then.s":     "as in ctrl+x.then.s",
		"q.App:Quit":        "write scope:action in small letters",
		"a b c d e f g h i": "at most 8 keys",
	} {
		var warning string
		show(t, 9, 1, func() tui.Node { return tui.Box().Bind(spec, "", func() {}) },
			tui.WithWarnings(func(err error) { warning = err.Error() }))
		if !strings.Contains(warning, want) {
			t.Errorf("%q warns %q, want %q", spec, warning, want)
		}
	}
}

func TestAListenerAddedLaterRunsWhereAFreshMountPutsIt(t *testing.T) {
	var log keyLog
	var more tui.Ref[bool]
	widget := &view{render: func() tui.Node {
		root := tui.Text("x").Focusable()
		if more.Get() {
			log.on(root, "up.widget:first", "down.widget:first")
		}
		return log.on(root, "up.widget:second")
	}}
	app := show(t, 9, 1, func() tui.Node { return log.on(tui.Use(widget), "down.app:outer") })
	play(app, "up down")
	app.Do(func() { more.Set(true) })
	play(app, "up down")
	equal(t, "heard", log.String(), "up widget:second; down app:outer; up widget:first; down widget:first")
}
