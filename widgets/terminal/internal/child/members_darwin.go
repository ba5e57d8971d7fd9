package child

import "golang.org/x/sys/unix"

// members returns the live processes of a session, or else its first process group, as kill takes that.
func members(session int) (pids []int) {
	processes, err := unix.SysctlKinfoProcSlice("kern.proc.all")
	if err != nil {
		return []int{-session}
	}
	for i := range processes {
		pid := int(processes[i].Proc.P_pid)
		if sid, err := unix.Getsid(pid); err == nil && pid > 0 && sid == session {
			pids = append(pids, pid)
		}
	}
	return pids
}
