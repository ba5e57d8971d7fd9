package main

import (
	"fmt"
	"strings"
)

// chart draws CPU for each key as bars, with a scale for each workload.
func (c contest) chart() string {
	const width, left, longest, line, gap = 720, 230, 400, 20, 16
	var body strings.Builder
	y := 48
	for _, w := range workloads {
		most := 0.0
		for _, p := range contestants {
			most = max(most, c.median(w, p.name, cpu))
		}
		fmt.Fprintf(&body, `<text x="16" y="%d" font-weight="bold">%s</text>`+"\n", y+13, w)
		for _, p := range contestants {
			value, color := c.median(w, p.name, cpu), "#afb8c1"
			if p.name == ours {
				color = "#0969da"
			}
			length := longest * value / most
			fmt.Fprintf(&body, `<text x="%d" y="%d" text-anchor="end">%s</text>`, left-8, y+13, p.name)
			fmt.Fprintf(&body, `<rect x="%d" y="%d" width="%.1f" height="%d" fill="%s"/>`, left, y+2, length, line-5, color)
			fmt.Fprintf(&body, `<text x="%.1f" y="%d">%s</text>`+"\n", left+length+6, y+13, number(value))
			y += line
		}
		y += gap
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%%" height="100%%" fill="#fff"/>
<text x="16" y="28" font-size="16" font-weight="bold">CPU µs for each key (shorter is better)</text>
%s</svg>
`, width, y, &body)
}
