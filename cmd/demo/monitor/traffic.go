package monitor

import (
	"context"
	"regexp"
	"strings"
	"time"

	"github.com/shirou/gopsutil/v4/disk"
	"github.com/shirou/gopsutil/v4/net"
)

// Traffic is bytes a second: received and sent, or read and written.
type Traffic struct{ In, Out History }

// counter is all the bytes that have passed a device.
type counter struct{ in, out uint64 }

type trafficMeter struct {
	counters Source[map[string]counter]
	before   map[string]counter
	at       time.Time
	traffic  Traffic
}

func (m *trafficMeter) read(ctx context.Context) (Traffic, error) {
	devices, err := m.counters(ctx)
	if err != nil {
		return Traffic{}, err
	}
	return m.update(devices, time.Now()), nil
}

func (m *trafficMeter) update(devices map[string]counter, now time.Time) Traffic {
	var in, out uint64
	for name, c := range devices {
		// A device that is new, or whose counters were reset, has no rate yet.
		if before, ok := m.before[name]; ok && c.in >= before.in && c.out >= before.out {
			in, out = in+c.in-before.in, out+c.out-before.out
		}
	}
	if seconds := now.Sub(m.at).Seconds(); m.before != nil && seconds > 0 {
		m.traffic = Traffic{m.traffic.In.with(float64(in) / seconds), m.traffic.Out.with(float64(out) / seconds)}
	}
	m.before, m.at = devices, now
	return m.traffic
}

// What passes these devices stays in the machine, or is counted again on a real one.
var (
	virtualInterface = regexp.MustCompile(`^(lo\d*$|Loopback|veth|docker|br-|virbr|bond|ifb|u?tun|wg)`)
	virtualDisk      = regexp.MustCompile(`^(loop|z?ram|dm-|md)\d`)
)

func networkCounters(ctx context.Context) (map[string]counter, error) {
	all, err := net.IOCountersWithContext(ctx, true)
	if err == nil && len(all) == 0 {
		err = errNoFigures
	}
	devices := map[string]counter{}
	for _, c := range all {
		if !virtualInterface.MatchString(c.Name) {
			devices[c.Name] = counter{c.BytesRecv, c.BytesSent}
		}
	}
	return devices, err
}

func diskCounters(ctx context.Context) (map[string]counter, error) {
	all, err := disk.IOCountersWithContext(ctx)
	if err == nil && len(all) == 0 {
		err = errNoFigures
	}
	return wholeDisks(all), err
}

// wholeDisks leaves out partitions, such as sda1 and nvme0n1p1, whose bytes their disks count too.
func wholeDisks(all map[string]disk.IOCountersStat) map[string]counter {
	devices := map[string]counter{}
	for name, c := range all {
		stem := strings.TrimRight(name, "0123456789")
		_, lettered := all[stem]
		_, numbered := all[strings.TrimSuffix(stem, "p")]
		if partition := stem != name && (lettered || numbered); !partition && !virtualDisk.MatchString(name) {
			devices[name] = counter{c.ReadBytes, c.WriteBytes}
		}
	}
	return devices
}
