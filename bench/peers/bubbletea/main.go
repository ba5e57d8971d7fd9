// Bubbletea shows the scenes with Bubble Tea v2 and Lip Gloss.
package main

import (
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/scene"
)

var (
	green = lipgloss.NewStyle().Foreground(lipgloss.Green)
	panel = lipgloss.NewStyle().Border(lipgloss.NormalBorder())
)

type model struct {
	board       *scene.Board
	log         []string
	top, height int
}

func (m model) Init() tea.Cmd { return nil }

func (m model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if key, ok := msg.(tea.KeyPressMsg); ok {
		switch key.Code {
		case 'q':
			return m, tea.Quit
		case 'j':
			m.top++
		}
		m.board.Press(key.Code)
	}
	return m, nil
}

func (m model) View() tea.View {
	if m.log != nil {
		return tea.View{Content: strings.Join(m.log[m.top:m.top+m.height], "\n"), AltScreen: true}
	}
	var rows, panels []string
	for p := range scene.Columns * scene.Rows {
		lines := make([]string, m.board.PerPanel())
		for r := range lines {
			i := p*len(lines) + r
			label, value := scene.Label(i), strconv.Itoa(m.board.Values[i])
			lines[r] = label + strings.Repeat(" ", m.board.PanelW-2-len(label)-len(value)) + green.Render(value)
		}
		panels = append(panels, panel.Render(strings.Join(lines, "\n")))
		if len(panels) == scene.Columns {
			rows, panels = append(rows, lipgloss.JoinHorizontal(lipgloss.Top, panels...)), nil
		}
	}
	return tea.View{Content: strings.Join(rows, "\n"), AltScreen: true}
}

func main() {
	w, h, _ := term.GetSize(1)
	var first tea.Model = model{board: scene.NewBoard(w, h), log: scene.FromArgs(), height: h}
	if data := scene.TableFromArgs(w, h); data != nil {
		first = newTableModel(data, w, h)
	}
	if _, err := tea.NewProgram(first, tea.WithFPS(120)).Run(); err != nil {
		panic(err)
	}
}
