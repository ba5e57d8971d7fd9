//go:build unix

package frames

import (
	"fmt"
	"math/rand/v2"
	"syscall"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

type pod struct {
	Name, Namespace, Status string
	CPU, Memory             int
}

// liveTable is a sorted and filtered table on a Source, in a parent that binds its selection and shows its count.
type liveTable struct {
	pods     tui.ListRef[pod]
	selected tui.Ref[string]
	shown    tui.Ref[int]
	columns  []widgets.Column[pod]
	random   *rand.Rand
	made     int
	reads    int // of names, by the filter, the widths and the rows
}

func newLiveTable(rows int) *liveTable {
	l := &liveTable{random: rand.New(rand.NewPCG(1, 1))}
	name := func(p pod) string {
		l.reads++
		return p.Name
	}
	l.columns = []widgets.Column[pod]{
		{Title: "Name", Text: name}, {Title: "Namespace"}, {Title: "Status"}, {Title: "CPU"}, {Title: "Memory"},
	}
	pods := make([]pod, rows)
	for i := range pods {
		pods[i] = l.newPod()
	}
	l.pods.Set(pods)
	return l
}

func (l *liveTable) newPod() pod {
	l.made++
	return pod{
		Name: fmt.Sprintf("worker-%07d", l.made), Namespace: []string{"shop", "billing"}[l.made%2], Status: "Running",
		CPU: 100_000 + l.random.IntN(100_000), Memory: l.random.IntN(4096),
	}
}

func podName(p pod) string { return p.Name }

func (l *liveTable) Render() tui.Node {
	return tui.Box(tui.Textf("%d pods", l.shown.Get()), &widgets.Table[pod]{
		Source: &l.pods, Columns: l.columns, ItemKey: podName, Filter: "shop run",
		Sort:        widgets.Sort{Column: "CPU", Descending: true},
		SelectedKey: l.selected.Get(), OnSelectedKeyChange: l.selected.Set, OnCount: l.shown.Set,
	}).Style("flex: 1")
}

// change gives a random pod another load.
func (l *liveTable) change(load int) {
	i := l.random.IntN(l.pods.Len()/2) * 2
	p := l.pods.At(i)
	p.Namespace, p.CPU = "shop", load
	l.pods.SetAt(i, p)
}

// tableUpdates are the kinds of update, each with the most names that it may read.
var tableUpdates = []struct {
	name   string
	update func(*liveTable)
	reads  int
}{
	{"anywhere", func(l *liveTable) { l.change(100_000 + l.random.IntN(100_000)) }, Height + 5},
	{"to-the-top", func(l *liveTable) {
		l.made++
		l.change(200_000 + l.made)
	}, Height + 5},
	{"append", func(l *liveTable) { l.pods.Append(l.newPod()) }, Height + 505},
}

// processTime returns the CPU time of all threads, so that the collector's work counts too.
func processTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkLiveTable reports the share of a core that 40 updates a second take.
func BenchmarkLiveTable(b *testing.B) {
	for _, kind := range tableUpdates {
		b.Run(kind.name, func(b *testing.B) {
			table := newLiveTable(50_000)
			rig := NewRig(table, app.Config{})
			rig.Start()
			b.ReportAllocs()
			began := processTime(b)
			for b.Loop() {
				rig.Do(func() { kind.update(table) })
			}
			b.ReportMetric(100*40*(processTime(b)-began).Seconds()/float64(b.N), "%core")
			if err := rig.Close(); err != nil {
				b.Error(err)
			}
		})
	}
}

func TestAnUpdateOfALiveTableLooksAtFewRows(t *testing.T) {
	table := newLiveTable(50_000)
	rig := NewRig(table, app.Config{})
	rig.Start()
	if table.shown.Get() != 25_000 {
		t.Errorf("%d rows pass the filter", table.shown.Get())
	}
	for _, kind := range tableUpdates {
		for range 20 {
			table.reads = 0
			rig.Do(func() { kind.update(table) })
			if table.reads == 0 || table.reads > kind.reads {
				t.Fatalf("%s: an update read %d names", kind.name, table.reads)
			}
		}
	}
	if err := rig.Close(); err != nil {
		t.Error(err)
	}
}
