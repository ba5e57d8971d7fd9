package monitor

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"
)

const (
	mib = 1 << 20
	gib = 1 << 30
)

// Sample returns a made-up machine whose figures are the same everywhere, for pictures and tests.
func Sample() *Machine {
	var cores []History
	for i, now := range []float64{92, 71, 64, 38, 83, 27, 55, 18, 46, 12, 33, 9, 61, 22, 15, 26} {
		cores = append(cores, wander(uint64(10+i), 0, 100, now))
	}
	const uptime = 12*24*time.Hour + 7*time.Hour + 41*time.Minute
	return &Machine{
		Fixed: true,
		Host:  fixed(Host{Name: "atlas", Uptime: uptime, Load: []float64{6.71, 5.28, 4.12}}),
		CPU:   fixed(CPU{Total: wander(1, 14, 92, 42), System: 9, Cores: cores}),
		Memory: fixed(Memory{
			RAM: Usage{19.4 * gib, 32 * gib}, Cache: Usage{8.7 * gib, 32 * gib}, Swap: Usage{0.6 * gib, 8 * gib},
		}),
		Volumes: fixed([]Volume{
			{"/", Usage{171 * gib, 468 * gib}}, {"/home", Usage{702 * gib, 931 * gib}}, {"/srv", Usage{3391 * gib, 3726 * gib}},
			{"/boot", Usage{212 * mib, 974 * mib}}, {"/backup", Usage{4210 * gib, 7452 * gib}},
		}),
		Disk:      fixed(Traffic{wander(3, 0, 96e6, 38.2e6), wander(4, 0, 50e6, 12.5e6)}),
		Network:   fixed(Traffic{wander(5, 0, 10e6, 8.4e6), wander(6, 0, 5e6, 912e3)}),
		Processes: fixed(sampleProcesses),
		Details: func(pid int32) Source[Details] {
			p := sampleProcesses[max(slices.IndexFunc(sampleProcesses, func(p Process) bool { return p.PID == pid }), 0)]
			return fixed(Details{
				State: "running", Program: "/usr/bin/" + p.Name, Folder: "/srv",
				Parent: 1, OpenFiles: 3 + 2*p.Threads, Age: 3 * p.Time,
			})
		},
	}
}

func fixed[T any](figures T) Source[T] {
	return func(context.Context) (T, error) { return figures, nil }
}

// wander returns a history that drifts between low and high and ends in last. It
// works in whole numbers, which every processor rounds alike.
func wander(seed uint64, low, high, last float64) History {
	const steps = 1000
	random, h := rand.NewPCG(seed, seed), make(History, historyLength)
	level, goal := int(steps*(last-low)/(high-low)), 0
	for i := range slices.Backward(h) {
		h[i] = low + math.Round((high-low)*float64(level)/steps)
		if i%11 == 5 {
			goal = int(random.Uint64() % steps)
		}
		level = min(max(level+(goal-level)/5+int(random.Uint64()%61)-30, 0), steps)
	}
	h[len(h)-1] = last
	return h
}

var sampleProcesses = []Process{
	{1, "systemd", "root", "/sbin/init", 0.1, 412 * time.Second, 13 * mib, 1},
	{388, "journald", "root", "/usr/lib/systemd/systemd-journald", 0.4, 951 * time.Second, 96 * mib, 1},
	{431, "udevd", "root", "/usr/lib/systemd/systemd-udevd", 0, 8 * time.Second, 7 * mib, 1},
	{702, "dbus-daemon", "dbus", "dbus-daemon --system --nofork", 0, 64 * time.Second, 5 * mib, 1},
	{719, "chronyd", "chrony", "chronyd -F 1", 0, 11 * time.Second, 3 * mib, 1},
	{741, "cron", "root", "cron -f", 0, 3 * time.Second, 2 * mib, 1},
	{803, "sshd", "root", "sshd -D", 0, 2 * time.Second, 8 * mib, 1},
	{866, "containerd", "root", "containerd --config /etc/containerd/config.toml", 2.1, 5212 * time.Second, 71 * mib, 22},
	{912, "dockerd", "root", "dockerd -H fd://", 1.3, 3377 * time.Second, 118 * mib, 27},
	{1044, "postgres", "postgres", "postgres -D /srv/postgres/data", 64.8, 52040 * time.Second, 3.9 * gib, 1},
	{1051, "postgres", "postgres", "postgres: checkpointer", 3.2, 2710 * time.Second, 612 * mib, 1},
	{1052, "postgres", "postgres", "postgres: walwriter", 5.6, 4105 * time.Second, 24 * mib, 1},
	{1130, "redis-server", "redis", "redis-server 127.0.0.1:6379", 11.9, 14931 * time.Second, 842 * mib, 5},
	{1208, "nginx", "root", "nginx: master process", 0, 1 * time.Second, 4 * mib, 1},
	{1209, "nginx", "www", "nginx: worker process", 18.3, 9644 * time.Second, 38 * mib, 1},
	{1210, "nginx", "www", "nginx: worker process", 15.7, 9120 * time.Second, 36 * mib, 1},
	{1377, "prometheus", "metrics", "prometheus --storage.tsdb.path=/srv/metrics", 9.4, 21866 * time.Second, 1.3 * gib, 21},
	{1391, "grafana", "metrics", "grafana server --homepath /usr/share/grafana", 2.8, 4480 * time.Second, 214 * mib, 19},
	{1402, "node_exporter", "metrics", "node_exporter --collector.systemd", 0.7, 1533 * time.Second, 21 * mib, 6},
	{2216, "java", "search", "java -Xmx6g -jar /srv/search/indexer.jar", 87.5, 96312 * time.Second, 5.6 * gib, 84},
	{2950, "api", "www", "/srv/api/api -listen :8080", 41.2, 30177 * time.Second, 386 * mib, 23},
	{3018, "python3", "www", "python3 -m worker --queue thumbnails", 26.4, 7754 * time.Second, 471 * mib, 4},
	{18220, "tmux", "dev", "tmux new-session -s work", 0.3, 97 * time.Second, 6 * mib, 1},
	{18221, "zsh", "dev", "-zsh", 0, 14 * time.Second, 9 * mib, 1},
	{18406, "nvim", "dev", "nvim internal/layout/flex.go", 1.1, 188 * time.Second, 58 * mib, 2},
	{18412, "gopls", "dev", "gopls serve", 7.7, 1409 * time.Second, 1.1 * gib, 24},
	{19034, "node", "dev", "node node_modules/.bin/vite", 4.5, 622 * time.Second, 297 * mib, 11},
	{24871, "ffmpeg", "dev", "ffmpeg -i talk.mov -c:v libx264 -crf 20 talk.mp4", 212.6, 1874 * time.Second, 934 * mib, 38},
	{25102, "go", "dev", "go test ./...", 12.8, 6 * time.Second, 84 * mib, 18},
	{25166, "compile", "dev", "compile -p net/http -complete", 128.3, 4 * time.Second, 402 * mib, 17},
	{25190, "rsync", "backup", "rsync -a /home/ /srv/backup/home/", 6.1, 243 * time.Second, 17 * mib, 1},
	{25214, "demo", "dev", "demo -sample", 0.2, 1 * time.Second, 14 * mib, 9},
}
