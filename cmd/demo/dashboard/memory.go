package dashboard

import "github.com/blocktui/blocktui/cmd/demo/monitor"

// Memory shows the use of RAM and swap.
type Memory struct{ Feed *feed[monitor.Memory] }
