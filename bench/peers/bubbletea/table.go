package main

import (
	"charm.land/bubbles/v2/table"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"github.com/blocktui/blocktui/bench/scene"
)

// tableModel wraps the Bubbles table, as that library's own example does.
type tableModel struct {
	data  *scene.Table
	table table.Model
}

func newTableModel(data *scene.Table, w, h int) tableModel {
	cell := lipgloss.NewStyle().PaddingRight(scene.TableGap)
	m := tableModel{data: data}
	m.table = table.New(table.WithColumns(m.columns()), table.WithRows(m.rows()), table.WithWidth(w), table.WithHeight(h),
		table.WithStyles(table.Styles{Header: cell.Bold(true), Cell: cell}))
	return m
}

func (m tableModel) columns() (columns []table.Column) {
	for _, title := range m.data.Header() {
		columns = append(columns, table.Column{Title: title, Width: m.data.ColumnWidth})
	}
	return columns
}

func (m tableModel) rows() []table.Row {
	rows := make([]table.Row, len(m.data.Rows))
	for i := range rows {
		rows[i] = m.data.Rows[i][:]
	}
	return rows
}

func (m tableModel) Init() tea.Cmd { return nil }

func (m tableModel) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if key, ok := msg.(tea.KeyPressMsg); ok {
		switch key.Code {
		case 'q':
			return m, tea.Quit
		case 's':
			// Sorting reorders the rows in place, so setting the columns renders them once.
			m.data.Sort()
			m.table.SetColumns(m.columns())
		}
	}
	return m, nil
}

func (m tableModel) View() tea.View { return tea.View{Content: m.table.View(), AltScreen: true} }
