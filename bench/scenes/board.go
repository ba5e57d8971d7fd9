package main

import (
	"slices"

	"github.com/blocktui/blocktui/bench/scene"
	"github.com/blocktui/blocktui/tui"
)

// Board is a grid of panels.
type Board struct {
	Data *scene.Board

	Panels  [][]*Metric
	metrics []*Metric
}

// Metric is a value with its label.
type Metric struct {
	Label string
	Value tui.Ref[int]
}

// Panel lists some metrics.
type Panel struct{ Metrics []*Metric }

// Setup is called by the app.
func (b *Board) Setup(*tui.Context) {
	for i, value := range b.Data.Values {
		metric := &Metric{Label: scene.Label(i)}
		metric.Value.Set(value)
		b.metrics = append(b.metrics, metric)
	}
	b.Panels = slices.Collect(slices.Chunk(b.metrics, b.Data.PerPanel()))
}

// Press raises the values that a key stands for.
func (b *Board) Press(key rune) {
	for i := range b.Data.Press(key) {
		b.metrics[i].Value.Set(b.Data.Values[i])
	}
}
