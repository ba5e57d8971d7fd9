package find_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

func TestATallyAgreesWithCountingAgain(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var tally find.Tally
	var current, total int
	counts := make([]int, 12)
	for step := range 5000 {
		row, want := random.IntN(len(counts)), -1
		switch random.IntN(6) {
		case 0, 1:
			counts[row] = random.IntN(3)
			tally.Set(row, counts[row])
		case 2:
			end := min(row+2, len(counts))
			counts = append(slices.Delete(counts, row, end), make([]int, end-row)...)
			tally.Clear(row, end)
			tally.Shift(end, row-end)
		case 3:
			tally.Seek(row, 0)
			want = sum(counts[:row])%max(total, 1) + 1
		case 4:
			tally.Next()
			want = current%max(total, 1) + 1
		case 5:
			tally.Previous()
			want = (current+total-2)%max(total, 1) + 1
		}
		tally.Report(func(now, count int) { current, total = now, count })
		at, nth := tally.Current()
		isRight := total == 0 && current == 0 ||
			nth < counts[at] && current == sum(counts[:at])+nth+1 && (want < 0 || current == want)
		if total != sum(counts) || !isRight {
			t.Fatalf("step %d: %d of %d, match %d of row %d, in %v", step, current, total, nth, at, counts)
		}
	}
}

func sum(counts []int) (total int) {
	for _, count := range counts {
		total += count
	}
	return total
}
