package template_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestSequencesAndNamedBindings(t *testing.T) {
	page := template.Must(template.Parse("page.tui", `<template>
  <box @key.g.then.g.page:top="Last = 1 // Top" @key.leader.then.C-d="Last = 2">
    <text>{{ Last }}</text>
  </box>
</template>`))
	var keymap tui.Keymap
	keymap.Define("page:top")
	keymap.Set("page:top", "t t")
	keymap.Set("leader", ",")
	state := new(struct{ Last tui.Ref[int] })
	app := tuitest.Start(t, tui.Func(func() tui.Node { return page.Render(state) }), 5, 1, tui.WithKeymap(&keymap))
	app.Press("g g")
	app.Expect("0")
	app.Press("t t")
	app.Expect("1")
	app.Press(", ctrl+d")
	app.Expect("2")
}
