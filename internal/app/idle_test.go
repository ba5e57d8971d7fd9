package app

import (
	"io"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/internal/term/tty"
	"github.com/blocktui/blocktui/vnode"
)

// Printing, narration and the guards add nothing to a turn that does not use them.
func TestEmptyTurnAllocatesNothing(t *testing.T) {
	keys, typist := io.Pipe()
	terminal := screen.New(screen.Options{Tty: tty.NewStream(keys, io.Discard, 20, 2), Inline: true})
	if err := terminal.Init(); err != nil {
		t.Fatal(err)
	}
	defer terminal.Fini()
	defer func() { _ = typist.Close() }()
	config := Config{Print: terminal.Print, Public: Public{Setup: func(*App, *block.Instance) {}}}
	a := New(block.Hoist(vnode.Node{Tag: "text", Text: "still"}), terminal, config)
	a.Start()
	defer a.Close()
	if allocations := testing.AllocsPerRun(100, func() { a.Do(nil) }); allocations != 0 || a.narrator != nil || a.Err() != nil {
		t.Errorf("%v allocations, narrator %v, error %v", allocations, a.narrator, a.Err())
	}
}
