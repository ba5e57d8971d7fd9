package text

// A tally is the measures of a shape up to the start of one of its clusters.
type tally struct {
	at                 int32
	column, wordColumn int32
	lineEnds           int32

	widestLine, widestCluster int32
	widestWord                int32 // right only if the shape has all its breaks
}

// advance adds the clusters that start before the given byte.
func (t *tally) advance(sh *shape, to int) {
	for int(t.at) < to {
		mark := sh.marks[t.at]
		if mark&(breaksBefore|lineEnd) != 0 {
			t.wordColumn = 0
		}
		end, cells := sh.cluster(int(t.at), int(t.column))
		t.at = int32(end)
		t.column += int32(cells)
		t.widestLine = max(t.widestLine, t.column)
		switch {
		case mark&lineEnd != 0:
			t.lineEnds++
			t.column = 0
		case mark&blank != 0:
			t.wordColumn += int32(mark.width(int(t.wordColumn)))
		default:
			t.wordColumn += int32(cells)
			t.widestWord = max(t.widestWord, t.wordColumn)
			t.widestCluster = max(t.widestCluster, int32(cells))
		}
	}
}
