package template_test

import (
	"errors"
	"fmt"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
)

func Example() {
	status, err := template.Parse("status.tui", `<template>
  <text v-for="(load, host) in hosts">{{ host }}: {{ percent(load) }}</text>
</template>`, template.WithNames(template.Names{
		"percent": func(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) },
	}))
	if err != nil {
		fmt.Println(err)
		return
	}
	view := status.Render(map[string]any{"hosts": map[string]float64{"web": 0.42, "db": 0.07}})
	screen, _ := tui.RenderString(view, 20)
	fmt.Println(screen)
	// Output:
	// db: 7%
	// web: 42%
}

var greeting = template.Must(template.Parse("greeting.tui", `<template><text>Hello, {{ Name }}</text></template>`))

// Greeting is a component whose template is interpreted.
type Greeting struct{ Name string }

func (g *Greeting) Render() tui.Node { return greeting.Render(g) }

func ExampleTemplate_Render() {
	screen, _ := tui.RenderString(&Greeting{Name: "Ada"}, 20)
	fmt.Println(screen)
	// Output: Hello, Ada
}

func ExampleTemplate_Check() {
	type team struct{ Names []string }
	if fault, ok := errors.AsType[*template.Error](greeting.Check(&team{})); ok {
		fmt.Println(fault.Line, fault.Column, fault.Cure)
	}
	// Output: 1 27 did you mean Names?
}
