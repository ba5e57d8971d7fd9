// Glamour shows the transcript with Bubble Tea v2, Glamour and the Bubbles viewport.
// It stands apart from the other Bubble Tea scenes, which link no Markdown.
package main

import (
	"log"
	"slices"
	"strings"

	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/glamour/v2"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/scene"
)

// model renders a finished message once, when it is first needed. The viewport measures
// every line that it is given, so while it follows the end it gets only the last screenful.
type model struct {
	data     *scene.Stream
	renderer *glamour.TermRenderer
	viewport viewport.Model

	unrendered []string // the oldest finished messages
	finished   []string // the lines of the others
	answer     []string
	browsing   bool // the viewport has all the lines
}

func (m *model) render(source string) []string {
	text, err := m.renderer.Render(source)
	if err != nil {
		panic(err)
	}
	return strings.Split(strings.TrimRight(text, "\n"), "\n")
}

func (m *model) fillViewport() {
	height := m.viewport.Height()
	var newestFirst [][]string
	for count := len(m.finished); len(m.unrendered) > 0 && (m.browsing || count < height); {
		last := len(m.unrendered) - 1
		lines := m.render(m.unrendered[last])
		m.unrendered = m.unrendered[:last]
		newestFirst = append(newestFirst, lines)
		count += len(lines)
	}
	if newestFirst != nil {
		slices.Reverse(newestFirst)
		m.finished = slices.Concat(append(newestFirst, m.finished)...)
	}
	if m.browsing {
		m.viewport.SetContentLines(slices.Concat(m.finished, m.answer))
		return
	}
	lines := slices.Concat(m.finished[max(len(m.finished)-height, 0):], m.answer)
	m.viewport.SetContentLines(lines[max(len(lines)-height, 0):])
}

func (m *model) Init() tea.Cmd { return nil }

func (m *model) Update(msg tea.Msg) (_ tea.Model, cmd tea.Cmd) {
	key, isKey := msg.(tea.KeyPressMsg)
	switch {
	case !isKey:
	case key.Code == 'q':
		cmd = tea.Quit
	case key.Code == 'c':
		m.data.Grow()
		m.answer = m.render(m.data.Answer)
		m.browsing = !m.viewport.AtBottom()
		m.fillViewport()
	default:
		if !m.browsing {
			m.browsing = true
			m.fillViewport()
			m.viewport.GotoBottom()
		}
		m.viewport, cmd = m.viewport.Update(msg)
	}
	return m, cmd
}

func (m *model) View() tea.View { return tea.View{Content: m.viewport.View(), AltScreen: true} }

func run() error {
	w, h, err := term.GetSize(1)
	if err != nil {
		return err
	}
	data, err := scene.StreamFromArgs()
	if err != nil {
		return err
	}
	renderer, err := glamour.NewTermRenderer(glamour.WithStandardStyle("dark"), glamour.WithWordWrap(w))
	if err != nil {
		return err
	}
	m := &model{data: data, renderer: renderer, unrendered: data.Finished}
	m.viewport = viewport.New(viewport.WithWidth(w), viewport.WithHeight(h))
	m.fillViewport()
	_, err = tea.NewProgram(m, tea.WithFPS(120)).Run()
	return err
}

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}
