package main

import (
	"image"
	"iter"
	"math/rand/v2"
)

// alive is the heat of a living cell. A dead one cools with each generation.
const alive = 255

// World is a grid whose opposite edges are joined.
type World struct {
	Generation, Population int

	size       image.Point
	heat, next []uint8
}

// Resize keeps the cells that fit.
func (w *World) Resize(size image.Point) {
	old := *w
	*w = World{Generation: old.Generation, size: size}
	w.heat, w.next = make([]uint8, size.X*size.Y), make([]uint8, size.X*size.Y)
	for at, heat := range old.Warm() {
		if heat == alive {
			w.Sow(at.X, at.Y)
		}
	}
}

// Clear empties the world.
func (w *World) Clear() {
	clear(w.heat)
	w.Generation, w.Population = 0, 0
}

// Scatter starts again with about a quarter of the cells alive.
func (w *World) Scatter(random *rand.Rand) {
	w.Clear()
	for range len(w.heat) / 4 {
		w.Sow(random.IntN(w.size.X), random.IntN(w.size.Y))
	}
}

// Sow brings a cell to life, if it is in the world.
func (w *World) Sow(x, y int) {
	if image.Pt(x, y).In(image.Rectangle{Max: w.size}) && !w.lives(x, y) {
		w.heat[y*w.size.X+x] = alive
		w.Population++
	}
}

func (w *World) lives(x, y int) bool {
	x, y = (x+w.size.X)%w.size.X, (y+w.size.Y)%w.size.Y
	return w.heat[y*w.size.X+x] == alive
}

func (w *World) neighbours(x, y int) (count int) {
	for _, step := range [...]image.Point{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}} {
		if w.lives(x+step.X, y+step.Y) {
			count++
		}
	}
	return count
}

// Step goes on to the next generation.
func (w *World) Step() {
	w.Generation++
	w.Population = 0
	for i, heat := range w.heat {
		count := w.neighbours(i%w.size.X, i/w.size.X)
		if count == 3 || count == 2 && heat == alive {
			w.next[i] = alive
			w.Population++
		} else {
			w.next[i] = uint8(int(heat) * 7 / 8)
		}
	}
	w.heat, w.next = w.next, w.heat
}

// Warm yields the cells that have any heat.
func (w *World) Warm() iter.Seq2[image.Point, uint8] {
	return func(yield func(image.Point, uint8) bool) {
		for i, heat := range w.heat {
			if heat > 0 && !yield(image.Pt(i%w.size.X, i/w.size.X), heat) {
				return
			}
		}
	}
}
