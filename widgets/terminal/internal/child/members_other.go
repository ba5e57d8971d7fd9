//go:build unix && !linux && !darwin

package child

// members returns the session's first process group, as kill takes that.
func members(session int) []int { return []int{-session} }
