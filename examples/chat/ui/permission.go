package ui

// Permission asks whether a shell command may run, from permission.tui.
type Permission struct {
	Command string

	OnAllow func()
	OnDeny  func()
}
