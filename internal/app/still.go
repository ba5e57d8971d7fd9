package app

import (
	"cmp"
	"fmt"
	"image"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/term/narrate"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/vnode"
)

const defaultTaskWait = time.Second

// Picture is one frame, made without a terminal.
type Picture struct {
	Grid       *cell.Grid
	SoftBreaks map[int]element.SoftBreak // of a frame that is as tall as its content
	Shell      *Shell
	Boxes      []Box // each box and text, in document order
	Warnings   []error
	Printed    string // the lines that Config.Print did not take
	Narration  string // the frame for a screen reader, if one was asked for
}

// Box is an element's border box on the screen, unclipped.
type Box struct {
	Tag    string
	Bounds image.Rectangle
}

// Still mounts a view, lets its tasks finish within Config.TaskWait, draws a frame and ends its components.
func Still(view vnode.View, config Config) (*Picture, error) {
	if config.Err != nil {
		return nil, config.Err
	}
	config.Printing = config.FitHeight
	config.Still = true
	picture := &Picture{}
	warn := config.Warn
	config.Warn = func(err error) {
		picture.Warnings = append(picture.Warnings, err)
		if warn != nil {
			warn(err)
		}
	}
	a := New(view, nil, config)
	a.Start()
	a.awaitTasks(cmp.Or(config.TaskWait, defaultTaskWait))
	a.lastFrame()
	if height := a.Tree.Root().Bounds().Dy(); height > cell.MaxSide {
		a.Fail(fmt.Errorf("the frame is %d rows tall, and the limit is %d", height, cell.MaxSide))
	}
	picture.Grid = a.Grid()
	for e, bounds := range a.Tree.Boxes() {
		picture.Boxes = append(picture.Boxes, Box{e.Tag(), bounds})
	}
	if config.FitHeight && a.Err() == nil {
		picture.SoftBreaks = a.Tree.SoftBreaks()
	}
	if config.ScreenReader && a.Err() == nil {
		picture.Narration = narrate.New(a.Tree, a.Router).Narrate(screen.Whole(a.Grid()), true)
	}
	picture.Shell = a.dehydrate()
	picture.Printed = a.TakePrinted()
	return picture, a.Err()
}

func (a *App) awaitTasks(limit time.Duration) {
	if limit < 0 || a.Tasks() == 0 {
		return
	}
	late := time.After(limit)
	for a.Tasks() > 0 {
		select {
		case <-a.woken:
			a.Do(nil)
		case <-late:
			return
		case <-a.Done():
			return
		}
	}
}
