package main

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestABlockStaysAndALoneCellCools(t *testing.T) {
	app := tuitest.Start(t, newLife(1), 50, 7)
	app.Press("space", "c")
	app.Drag(image.Pt(3, 2), image.Pt(4, 2))
	app.Click(image.Pt(9, 2))
	living := app.StyleAt(image.Pt(9, 2))
	app.Press("n")
	app.Expect(
		"╭────────────────────────────────────────────────╮",
		"│                                                │",
		"│  ██    █                                       │",
		"│                                                │",
		"╰────────────────────────────────────────────────╯",
		"Generation 1 · 4 alive · paused",
		"space Pause  n Step  r Scatter  c Clear  q Quit",
	)
	if app.StyleAt(image.Pt(3, 2)) != living || app.StyleAt(image.Pt(9, 2)) == living {
		t.Error("want the block to keep the colour of the living, and the lone cell to lose it")
	}
	app.Press("space")
	app.Advance(40 * tick)
	if got := app.Rows()[2]; got != "│  ██                                            │" || !app.Contains("Generation 41 · 4 alive") {
		t.Errorf("after 40 more generations:\n%s", app)
	}
}

func TestItStartsScatteredAndFollowsTheWindow(t *testing.T) {
	life := newLife(1)
	app := tuitest.Start(t, life, 50, 14)
	if life.World.Get().Population < 48*20/8 {
		t.Errorf("it starts as:\n%s", app)
	}
	app.Resize(2, 2)
	app.Advance(tick)
	app.Resize(60, 10)
	if got := life.World.Get().size; got != image.Pt(58, 12) {
		t.Errorf("the world is %v", got)
	}
}
