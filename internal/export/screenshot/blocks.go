package screenshot

// blockElement draws U+2580 to U+259F, shades aside.
func blockElement(r rune) (o outline) {
	eighths := func(left, top, right, bottom rune) outline {
		const x, y = cellWidth / 8.0, cellHeight / 8.0
		return rectangle(float64(left)*x, float64(top)*y, float64(right)*x, float64(bottom)*y)
	}
	switch {
	case r == '▀':
		return eighths(0, 0, 8, 4)
	case r <= '█':
		return eighths(0, '█'-r, 8, 8)
	case r <= '▏':
		return eighths(0, 0, 8-(r-'█'), 8)
	case r == '▐':
		return eighths(4, 0, 8, 8)
	case r == '▔':
		return eighths(0, 0, 8, 1)
	case r == '▕':
		return eighths(7, 0, 8, 8)
	}
	// From ▖ to ▟, with a bit for each quadrant in reading order, lowest first.
	quadrants := [...]uint8{0b0100, 0b1000, 0b0001, 0b1101, 0b1001, 0b0111, 0b1011, 0b0010, 0b0110, 0b1110}[r-'▖']
	for i := range rune(4) {
		if x, y := i%2*4, i/2*4; quadrants>>i&1 != 0 {
			o = append(o, eighths(x, y, x+4, y+4)...)
		}
	}
	return o
}

// braille spaces its dots evenly across cells, since charts draw lines with them.
func braille(r rune) (o outline) {
	const pitch = cellWidth / 2
	for bit, dot := range [8]point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
		if r>>bit&1 != 0 {
			o = append(o, disc(point{(dot.x + 0.5) * pitch, (dot.y + 0.5) * pitch}, 2.1)...)
		}
	}
	return o
}
