package template_test

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestATranscriptFollowsItsEndUntilTheUserScrollsAway(t *testing.T) {
	const css = "overflow-y: auto; overflow-anchor: end; scrollbar-width: none"
	source := template.Must(template.Parse("transcript.tui",
		`<template><box focusable style="`+css+`"><text v-for="n in Lines">line {{ n }}</text></box></template>`))
	for name, view := range map[string]func(lines *tui.Ref[int]) tui.Node{
		"template": func(lines *tui.Ref[int]) tui.Node { return source.Render(&struct{ Lines *tui.Ref[int] }{lines}) },
		"by hand": func(lines *tui.Ref[int]) tui.Node {
			return tui.Func(func() tui.Node {
				var rows []tui.Node
				for n := range lines.Get() {
					rows = append(rows, tui.Textf("line %d", n))
				}
				return tui.Box(rows...).Style(css).Focusable()
			})
		},
	} {
		t.Run(name, func(t *testing.T) {
			lines := tui.NewRef(30)
			app := tuitest.Start(t, view(lines), 10, 2)
			app.Expect("line 28", "line 29")
			lines.Set(40)
			app.Expect("line 38", "line 39")
			app.Wheel(image.Point{}, -1)
			lines.Set(50)
			app.Expect("line 35", "line 36")
			app.Press("end")
			lines.Set(60)
			app.Expect("line 58", "line 59")
		})
	}
}
