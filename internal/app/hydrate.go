package app

import (
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/paint"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Shell is the elements behind a still frame, styled, laid out and painted. The
// first app that can use them takes them.
type Shell struct{ stages atomic.Pointer[keptStages] }

type keptStages struct {
	hydrate func(*App) // patches the app's view onto the kept records
	tree    *element.Tree
	router  *interact.Router
	painter *paint.Painter
}

// dehydrate is Close that keeps the elements, if they are worth having.
func (a *App) dehydrate() *Shell {
	shell := &Shell{}
	a.close(func() {
		records := RendererOf(a).Dehydrate()
		hydrate := func(live *App) { RendererOf(live).Hydrate(live.view, records) }
		// A tree reports each fault only once, so one with faults is not kept: the live app would never hear of them.
		if a.Err() == nil && len(a.warned) == 0 {
			shell.stages.Store(&keptStages{hydrate, a.Tree, a.Router, a.painter})
		}
	})
	return shell
}

// adopt takes over the configured shell, if there is one and its tree was made with these options.
func (a *App) adopt(options element.Options) bool {
	if a.config.Shell == nil || a.terminal == nil {
		return false
	}
	kept := a.config.Shell.stages.Load()
	if kept == nil || kept.tree.Options() != options {
		return false
	}
	if !a.config.Shell.stages.CompareAndSwap(kept, nil) {
		return false // another app was first
	}
	a.Tree = kept.tree
	a.Router = kept.router
	a.painter = kept.painter
	a.hydrate = kept.hydrate
	a.Router.Adopt(routed{a})
	return true
}

// showSaved draws the saved frame. The screen then knows those cells, so the
// first live frame flushes only the ones that differ.
func (a *App) showSaved() {
	if a.config.Saved == nil || a.config.SavedIsShown || a.config.ScreenReader {
		return
	}
	width, height := a.terminal.Size()
	if a.config.Inline {
		height = cell.MaxSide
	}
	a.terminal.Draw(screen.Whole(a.config.Saved.Grid(width, height)))
}
