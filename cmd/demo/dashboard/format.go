package dashboard

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
)

// unavailable stands for a figure that cannot be read.
const unavailable = "n/a"

// scaled writes about three digits, and the prefix for so many powers of base.
func scaled(value, base float64) (digits, prefix string) {
	for _, larger := range []string{"K", "M", "G", "T", "P", "E"} {
		if value < 999.5 {
			break
		}
		value, prefix = value/base, larger
	}
	if prefix == "" || value >= 99.95 {
		return fmt.Sprintf("%.0f", value), prefix
	}
	return fmt.Sprintf("%.1f", value), prefix
}

// size writes bytes as top and df do, in powers of 1024.
func size(bytes float64) string {
	if bytes == monitor.Unknown {
		return unavailable
	}
	digits, prefix := scaled(bytes, 1024)
	return digits + prefix
}

// rate writes bytes a second, in powers of 1000.
func rate(bytes float64) string {
	digits, prefix := scaled(bytes, 1000)
	return digits + " " + strings.Replace(prefix, "K", "k", 1) + "B/s"
}

// tick writes a round number on an axis, without its sign.
func tick(value float64) string {
	if value != math.Trunc(value) {
		return "" // an idle device's axis has fractions of a byte
	}
	digits, prefix := scaled(math.Abs(value), 1000)
	return fmt.Sprintf("%4s", strings.TrimSuffix(digits, ".0")+strings.Replace(prefix, "K", "k", 1))
}

func percent(value float64) string { return fmt.Sprintf("%.0f%%", value) }

// share writes a process's use of a core.
func share(value float64) string {
	if value == monitor.Unknown {
		return unavailable
	}
	return fmt.Sprintf("%.1f", value)
}

func count(n int) string {
	if n == monitor.Unknown {
		return unavailable
	}
	return strconv.Itoa(n)
}

// span writes a length of time in its two largest units.
func span(d time.Duration) string {
	switch s := int(d.Seconds()); {
	case d == monitor.Unknown:
		return unavailable
	case d >= 24*time.Hour:
		return fmt.Sprintf("%dd %02dh", s/86400, s/3600%24)
	case d >= time.Hour:
		return fmt.Sprintf("%dh %02dm", s/3600, s/60%60)
	default:
		return fmt.Sprintf("%dm %02ds", s/60, s%60)
	}
}

// ago labels a chart's time axis, whose values are seconds up to zero.
func ago(seconds float64) string {
	if math.Abs(seconds) < 0.01 {
		return "now"
	}
	return fmt.Sprintf("%.6gs", seconds)
}
