package tui

import "time"

// Stats is what one frame cost, stage by stage.
type Stats struct {
	Frame    int // its number, from 1
	Rendered int // components and slots
	Compared int // nodes
	Mounted  int // elements created
	Moved    int // rows of keyed lists
	Restyled int // elements
	LaidOut  int // boxes
	Painted  int // cells
	Flushed  int // cells that differed from the screen's
	Bytes    int // written to the terminal; zero on a screen that does not tell
	Time     time.Duration
}
