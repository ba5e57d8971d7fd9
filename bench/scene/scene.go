// Package scene defines what every contestant must put on the screen.
package scene

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
)

// The board is a grid of bordered panels that share the screen equally.
const (
	Columns = 4
	Rows    = 3
)

// Board holds one value for each inner line of each panel.
type Board struct {
	PanelW, PanelH int
	Values         []int
}

// NewBoard returns the board's first state for a w by h screen.
func NewBoard(w, h int) *Board {
	b := &Board{PanelW: w / Columns, PanelH: h / Rows}
	b.Values = make([]int, Columns*Rows*b.PerPanel())
	for i := range b.Values {
		b.Values[i] = 1000 + i
	}
	return b
}

// PerPanel is the number of values in one panel.
func (b *Board) PerPanel() int { return b.PanelH - 2 }

// Label names value i.
func Label(i int) string { return fmt.Sprintf("metric %04d", i) }

// Press applies a key and returns how many leading values it raised.
func (b *Board) Press(key rune) int {
	n := map[rune]int{'a': 1, 'b': len(b.Values)}[key]
	for i := range n {
		b.Values[i]++
	}
	return n
}

// Origin is the screen position of the first cell of value i's line.
func (b *Board) Origin(i int) (x, y int) {
	p := i / b.PerPanel()
	return p%Columns*b.PanelW + 1, p/Columns*b.PanelH + 1 + i%b.PerPanel()
}

// Lines is the text that the screen must show.
func (b *Board) Lines() []string {
	inner := b.PanelW - 2
	rule := strings.Repeat("─", inner)
	lines := make([]string, Rows*b.PanelH)
	for p := range Columns * Rows {
		top := p / Columns * b.PanelH
		lines[top] += "┌" + rule + "┐"
		for r := range b.PerPanel() {
			i := p*b.PerPanel() + r
			lines[top+1+r] += fmt.Sprintf("│%s%*d│", Label(i), inner-len(Label(i)), b.Values[i])
		}
		lines[top+b.PanelH-1] += "└" + rule + "┘"
	}
	return lines
}

// Log returns n repeatable lines, each narrower than 80 cells.
func Log(n int) []string {
	words := strings.Fields("request served cache miss retry upstream closed worker queue 接続 timeout user flush disk shard")
	random := rand.New(rand.NewPCG(1, 2))
	lines := make([]string, n)
	for i := range lines {
		lines[i] = fmt.Sprintf("%07d", i)
		for range 4 + random.IntN(5) {
			lines[i] += " " + words[random.IntN(len(words))]
		}
	}
	return lines
}

// FromArgs reads a contestant's command line: "board", "table" or "log FILE".
// It returns the file's lines, or nil for the others.
func FromArgs() []string {
	if os.Args[1] != "log" {
		return nil
	}
	text, err := os.ReadFile(os.Args[2])
	if err != nil {
		panic(err)
	}
	return strings.Split(string(text), "\n")
}
