package text

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestAShapedLineSaysWhichColumnsChanged(t *testing.T) {
	for _, test := range []struct {
		old, now []Run
		want     Change
	}{
		{runsOf("⠋", " Loading"), runsOf("⠙", " Loading"), Change{From: 0, To: 1}},
		{runsOf("██", "░░░"), runsOf("██▌", "░░"), Change{From: 2, To: 3}},
		{runsOf("a日本語"), runsOf("a日xy語"), Change{From: 3, To: 5}},
		{runsOf("é", "ab"), runsOf("éa", "b"), Change{From: 1, To: 2}},
	} {
		var p Paragraph
		p.Set(test.old, Options{})
		if got := p.Set(test.now, Options{}); got != test.want {
			t.Errorf("%v to %v: got %+v, want %+v", test.old, test.now, got, test.want)
		}
	}
}

func TestColumnsOutsideAChangeLookTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	parts := []string{"a", " ", "█", "日", "\u0301", "🇩", "🇪", "\t", "\u200b", "\x1b[31m", "\n"}
	line := func() []Run {
		runs := []Run{{Text: "é"}, {ANSI: true}, {}}
		for range 5 {
			runs[random.IntN(3)].Text += parts[random.IntN(len(parts))]
		}
		return runs
	}
	cells := func(p *Paragraph) (cells [64]string) {
		for x := range cells {
			p.Line(100, 0).Pieces(x, x+1, func(piece Piece) { cells[x] = fmt.Sprint(piece.Text, piece.Column, piece.Run, piece.SGR) })
		}
		return cells
	}
	var p Paragraph
	p.Set(line(), Options{})
	for range 3000 {
		before, runs := cells(&p), line()
		change := p.Set(runs, Options{})
		for x, cell := range cells(&p) {
			if !change.Resized && cell != before[x] && (x < change.From || x >= change.To) {
				t.Fatalf("%#v: column %d differs, outside %+v", runs, x, change)
			}
		}
	}
}
