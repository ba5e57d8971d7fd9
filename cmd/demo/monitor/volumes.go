package monitor

import (
	"cmp"
	"context"
	"os"
	"runtime"
	"slices"

	"github.com/shirou/gopsutil/v4/disk"
)

// Volume is a mounted file system. Its total leaves out the space that is reserved for the system, as df's share does.
type Volume struct {
	Path string
	Usage
}

// readVolumes returns each device once, under its shortest path.
func readVolumes(ctx context.Context) (volumes []Volume, err error) {
	mounts, err := disk.PartitionsWithContext(ctx, false)
	isRoot := func(m disk.PartitionStat) bool { return m.Mountpoint == "/" }
	if runtime.GOOS != "windows" && !slices.ContainsFunc(mounts, isRoot) {
		mounts = append(mounts, disk.PartitionStat{Mountpoint: "/"}) // a container's root is on no device
	}
	slices.SortStableFunc(mounts, func(a, b disk.PartitionStat) int { return len(a.Mountpoint) - len(b.Mountpoint) })
	seen := map[string]bool{}
	for _, mount := range mounts {
		if seen[mount.Device] || mount.Fstype == "squashfs" || !isFolder(mount.Mountpoint) {
			continue
		}
		if space, err := disk.UsageWithContext(ctx, mount.Mountpoint); err == nil && space.Total > 0 {
			seen[mount.Device] = true
			volumes = append(volumes, Volume{mount.Mountpoint, Usage{float64(space.Used), float64(space.Used + space.Free)}})
		}
	}
	if len(volumes) == 0 {
		return nil, cmp.Or(err, errNoFigures)
	}
	return volumes, nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
