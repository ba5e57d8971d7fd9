package scene

// Result is what the referee measured of one program on one workload.
type Result struct {
	Program, Workload string
	CPUMicros         float64 // process CPU time for each key
	LatencyMicros     float64 // median time from a key to its frame's last byte
	Bytes             float64 // written to the terminal for each key
	IdleMicros        float64 // CPU time in one second without input
	StartMillis       float64 // from exec to the first whole frame
	PeakMiB           float64
}
