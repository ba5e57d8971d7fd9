package app

import (
	"image"

	"github.com/blocktui/blocktui/internal/cell"
	"github.com/blocktui/blocktui/vnode"
)

// Picture is one frame, made without a terminal.
type Picture struct {
	Grid     *cell.Grid
	Boxes    []Box // each box and text, in document order
	Warnings []error
}

// Box is an element's border box on the screen, unclipped.
type Box struct {
	Tag    string
	Bounds image.Rectangle
}

// Still mounts a view, draws its first frame and unmounts it. It waits for no timer or task.
func Still(view vnode.View, config Config) (*Picture, error) {
	if config.Err != nil {
		return nil, config.Err
	}
	picture := &Picture{}
	config.Warn = func(err error) { picture.Warnings = append(picture.Warnings, err) }
	a := New(view, nil, config)
	a.Start()
	picture.Grid = a.Grid()
	for e, bounds := range a.Boxes() {
		picture.Boxes = append(picture.Boxes, Box{e.Tag(), bounds})
	}
	a.Close()
	return picture, a.Err()
}
