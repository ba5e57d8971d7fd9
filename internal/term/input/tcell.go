package input

import (
	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// tcellParser hands whole key and mouse sequences to tcell, which knows their many dialects.
type tcellParser struct {
	processor tcell.InputProcessor
	parsed    chan tcell.Event
}

// parse returns nil for a sequence that is neither a key nor a mouse report.
func (p *tcellParser) parse(sequence string) tcell.Event {
	if p.processor == nil {
		p.parsed = make(chan tcell.Event, 2)
		p.processor = tcell.NewInputProcessor(p.parsed)
		// It clips the mouse to this size, which it sets on a goroutine that then sends an event.
		p.processor.SetSize(cell.MaxSide, cell.MaxSide)
		<-p.parsed
	}
	p.processor.ScanUTF8([]byte(sequence))
	select {
	case event := <-p.parsed:
		switch event.(type) {
		case *tcell.EventKey, *tcell.EventMouse:
			return event
		}
	default:
	}
	return nil
}
