package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestSignup(t *testing.T) {
	signup := &Signup{}
	app := tuitest.Start(t, signup, 64, 24)
	app.Snapshot("empty")

	app.Type("Ada\n") // each Enter goes to the first field that is invalid
	app.Type("ada")
	app.Snapshot("errors")
	app.Type("@example.com\nlong enough\name")
	app.Snapshot("regions")
	app.Press("enter", "tab", "right", "tab")
	app.Type("Two\nlines")
	app.Click(app.Locate("I accept"))
	app.Click(app.Find(".button.primary").Center)

	want := `name: "Ada"
email: "ada@example.com"
region: North America
plan: Team
notes: "Two\nlines"
news: false`
	if got := signup.summary(); got != want || !signup.submitted || !app.Ended() {
		t.Errorf("submitted: %t, with\n%s", signup.submitted, got)
	}
}
