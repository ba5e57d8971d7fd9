package widgets_test

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// overlayScope is what the templates below bind to.
type overlayScope struct {
	Stack  *widgets.Screens
	Next   tui.Node
	Items  []widgets.MenuItem
	Open   tui.Ref[bool]
	Chosen tui.Ref[string]
}

func TestScreensAndPopupsInInterpretedTemplates(t *testing.T) {
	for _, c := range []struct{ markup, keys, want string }{
		{`<Screens ref="Stack"><Button @press="Stack.Push(Next)">Go</Button></Screens>`, "enter", "next screen"},
		{`<Menu :items="Items" @run="Chosen = $event.Label"><text>chose {{ Chosen }}</text></Menu>`,
			"shift+f10 enter", "chose New"},
		{`<box @key.m="Open = true"><Menu v-model:open="Open" :items="Items" /></box>`, "m esc m", "Sort"},
		{`<Popover v-model:open="Open" side="top" align="end">
			<template #anchor><Button @press="Open = true">Go</Button></template><text>inside</text>
		</Popover>`, "enter", "inside"},
	} {
		page, err := template.Parse("page.tui", "<template>"+c.markup+"</template>")
		if err != nil {
			t.Fatal(err)
		}
		scope := &overlayScope{Next: tui.Text("next screen"), Items: fileItems}
		app := tuitest.Start(t, tui.Func(func() tui.Node { return page.Render(scope) }), 30, 8)
		early := app.Contains(c.want)
		app.Press(strings.Fields(c.keys)...)
		if early || !app.Contains(c.want) {
			t.Errorf("%s: want %q only after the keys, on:\n%s", c.markup, c.want, app)
		}
	}
}
