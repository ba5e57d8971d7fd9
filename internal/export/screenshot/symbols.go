package screenshot

import "sync"

// middle is what symbols are centred on, scaled from and turned around.
var middle = point{cellWidth / 2, cellHeight / 2}

// symbols returns the marks that interfaces use, and that fonts lack or draw in uneven sizes.
var symbols = sync.OnceValue(func() map[rune]outline {
	const thin, thick = 1.5, 2.2
	var (
		round    = disc(middle, 5.2)
		ring     = round.hollow(0.72)
		square   = rectangle(1, 7, 11, 17)
		frame    = square.hollow(0.76)
		diamond  = polygon(6, 6, 12, 12, 6, 18, 0, 12)
		triangle = polygon(6, 6, 11.5, 16, 0.5, 16)
		tick     = []float64{1.5, 12.5, 4.5, 16.5, 10.5, 7}
		cross    = func(width float64) outline { return join(stroke(width, 2, 8, 10, 16), stroke(width, 10, 8, 2, 16)) }
		hook     = stroke(thin, 10, 7, 10, 14, 1.5, 14, 4.5, 11, 1.5, 14, 4.5, 17)
		dots     = join(disc(point{2, 12}, 1.3), disc(middle, 1.3), disc(point{10, 12}, 1.3))
		letterI  = join(disc(point{6, 6}, 1.6), rectangle(5, 9, 7.4, 18), rectangle(3, 9, 5, 10.5), rectangle(3, 16.5, 9.4, 18))
	)
	var points []float64
	for i := range 10 {
		turn := 0.75 + float64(i)/10
		points = append(points, arc(middle, 6.3-3.6*float64(i%2), turn, turn+0.01)[:2]...)
	}
	star := polygon(points...)
	all := map[rune]outline{
		'●': round, '⬤': round, '○': ring, '◯': ring, '◉': join(ring, disc(middle, 2.5)), '◎': join(ring, ring.scaled(0.5)),
		'■': square, '◼': square, '□': frame, '◻': frame, '▪': square.scaled(0.6), '▫': frame.scaled(0.6),
		'▣': join(frame, square.scaled(0.5)), '▰': rectangle(1, 9, 11, 15), '▱': rectangle(1, 9, 11, 15).hollow(0.7),
		'◆': diamond, '◇': diamond.hollow(0.68), '★': star, '☆': star.hollow(0.55),
		'✓': stroke(thin, tick...), '✔': stroke(thick, tick...),
		'✕': cross(thin), '✗': cross(thin), '✖': cross(thick), '✘': cross(thick),
		'☐': frame, '☑': join(frame, stroke(thick, tick...).scaled(0.55)), '☒': join(frame, cross(thick).scaled(0.55)),
		'❯': stroke(thick, 4, 7, 8.5, 12, 4, 17), '❮': stroke(thick, 8, 7, 3.5, 12, 8, 17),
		'↵': hook, '⏎': hook, '↳': stroke(thin, 2, 7, 2, 14, 10.5, 14, 7.5, 11, 10.5, 14, 7.5, 17),
		'⇧': stroke(1.2, 6, 6, 11, 12, 8, 12, 8, 17, 4, 17, 4, 12, 1, 12, 6, 6),
		'⋯': dots, '⋮': dots.turned(1), 'ℹ': letterI, 'ⓘ': join(disc(middle, 6).hollow(0.82), letterI.scaled(0.55)),
		'⌕': join(disc(point{7, 10.5}, 4.4).without(disc(point{7, 10.5}, 3)), stroke(thin, 4, 13.5, 1, 17)),
		'⚠': polygon(6, 5, 12, 18, 0, 18).without(join(rectangle(5.3, 9.5, 6.7, 14), rectangle(5.3, 15, 6.7, 16.5))),
	}
	all['►'], all['◄'] = triangle.turned(1), triangle.turned(3)
	// Each of these is one figure, turned clockwise a quarter at a time.
	for turns, figure := range map[string]outline{
		"▲▶▼◀": triangle,
		"△▷▽◁": triangle.hollow(0.6),
		"▴▸▾◂": triangle.scaled(0.72),
		"▵▹▿◃": triangle.hollow(0.5).scaled(0.72),
		"◐◓◑◒": join(ring, polygon(arc(middle, 4.5, 0.25, 0.75)...)),
	} {
		for quarters, r := range []rune(turns) {
			all[r] = figure.turned(quarters)
		}
	}
	return all
})

func (o outline) scaled(by float64) outline {
	return o.mapped(func(p point) point { return point{middle.x + (p.x-middle.x)*by, middle.y + (p.y-middle.y)*by} })
}

// hollow cuts a smaller copy out of the outline.
func (o outline) hollow(by float64) outline { return o.without(o.scaled(by)) }

func (o outline) turned(quarters int) outline {
	for range quarters {
		o = o.mapped(func(p point) point { return point{middle.x - (p.y - middle.y), middle.y + (p.x - middle.x)} })
	}
	return o
}
