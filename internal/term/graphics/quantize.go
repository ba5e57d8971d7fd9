package graphics

import (
	"cmp"
	"image"
	"slices"
)

const (
	// transparent is the number of no colour, so a palette has at most as many.
	transparent = 255

	bucketBits = 5 // of each channel
	// Below this many colours, gradients turn to bands unless they are dithered. Above it, dithering only costs bytes.
	smoothColors = 64
)

type rgb [3]int

// indexed is pixels as the numbers of their colours.
type indexed struct {
	width   int
	numbers []uint8
	palette []rgb
}

func (p *indexed) row(y int) []uint8 { return p.numbers[y*p.width:][:p.width] }

// A bucket adds up the pixels whose colours are much alike.
type bucket struct {
	sum   rgb
	count int
}

func bucketOf(color rgb) int {
	const dropped = 8 - bucketBits
	return color[0]>>dropped<<(2*bucketBits) | color[1]>>dropped<<bucketBits | color[2]>>dropped
}

// colorOf returns the colour of a premultiplied pixel, unless that is more clear than opaque.
func colorOf(pixel []uint8) (color rgb, shows bool) {
	alpha := int(pixel[3])
	if alpha < 128 {
		return rgb{}, false
	}
	for i := range color {
		color[i] = min(int(pixel[i])*255/alpha, 255)
	}
	return color, true
}

// quantize brings pixels, which start at the origin, down to at most so many colours.
func quantize(pixels *image.RGBA, colors int) indexed {
	size := pixels.Rect.Size()
	result := indexed{size.X, make([]uint8, size.X*size.Y), choosePalette(pixels, min(colors, transparent))}
	nearest := slices.Repeat([]uint8{transparent}, 1<<(3*bucketBits)) // by bucket, found when first needed
	dithers := colors < smoothColors
	// The error that each pixel of this row and the next has been handed, with a spare at both ends.
	carried, below := make([]rgb, size.X+2), make([]rgb, size.X+2)
	for y := range size.Y {
		numbers := result.row(y)
		for x := range numbers {
			color, shows := colorOf(pixels.Pix[pixels.PixOffset(x, y):])
			if !shows {
				numbers[x] = transparent
				continue
			}
			for i := range color {
				color[i] = min(max(color[i]+carried[x+1][i], 0), 255)
			}
			found := &nearest[bucketOf(color)]
			if *found == transparent {
				*found = nearestIn(result.palette, color)
			}
			numbers[x] = *found
			if dithers {
				spreadError(carried[x:], below[x:], color, result.palette[*found])
			}
		}
		carried, below = below, carried
		clear(below)
	}
	return result
}

// spreadError hands what a pixel is off by to its neighbours, in Floyd and Steinberg's shares.
// Both rows start at the column before the pixel.
func spreadError(row, below []rgb, wanted, got rgb) {
	for i := range wanted {
		off := wanted[i] - got[i]
		row[2][i] += off * 7 / 16
		below[0][i] += off * 3 / 16
		below[1][i] += off * 5 / 16
		below[2][i] += off / 16
	}
}

func nearestIn(palette []rgb, color rgb) (number uint8) {
	least := 1 << 30
	for i, other := range palette {
		red, green, blue := color[0]-other[0], color[1]-other[1], color[2]-other[2]
		if distance := red*red + green*green + blue*blue; distance < least {
			least, number = distance, uint8(i)
		}
	}
	return number
}

// choosePalette splits the picture's colours into groups, each time the one that varies most, and returns their means.
func choosePalette(pixels *image.RGBA, colors int) (palette []rgb) {
	buckets := make([]bucket, 1<<(3*bucketBits))
	for pixel := range slices.Chunk(pixels.Pix, 4) {
		if color, shows := colorOf(pixel); shows {
			buckets[bucketOf(color)].add(bucket{color, 1})
		}
	}
	buckets = slices.DeleteFunc(buckets, func(b bucket) bool { return b.count == 0 })
	if len(buckets) == 0 {
		return nil
	}
	groups := []group{newGroup(buckets)}
	for len(groups) < colors {
		slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(b.spread, a.spread) })
		if groups[0].spread == 0 {
			break
		}
		low, high := groups[0].split()
		groups[0] = low
		groups = append(groups, high)
	}
	for _, g := range groups {
		palette = append(palette, g.mean)
	}
	return palette
}

func (b *bucket) add(other bucket) {
	for i := range b.sum {
		b.sum[i] += other.sum[i]
	}
	b.count += other.count
}

func (b *bucket) mean() rgb { return rgb{b.sum[0] / b.count, b.sum[1] / b.count, b.sum[2] / b.count} }

// A group is the buckets that one colour of the palette stands for.
type group struct {
	buckets []bucket
	mean    rgb
	channel int     // the one that varies most
	spread  float64 // the sum of the squares of the pixels' distances from its mean
}

func newGroup(buckets []bucket) group {
	var all bucket
	for _, b := range buckets {
		all.add(b)
	}
	g := group{buckets: buckets, mean: all.mean()}
	for channel := range g.mean {
		var spread float64
		for _, b := range buckets {
			distance := float64(b.mean()[channel] - g.mean[channel])
			spread += distance * distance * float64(b.count)
		}
		if spread > g.spread {
			g.channel, g.spread = channel, spread
		}
	}
	return g
}

// split parts a group with any spread at its mean.
func (g *group) split() (low, high group) {
	value := func(b bucket) int { return b.sum[g.channel] / b.count }
	slices.SortFunc(g.buckets, func(a, b bucket) int { return value(a) - value(b) })
	at := 1
	for at < len(g.buckets)-1 && value(g.buckets[at]) <= g.mean[g.channel] {
		at++
	}
	return newGroup(g.buckets[:at]), newGroup(g.buckets[at:])
}
