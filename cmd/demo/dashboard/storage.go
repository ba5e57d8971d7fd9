package dashboard

import "github.com/blocktui/blocktui/cmd/demo/monitor"

// Storage shows how full each file system is.
type Storage struct{ Feed *feed[[]monitor.Volume] }
