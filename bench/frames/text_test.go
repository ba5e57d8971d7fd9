package frames

import (
	"fmt"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
)

func start(tb testing.TB, root tui.Node, config app.Config) *Rig {
	rig := NewRig(root, config)
	rig.Start()
	tb.Cleanup(func() {
		if err := rig.Close(); err != nil {
			tb.Error(err)
		}
	})
	return rig
}

// counting returns what raises the report's counter and draws the frame.
func counting(tb testing.TB, report *Report, config app.Config) (*Rig, func()) {
	rig := start(tb, report, config)
	raise := func() { report.Count.Set(1_000_000 + (report.Count.Get()+1)%1_000_000) }
	return rig, func() { rig.Do(raise) }
}

func measure(b *testing.B, frame func()) {
	b.ReportAllocs()
	frame() // grows the scratch memory
	for b.Loop() {
		frame()
	}
}

func TestOneTextCostsTheSameAmongAnyNumber(t *testing.T) {
	for _, nodes := range []int{1000, 10_000} {
		rig, frame := counting(t, &Report{Nodes: nodes}, app.Config{})
		frame()
		got := rig.Stats()
		if want := (app.Stats{Frame: 2, Rendered: 1, Compared: 2, Painted: 1, Flushed: 1, Bytes: got.Bytes, Time: got.Time}); got != want || got.Bytes > 32 {
			t.Errorf("among %d: %+v", nodes, got)
		}
		if allocations := testing.AllocsPerRun(100, frame); allocations > 4 {
			t.Errorf("among %d: %v allocations", nodes, allocations)
		}
	}
}

func BenchmarkOneText(b *testing.B) {
	for _, nodes := range []int{1000, 10_000, 100_000} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			_, frame := counting(b, &Report{Nodes: nodes}, app.Config{})
			measure(b, frame)
		})
	}
	b.Run("10000-bail", func(b *testing.B) {
		_, frame := counting(b, &Report{Nodes: 10_000, NoHoisting: true, Bail: true}, app.Config{})
		measure(b, frame)
	})
}

// ablations each turn off one optimisation, for a report of 100 sections of 100 lines.
var ablations = []struct {
	name                  string
	noHoisting, noCaching bool
	config                app.Config
}{
	{name: "nothing"},
	{name: "flags", config: app.Config{Disable: block.Flags}},
	{name: "flattening", config: app.Config{Disable: block.Flattening}},
	{name: "hoisting", noHoisting: true},
	{name: "handler-caching", noCaching: true},
	{name: "incremental-layout", config: app.Config{FullLayout: true}},
	{name: "damage-only-flush", config: app.Config{FullPaint: true}},
}

func BenchmarkWithout(b *testing.B) {
	for _, a := range ablations {
		b.Run(a.name, func(b *testing.B) {
			_, frame := counting(b, &Report{Nodes: 10_000, Sections: 100, NoHoisting: a.noHoisting, NoCaching: a.noCaching}, a.config)
			measure(b, frame)
		})
	}
}

func TestEachAblationShowsTheSameScreen(t *testing.T) {
	var want string
	for _, a := range ablations {
		rig, frame := counting(t, &Report{Nodes: 200, Sections: 20, NoHoisting: a.noHoisting, NoCaching: a.noCaching}, a.config)
		frame()
		if got := fmt.Sprint(rig.Grid().Lines()); want == "" {
			want = got
		} else if got != want {
			t.Errorf("without %s the screen is %s", a.name, got)
		}
	}
}
