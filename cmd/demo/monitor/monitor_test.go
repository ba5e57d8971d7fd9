package monitor

import (
	"context"
	"errors"
	"maps"
	"os"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/shirou/gopsutil/v4/common"
	"github.com/shirou/gopsutil/v4/cpu"
	"github.com/shirou/gopsutil/v4/disk"
)

func TestCPUIsTheShareSinceTheLastReading(t *testing.T) {
	var m cpuMeter
	m.update([]cpu.TimesStat{{CPU: "cpu0", User: 900, Idle: 100}, {CPU: "cpu1", Idle: 1000}, {CPU: "cpu2"}})
	got := m.update([]cpu.TimesStat{
		{CPU: "cpu0", User: 901, Guest: 1, Idle: 102, Iowait: 1},
		{CPU: "cpu2", User: 1, System: 2, Idle: 1},
	})
	if got.Cores[0].Now() != 25 || got.Cores[1].Now() != 75 || !slices.Equal(got.Total, History{50}) || got.System != 25 {
		t.Errorf("got %+v", got)
	}
}

func TestTrafficSkipsNewAndResetDevices(t *testing.T) {
	var m trafficMeter
	start := time.Unix(0, 0)
	m.update(map[string]counter{"a": {100, 100}, "reset": {500, 500}}, start)
	got := m.update(map[string]counter{"a": {300, 120}, "reset": {1, 1}, "new": {1e9, 1e9}}, start.Add(2*time.Second))
	if !slices.Equal(got.In, History{100}) || !slices.Equal(got.Out, History{10}) {
		t.Errorf("got %+v", got)
	}
}

func TestBytesCountOnOneDiskOnly(t *testing.T) {
	all := map[string]disk.IOCountersStat{}
	for _, name := range []string{"sda", "sda1", "sdaa", "sdp", "sdp2", "nvme0n1", "nvme0n1p1", "nvme0n10", "dm-0", "loop3"} {
		all[name] = disk.IOCountersStat{}
	}
	got, want := slices.Sorted(maps.Keys(wholeDisks(all))), []string{"nvme0n1", "nvme0n10", "sda", "sdaa", "sdp"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestProcessShare(t *testing.T) {
	const s = time.Second
	for _, c := range []struct {
		name        string
		before, now time.Duration
		want        float64
	}{
		{"busy long ago", 900 * s, 900 * s, 0}, {"on two cores", s, 5 * s, 200}, {"new", 0, s, 50},
		{"number used again", 900 * s, s, 50}, {"unreadable", s, Unknown, Unknown},
	} {
		if got := cpuShare(c.before, c.now, 2*s); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestHistoryIsBoundedAndNeverChanges(t *testing.T) {
	var h History
	for i := range 2 * historyLength {
		old, copied := h, slices.Clone(h)
		h = h.with(float64(i))
		if !slices.Equal(old, copied) {
			t.Fatalf("reading %d changed the history before it", i)
		}
	}
	if len(h) != historyLength || h[0] != historyLength {
		t.Errorf("%d readings from %v", len(h), h[0])
	}
}

func TestProcessesHoldThisOne(t *testing.T) {
	all, err := newProcessMeter().read(t.Context())
	i := slices.IndexFunc(all, func(p Process) bool { return int(p.PID) == os.Getpid() })
	if err != nil || i < 0 {
		t.Fatalf("not among %d processes: %v", len(all), err)
	}
	if p := all[i]; p.Name == "" || p.Memory <= 0 || p.Threads < 1 {
		t.Errorf("got %+v", p)
	}
	if d, err := detailsOf(all[i].PID)(t.Context()); err != nil || d.Parent != os.Getppid() {
		t.Errorf("got %+v, %v", d, err)
	}
}

func failure[T any](ctx context.Context, source Source[T]) error {
	_, err := source(ctx)
	return err
}

func TestWhatCannotBeReadIsAnErrorAndNotZero(t *testing.T) {
	ctx, m := context.WithValue(t.Context(), common.EnvKey, common.EnvMap{common.HostProcEnvKey: t.TempDir()}), Local()
	for name, err := range map[string]error{
		"cpu": failure(ctx, m.CPU), "memory": failure(ctx, m.Memory), "disk": failure(ctx, m.Disk),
		"network": failure(ctx, m.Network), "processes": failure(ctx, m.Processes),
	} {
		if (err != nil) != (runtime.GOOS == "linux") { // only Linux reads them from /proc
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestWarmingUpEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := failure(ctx, warmed(fixed(1))); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkProcesses(b *testing.B) {
	read, count := Local().Processes, 0
	_, _ = read(b.Context())
	for b.Loop() {
		all, _ := read(b.Context())
		count = len(all)
	}
	b.ReportMetric(float64(count), "processes")
}
