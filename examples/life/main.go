// Life is Conway's game of life on a Canvas, with a heat map of where cells have lately lived.
// Click or drag to bring cells to life.
package main

import (
	"log"
	"math/rand/v2"
	"time"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

const tick = time.Second / 20

// Life is the app, from life.tui.
type Life struct {
	World  tui.Ref[*World]
	Board  tui.Surface
	Paused tui.Ref[bool]

	ctx       *tui.Context
	random    *rand.Rand
	stopTimer func()
}

func newLife(seed uint64) *Life { return &Life{random: rand.New(rand.NewPCG(seed, 0))} }

// Setup is called by the app.
func (l *Life) Setup(ctx *tui.Context) {
	l.ctx = ctx
	l.World.Set(&World{})
	l.stopTimer = ctx.Every(tick, l.step)
	ctx.OnMounted(l.scatter)
	tui.Watch(ctx, l.Paused.Get, func(paused, _ bool) {
		l.stopTimer()
		if !paused {
			l.stopTimer = ctx.Every(tick, l.step)
		}
	})
}

// change edits the world in place, and has all that reads it follow.
func (l *Life) change(edit func(*World)) {
	l.World.Update(func(w *World) *World {
		edit(w)
		return w
	})
}

func (l *Life) step()    { l.change((*World).Step) }
func (l *Life) wipe()    { l.change((*World).Clear) }
func (l *Life) scatter() { l.change(func(w *World) { w.Scatter(l.random) }) }
func (l *Life) fit()     { l.change(func(w *World) { w.Resize(l.Board.HalfBlocks().Size()) }) }

// sow brings both halves of the cell under the pointer to life.
func (l *Life) sow(e *tui.Event) {
	l.change(func(w *World) {
		w.Sow(e.At.X, 2*e.At.Y)
		w.Sow(e.At.X, 2*e.At.Y+1)
	})
}

func (l *Life) draw(s *tui.Surface) {
	plot, showsHeat := s.HalfBlocks(), !l.ctx.Monochrome()
	for at, heat := range l.World.Get().Warm() {
		if heat == alive || showsHeat {
			plot.Point(at.X, at.Y, glow(heat))
		}
	}
}

// glow goes from yellow for the living, through red, to a dark violet.
func glow(heat uint8) tui.Color {
	if heat == alive {
		return tui.RGB(255, 200, 60)
	}
	warmth := int(heat)
	return tui.RGB(uint8(25+warmth*4/5), uint8(warmth*warmth/900), uint8(min(25+warmth, 140-warmth/2)))
}

func main() {
	if err := tui.Run(newLife(rand.Uint64())); err != nil {
		log.Fatal(err)
	}
}
