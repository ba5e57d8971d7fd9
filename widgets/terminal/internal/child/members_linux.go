package child

import (
	"bytes"
	"os"
	"strconv"

	"golang.org/x/sys/unix"
)

// members returns the live processes of a session, or else its first process group, as kill takes that.
func members(session int) (pids []int) {
	entries, err := os.ReadDir("/proc")
	if err != nil || len(entries) == 0 {
		return []int{-session}
	}
	for _, entry := range entries {
		pid, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		if sid, err := unix.Getsid(pid); err == nil && sid == session && !isZombie(entry.Name()) {
			pids = append(pids, pid)
		}
	}
	return pids
}

// isZombie reports whether a process has ended. In a container nothing may ever reap an orphan.
func isZombie(pid string) bool {
	stat, err := os.ReadFile("/proc/" + pid + "/stat")
	afterName := stat[bytes.LastIndexByte(stat, ')')+1:]
	return err != nil || bytes.HasPrefix(afterName, []byte(" Z"))
}
