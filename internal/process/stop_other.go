//go:build !unix

package process

func catchStops() {}

// Stop does nothing: there is no job control here.
func (*Claim) Stop() {}
