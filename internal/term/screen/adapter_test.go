package screen

import (
	"image"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func simulate(t *testing.T, width, height int) (tcell.SimulationScreen, Terminal) {
	simulation := tcell.NewSimulationScreen("")
	terminal := Adapt(simulation)
	must(t, terminal.Init())
	t.Cleanup(terminal.Fini)
	simulation.SetSize(width, height)
	return simulation, terminal
}

func simulatedRows(simulation tcell.SimulationScreen) (lines []string) {
	cells, width, _ := simulation.GetContents()
	for row := range slices.Chunk(cells, width) {
		var line []byte
		for _, c := range row {
			line = append(line, c.Bytes...)
		}
		lines = append(lines, strings.TrimRight(string(line), " "))
	}
	return lines
}

func TestAdapterTreatsShiftsAsDamage(t *testing.T) {
	simulation, terminal := simulate(t, 4, 3)
	terminal.Draw(rows(4, "ab", "cd", "ef"))
	frame := rows(4, "cd", "ef", "eg")
	frame.Shifts, frame.Damage = []cell.Shift{{Area: image.Rect(0, 0, 4, 3), Lines: 1}}, frame.Damage[2:]
	frame.Cursor, frame.ShowCursor = image.Pt(1, 2), true
	written := terminal.Draw(frame)
	if got := simulatedRows(simulation); !slices.Equal(got, frame.Grid.Lines()) || written.Cells != 5 {
		t.Errorf("%d cells changed, to show %q", written.Cells, got)
	}
	if x, y, visible := simulation.GetCursor(); x != 1 || y != 2 || !visible {
		t.Errorf("the cursor is at %d,%d, shown %v", x, y, visible)
	}
}

func TestAdapterSpeaksTheSameEvents(t *testing.T) {
	simulation, terminal := simulate(t, 4, 3)
	events := listen(terminal)
	raw := make(chan tcell.Event, 32)
	tcell.NewInputProcessor(raw).ScanUTF8([]byte("\x1b[200~é\tq\r\nb\nc\x1b[201~"))
	for len(raw) > 0 {
		simulation.PostEventWait(<-raw) //nolint:staticcheck // the queue holds only ten
	}
	simulation.PostEventWait(tcell.NewEventError(io.EOF)) //nolint:staticcheck // as above
	if paste, ok := await(t, events).(*Paste); !ok || paste.Text != "é\tq\nb\nc" {
		t.Errorf("got %+v", paste)
	}
	next[*Gone](t, events)
}

func TestStylesReachTcell(t *testing.T) {
	const url = "https://example.com"
	plain := tcell.StyleDefault
	for _, c := range []struct {
		ours   cell.Style
		theirs tcell.Style
	}{
		{cell.Style{}, plain},
		{cell.Style{Fg: cell.Palette(0), Bg: cell.Palette(255)}, plain.Foreground(tcell.ColorBlack).Background(tcell.Color255)},
		{cell.Style{Bg: cell.RGB(1, 2, 3), Link: cell.NewLink(url)}, plain.Background(tcell.NewRGBColor(1, 2, 3)).Url(url)},
		{cell.Style{Attr: cell.Bold | cell.Underline | cell.Strike}, plain.Bold(true).Underline(true).StrikeThrough(true)},
		{cell.Style{Attr: cell.Dim | cell.Italic | cell.Reverse}, plain.Dim(true).Italic(true).Reverse(true)},
	} {
		if got := toTcell(c.ours); got != c.theirs {
			t.Errorf("%+v became %+v", c.ours, got)
		}
	}
}
