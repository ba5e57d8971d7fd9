package layout

import (
	"image"
	"math"
	"testing"
)

func TestNeighboursNeverGapOrOverlap(t *testing.T) {
	for n := 1; n < 40; n++ {
		row := box("flex-direction: row; margin: 0 0 0 0.3")
		for i := range n {
			row.insert(box("flex-grow: 1", box("")), i)
		}
		start(t, row)
		edge := 0
		for _, kid := range row.kids {
			expect(t, "left edge", kid.onScreen().Min.X, edge)
			expect(t, "inner width", kid.kids[0].Rect().Dx(), kid.Rect().Dx())
			edge = kid.onScreen().Max.X
		}
		expect(t, "last edge", edge, 80)
	}
}

func TestHalvesRoundUpDespiteNoise(t *testing.T) {
	e := box("height: 1")
	leaf := e
	for range 15 {
		e = newElement(&Style{Padding: Sides[Length]{Left: Cells(0.1)}}, e)
	}
	negative := box("height: 1; margin: 0 0 0 -1.5")
	start(t, e, negative)
	expect(t, "fifteen tenths", leaf.onScreen().Min.X, 2)
	expect(t, "minus one and a half", negative.onScreen().Min.X, -1)
}

func TestTextWrapsAtItsWidthRoundedDown(t *testing.T) {
	label := text("width: 4.9", "abcde")
	start(t, label)
	expect(t, "wrap width", label.WrapWidth(), 4)
	expect(t, "rect", label.Rect(), image.Rect(0, 0, 5, 2))
}

func TestFitHeight(t *testing.T) {
	footer := box("position: fixed; left: 0; bottom: 0; height: 1; width: 100%")
	root := box("padding: 1", text("", "one two three"), box("", footer))
	var engine Engine
	engine.Layout(&root.Box, 9, FitHeight)
	expect(t, "root", root.Rect(), image.Rect(0, 0, 9, 4))
	root.kids[0].write("one")
	engine.Layout(&root.Box, 9, FitHeight)
	expect(t, "root", root.Rect(), image.Rect(0, 0, 9, 3))
	expect(t, "footer", footer.Rect(), image.Rect(0, 2, 9, 3))
}

func TestTracksAreLimited(t *testing.T) {
	for _, place := range []Placement{
		{Start: Line{Index: math.MaxInt}},
		{Start: Line{Index: math.MinInt}},
		{Start: Line{Index: math.MaxInt, Span: true}},
		{Start: Line{Index: math.MinInt, Name: "a"}, End: Line{Index: math.MaxInt, Name: "a"}},
	} {
		one := []Track{{Min: Cells(1), Max: Cells(1)}}
		template := []Repeat{{Count: math.MaxInt, Tracks: one}}
		grid := newElement(&Style{Display: DisplayGrid, Width: MaxContent, Grid: &Grid{Columns: template, Rows: template, AutoColumns: one}},
			newElement(&Style{Row: place, Column: place}), box(""))
		start(t, grid)
		if width := grid.Rect().Dx(); width < MaxTracks || width > 2*MaxTracks {
			t.Errorf("%+v makes %d columns", place, width)
		}
	}
}

func TestLongGridIsNotCutShort(t *testing.T) {
	for _, flow := range []string{"row", "dense"} {
		grid := list("display: grid; grid-auto-flow: "+flow, 3*MaxTracks)
		start(t, grid)
		expect(t, "the last row", grid.kids[3*MaxTracks-1].Rect().Min.Y, 3*MaxTracks-1)
	}
}

func TestLengthsComeApart(t *testing.T) {
	percent, amount, ok := Calc(50, -2).Parts()
	expect(t, "calc", [2]float64{percent, amount}, [2]float64{50, -2})
	expect(t, "calc has parts", ok, true)
	_, _, ok = Fr(2).Parts()
	expect(t, "fr has parts", ok, false)
	share, _ := Fr(2).Share()
	expect(t, "share", share, 2)
	_, ok = Cells(2).Share()
	expect(t, "cells have a share", ok, false)
}

type observerFunc func()

func (f observerFunc) BoxChanged(image.Rectangle) { f() }

func TestObserversHearLastAndParentsFirst(t *testing.T) {
	child, later := text("", "a"), text("", "b")
	parent := box("", child)
	heard := ""
	parent.SetObserver(observerFunc(func() {
		heard += "parent "
		expect(t, "a later box", later.Rect(), image.Rect(0, 1, 80, 2))
	}))
	child.SetObserver(observerFunc(func() { heard += "child" }))
	start(t, parent, later)
	expect(t, "the order", heard, "parent child")
}

func TestInsertAfterAStrangerPanics(t *testing.T) {
	defer func() { expect(t, "panicked", recover() != nil, true) }()
	new(Box).InsertAfter(new(Box), new(Box))
}
