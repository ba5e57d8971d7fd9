package template_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func parse(t *testing.T, markup string, options ...template.Option) *template.Template {
	t.Helper()
	parsed, err := template.Parse("t.tui", compilertest.Wrap(markup), options...)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func TestAHandlerChangesAMapAndItsSlotsFollow(t *testing.T) {
	view := parse(t, `<Button @press="n++; user.name += `+"`!`"+`">{{ user.name }} {{ n / 2 }}</Button>`).
		Render(map[string]any{"n": 0.0, "user": map[string]any{"name": "Al"}})
	screen := tuitest.Start(t, view, 12, 1)
	screen.Press("enter")
	screen.Expect(" Al! 0.5")
}

func TestAnEventNeedsNoListener(t *testing.T) {
	data := &struct {
		OnPick  func(string)
		Presses tui.Ref[int]
	}{}
	screen := tuitest.Start(t, parse(t, "<Button @press=\"OnPick(`a`); Presses++\">{{ Presses }}</Button>").Render(data), 8, 1)
	screen.Press("enter")
	screen.Expect(" 1")
}

func TestNewDataReachesCachedSlotsAndHandlers(t *testing.T) {
	var name, pressed tui.Ref[string]
	parsed := parse(t, `<Button @press="pressed = name">{{ name }}</Button>`, template.WithNames(template.Names{"pressed": &pressed}))
	screen := tuitest.Start(t, tui.Func(func() tui.Node { return parsed.Render(map[string]string{"name": name.Get()}) }), 8, 1)
	screen.Do(func() { name.Set("second") })
	screen.Press("enter")
	if screen.Expect(" second"); pressed.Get() != "second" {
		t.Errorf("the handler saw %q", pressed.Get())
	}
}

func TestAnotherTemplateCanTakeOver(t *testing.T) {
	current := tui.NewRef(parse(t, `<box><text>old {{ a }}</text><Button>{{ a }}</Button></box>`))
	data := map[string]any{"a": 1, "b": 2}
	screen := tuitest.Start(t, tui.Func(func() tui.Node { return current.Get().Render(data) }), 12, 2)
	screen.Do(func() { current.Set(parse(t, `<box><text>new</text><Button>{{ b }}</Button></box>`)) })
	screen.Expect("new", " 2")
}

type Task struct{ Name string }

type Board struct {
	Tasks  []Task
	Open   bool
	secret string
}

func TestRegisteredPackagesAndInstances(t *testing.T) {
	parsed, err := template.Parse("t.tui", `<import>m "math"</import>
<template><text>{{ m.Floor(2.5) }}</text><List :items="Tasks" #row="r">{{ r.Item.Name }}</List></template>`,
		template.WithPackage("math", template.Names{"Floor": math.Floor}), template.WithComponent("List", &widgets.List[Task]{}))
	if err != nil {
		t.Fatal(err)
	}
	screen := tuitest.Start(t, parsed.Render(Board{Tasks: []Task{{"write"}}}), 10, 2)
	if screen.Rows()[0] != "2" || !screen.Contains("write") {
		t.Errorf("the screen shows\n%s", screen)
	}
}

func TestErrorsSayWhetherTheCompilerCouldServe(t *testing.T) {
	for needsCompiler, cases := range map[bool]map[string]string{
		true: {
			`<text v-if="Open">{{ ‸secret }}</text>`: "secret is not exported",
			`<text v-if="Open" @click="‸save()" />`:  "has no field or method save",
			`<box v-if="Open">‸<Crad /></box>`:       "unknown component <Crad>",
			`<List :items="‸Tasks" />`:               "register that instance",
		},
		false: {
			`{{ Tasks[‸0].Name }}`:                "out of range",
			`<Button ‸lable="a" />`:               "did you mean label?",
			`<Button ‸@pres="Open = true" />`:     "did you mean press?",
			`<Button><template ‸#top /></Button>`: "has no slot top",
			`<box :class="‸Open" />`:              "not bool",
			`<box v-bind="‸Tasks" />`:             "takes a map",
			`<box v-for="n in ‸2_000_000" />`:     "limit of 1,000,000",
			`<box v-for="n in ‸Open" />`:          "cannot range over Open",
			`‸<slot />`:                           "Board takes no content",
			`<component :is="‸Open" />`:           "cannot use Open",
		},
	} {
		for markup, want := range cases {
			marked, board := compilertest.Wrap(markup), &Board{secret: "s"}
			parsed, err := template.Parse("t.tui", compilertest.Unmarked(marked))
			if err == nil {
				if err = parsed.Check(board); err == nil {
					_, err = tui.RenderString(parsed.Render(board), 10)
				}
			}
			compilertest.Fault(t, marked, err, want)
			if errors.Is(err, template.ErrNeedsCompiler) != needsCompiler || strings.Count(err.Error(), "\n") != 2 || !strings.HasPrefix(err.Error(), "t.tui:") {
				t.Errorf("%s: it should need the compiler: %v, and have no stack:\n%v", markup, needsCompiler, err)
			}
		}
	}
}

func TestBadRegistrationsAndData(t *testing.T) {
	_, tagErr := template.Parse("t.tui", "<template />", template.WithComponent("card", &Greeting{}))
	_, typeErr := template.Parse("t.tui", "<template />", template.WithComponent("Card", tui.Func(nil)))
	for want, err := range map[string]error{"cannot be a component's tag": tagErr, "needs a pointer to a struct": typeErr, "not int": greeting.Check(3)} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
