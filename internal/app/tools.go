package app

import (
	"context"
	"slices"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Cover is something that a tool shows over an app. It is called in the app's turn.
type Cover interface {
	// Take hears of each event before the app does, and returns true to keep it.
	Take(tcell.Event) bool
	// Update follows each frame, once that is counted. It reports whether the cover looks different.
	Update() bool
	// Over returns a frame with the cover, as of its last Update, on top.
	Over(*cell.Frame) *cell.Frame
}

// AddCover puts a cover over the app and its earlier covers.
func (a *App) AddCover(c Cover) { a.covers = append(a.covers, c) }

func (a *App) coverTakes(event tcell.Event) bool {
	for _, c := range slices.Backward(a.covers) {
		if c.Take(event) {
			return true
		}
	}
	return false
}

func (a *App) covered(frame *cell.Frame) *cell.Frame {
	for _, c := range a.covers {
		frame = c.Over(frame)
	}
	a.frames.shown = frame.Grid
	return frame
}

// updateCovers draws the covers' own changes apart from the app's, so that no count includes them.
func (a *App) updateCovers() {
	changed := false
	for _, c := range a.covers {
		changed = c.Update() || changed
	}
	if changed {
		last := a.frames.painted
		unchanged := *last
		unchanged.Shifts, unchanged.Damage = nil, nil
		a.terminal.Draw(a.covered(&unchanged))
	}
}

// Shown returns the cells that were last drawn on the terminal, covers included.
func (a *App) Shown() *cell.Grid { return a.frames.shown }

// Frame returns the last frame that was painted, without covers.
func (a *App) Frame() *cell.Frame { return a.frames.painted }

// Context ends with the app.
func (a *App) Context() context.Context { return a.ctx }

// Config returns how the app was set up.
func (a *App) Config() Config { return a.config }

// Terminal returns what the app draws on, or nil.
func (a *App) Terminal() screen.Terminal { return a.terminal }
