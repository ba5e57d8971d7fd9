//go:build !unix

package process

import "context"

func catchStops() {}

// Stop does nothing: there is no job control here.
func (*Claim) Stop() {}

// InForeground is always true here.
func InForeground() bool { return true }

// AwaitForeground returns at once.
func (*Claim) AwaitForeground(context.Context) error { return nil }

// PrepareToEnd does nothing.
func (*Claim) PrepareToEnd() {}
