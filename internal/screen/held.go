package screen

import (
	"fmt"
	"strings"
)

// maxHeld bounds what a long-running app can pile up, in bytes.
const maxHeld = 16 << 20

// heldText is printed text that has to wait. Past the limit, the oldest goes.
type heldText struct {
	pieces  []string
	size    int
	dropped int // lines
}

func (h *heldText) add(text string) {
	if !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	h.pieces, h.size = append(h.pieces, text), h.size+len(text)
	for h.size > maxHeld && len(h.pieces) > 1 {
		h.size -= len(h.pieces[0])
		h.dropped += strings.Count(h.pieces[0], "\n")
		h.pieces = h.pieces[1:]
	}
}

func (h *heldText) take() string {
	text := strings.Join(h.pieces, "")
	if h.dropped > 0 {
		text = fmt.Sprintf("(%d earlier lines were dropped)\n%s", h.dropped, text)
	}
	*h = heldText{}
	return text
}
