//go:build unix

package dev_test

import (
	"strings"
	"testing"
)

func TestAPreviewFollowsItsTemplateAndData(t *testing.T) {
	t.Parallel()
	p := project{t, t.TempDir()}
	p.save("card.tui", "<template><text>{{ title }}</template>")
	p.save("data/card.json", `{"title": "First", "n": 0}`)
	s := p.dev("-data", "data/card.json", "card.tui")
	s.shows("card.tui:1:")

	p.save("card.tui", `<template><box>
<text>{{ title }} {{ n }}</text><Input autofocus /><Button @press="n++">Add</Button>
</box></template><style>box { border: round }</style>`)
	s.shows("│First 0", "!Error")
	s.Send("Ada\t\r")
	s.shows("First 1", "Ada")

	p.edit("card.tui", "<Input", "<text>new</text><Input", "round", "heavy")
	s.shows("┃First 1", "new", "Ada")
	p.edit("card.tui", "title", "titel", "heavy", "double")
	s.shows("card.tui:2:10: ", "┃First 1", "Ada")
	p.edit("data/card.json", `"title": "First"`, `"titel": "Second"`)
	s.shows("║Second 0", "Ada", "!Error")
	p.edit("data/card.json", "}", "")
	s.shows("data/card.json:1:", "║Second 0")
	s.Send("\x1b")
	s.shows("!Error")

	s.Send("\x1b[24~")
	s.shows("Inspector", "<Input>")
	s.Send("\x03")
	s.shows("status 0")
	s.checkNothingIsLeft()
}

func TestDevSaysWhatIsWrongWithItsArguments(t *testing.T) {
	t.Parallel()
	p := project{t, t.TempDir()}
	p.save("a.tui", "<template></template>")
	for args, want := range map[string]string{
		"a.tui":              "needs a terminal",
		"missing.tui":        "missing.tui:1:1: cannot read",
		"main.go":            "neither a .tui file nor",
		"a.tui -data a.json": "flags come first",
		"-data a.json .":     "-data is for a template",
	} {
		if printed, err := p.try(blocktui, strings.Fields("dev "+args)...); err == nil || !strings.Contains(printed, want) {
			t.Errorf("dev %s: %v\n%s", args, err, printed)
		}
	}
}
