package screenshot

import (
	"image"
	"strings"
)

// arms has five bytes for each character from U+2500: the line that leaves its
// left, top, right and bottom side (light, heavy, double or none), and a space.
const arms = "" +
	"l.l. h.h. .l.l .h.h l.l. h.h. .l.l .h.h l.l. h.h. .l.l .h.h ..ll ..hl ..lh ..hh " + // ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏
	"l..l h..l l..h h..h .ll. .lh. .hl. .hh. ll.. hl.. lh.. hh.. .lll .lhl .hll .llh " + // ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟
	".hlh .hhl .lhh .hhh ll.l hl.l lh.l ll.h lh.h hh.l hl.h hh.h l.ll h.ll l.hl h.hl " + // ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯
	"l.lh h.lh l.hh h.hh lll. hll. llh. hlh. lhl. hhl. lhh. hhh. llll hlll llhl hlhl " + // ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿
	"lhll lllh lhlh hhll lhhl hllh llhh hhhl hlhh hhlh lhhh hhhh l.l. h.h. .l.l .h.h " + // ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏
	"d.d. .d.d ..dl ..ld ..dd d..l l..d d..d .ld. .dl. .dd. dl.. ld.. dd.. .ldl .dld " + // ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟
	".ddd dl.l ld.d dd.d d.dl l.ld d.dd dld. ldl. ddd. dldl ldld dddd ..ll l..l ll.. " + // ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯
	".ll. .... .... .... l... .l.. ..l. ...l h... .h.. ..h. ...h l.h. .l.h h.l. .h.l " // ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿

const none, light, heavy, double = '.', 'l', 'h', 'd'

// halfWidth is how far a line of each weight lies to either side of the cell's middle.
var halfWidth = map[byte]int{none: 0, light: 1, heavy: 2, double: 3}

// boxDrawing draws U+2500 to U+257F.
func boxDrawing(r rune) outline {
	rising, falling := stroke(2, 0, cellHeight, cellWidth, 0), stroke(2, 0, 0, cellWidth, cellHeight)
	switch r {
	case '╭', '╮', '╯', '╰':
		return roundCorner(int(r - '╭'))
	case '╱':
		return rising
	case '╲':
		return falling
	case '╳':
		return join(rising, falling)
	}
	var b bitmap
	weights := arms[5*(r-'─'):][:4]
	b.drawArms(weights)
	for i, dashed := range []string{"╌╍╎╏", "┄┅┆┇", "┈┉┊┋"} {
		if strings.ContainsRune(dashed, r) {
			b.cutDashes(i+2, weights[0] == none)
		}
	}
	return b.outline()
}

// roundCorner draws a corner of a box, counted clockwise from its top left.
func roundCorner(corner int) outline {
	const radius, midX, midY = cellWidth / 2, cellWidth / 2, cellHeight / 2
	toward := [4]point{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}[corner]
	centre, from := point{midX + radius*toward.x, midY + radius*toward.y}, 0.5+float64(corner)/4
	bend := append(arc(centre, radius+1, from, from+0.25), arc(centre, radius-1, from+0.25, from)...)
	return join(polygon(bend...), rectangle(midX-1, centre.y, midX+1, midY+midY*toward.y))
}

// bitmap is a cell's pixels. Straight lines are worked out on it, where they can be cut.
type bitmap [cellHeight][cellWidth]bool

func (b *bitmap) fill(area image.Rectangle, on bool) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			b[y][x] = on
		}
	}
}

// arm returns the pixels of a line from one side of the cell to some way past its middle.
func arm(side, halfWidth, past int) image.Rectangle {
	const x, y = cellWidth / 2, cellHeight / 2
	return [4]image.Rectangle{
		image.Rect(0, y-halfWidth, x+past, y+halfWidth),
		image.Rect(x-halfWidth, 0, x+halfWidth, y+past),
		image.Rect(x-past, y-halfWidth, cellWidth, y+halfWidth),
		image.Rect(x-halfWidth, y-past, x+halfWidth, cellHeight),
	}[side]
}

// drawArms draws a double line as a wide one with its middle cut out, and the others over that.
func (b *bitmap) drawArms(weights string) {
	var past [4]int
	for side := range past {
		before, opposite, after := weights[(side+1)%4], weights[(side+2)%4], weights[(side+3)%4]
		past[side] = max(halfWidth[before], halfWidth[after])
		if before == double && after == double && opposite == none && weights[side] != double {
			past[side] = -halfWidth[light] // as in ╤, it stops at the nearer line
		}
		if weights[side] == double {
			b.fill(arm(side, halfWidth[double], past[side]), true)
		}
	}
	for side := range past {
		if weights[side] == double {
			b.fill(arm(side, halfWidth[light], halfWidth[light]), false)
		}
	}
	for side := range past {
		if weight := weights[side]; weight != double {
			b.fill(arm(side, halfWidth[weight], past[side]), true)
		}
	}
}

func (b *bitmap) cutDashes(count int, vertical bool) {
	for i := 1; i <= count; i++ {
		x, y := i*cellWidth/count, i*cellHeight/count
		gap := image.Rect(x-cellWidth/count/2, 0, x, cellHeight)
		if vertical {
			gap = image.Rect(0, y-cellHeight/count/3, cellWidth, y)
		}
		b.fill(gap, false)
	}
}

// outline returns a rectangle for each run of pixels in each band of equal rows.
func (b *bitmap) outline() (o outline) {
	for top, bottom := 0, 0; top < cellHeight; top = bottom {
		for bottom < cellHeight && b[bottom] == b[top] {
			bottom++
		}
		for left, right := 0, 0; left < cellWidth; left = right {
			for right < cellWidth && b[top][right] == b[top][left] {
				right++
			}
			if b[top][left] {
				o = append(o, rectangle(float64(left), float64(top), float64(right), float64(bottom))...)
			}
		}
	}
	return o
}
