package app

import (
	"sync/atomic"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/paint"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Shell is the elements behind a still frame, styled, laid out and painted. The
// first app that can use them takes them.
type Shell struct{ stages atomic.Pointer[dryStages] }

type dryStages struct {
	records *block.Shell[*element.Element]
	tree    *element.Tree
	router  *interact.Router
	painter *paint.Painter
}

// dehydrate is Close that keeps the elements, if they are worth having.
func (a *App) dehydrate() *Shell {
	shell := &Shell{}
	a.close(func() {
		records := a.renderer.Dehydrate()
		if a.Err() == nil && len(a.warned) == 0 { // a tree reports each fault once, and the live app must hear of it
			shell.stages.Store(&dryStages{records, a.Tree, a.Router, a.painter})
		}
	})
	return shell
}

// adopt takes over the configured shell, if there is one and its tree was made with these options.
func (a *App) adopt(options element.Options) bool {
	if a.config.Shell == nil || a.terminal == nil {
		return false
	}
	dry := a.config.Shell.stages.Load()
	if dry == nil || dry.tree.Options() != options || !a.config.Shell.stages.CompareAndSwap(dry, nil) {
		return false
	}
	a.Tree = dry.tree
	a.Router = dry.router
	a.painter = dry.painter
	a.shell = dry.records
	a.Router.Adopt(a)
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
