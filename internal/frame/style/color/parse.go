package color

import (
	"math"
	"slices"
	"strconv"

	"golang.org/x/image/colornames"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style/css"
)

var ansiNames = []string{
	"ansi-black", "ansi-red", "ansi-green", "ansi-yellow", "ansi-blue", "ansi-magenta", "ansi-cyan", "ansi-white",
	"ansi-bright-black", "ansi-bright-red", "ansi-bright-green", "ansi-bright-yellow",
	"ansi-bright-blue", "ansi-bright-magenta", "ansi-bright-cyan", "ansi-bright-white",
}

// keywords are the names that neither SVG's list nor the palette has.
var keywords = map[string]Value{
	"transparent":   {},
	"currentcolor":  {current: true},
	"default":       {fixed: Default},
	"rebeccapurple": {fixed: opaque(cell.RGB(0x66, 0x33, 0x99))},
}

// Parse reads one colour.
func Parse(t css.Token) (Value, *css.Error) {
	var c Color
	var err *css.Error
	switch function := t.Name(css.Function); {
	case t.Kind == css.Ident:
		return named(t)
	case function == "color-mix":
		return parseMix(t)
	case t.Kind == css.Hash:
		c, err = hex(t)
	case function == "rgb" || function == "rgba":
		c, err = rgb(t)
	case function == "hsl" || function == "hsla":
		c, err = hsl(t)
	case function == "oklch":
		c, err = oklch(t)
	case function == "oklab":
		c, err = oklab(t)
	case function == "ansi":
		c, err = ansi(t)
	default:
		err = t.Errorf("%s is not a colour", t.Quote()).Hint("use a name, #hex, rgb(), hsl(), ansi() or color-mix()")
	}
	return Value{fixed: c}, err
}

func named(t css.Token) (Value, *css.Error) {
	name := t.Name(css.Ident)
	if c, ok := colornames.Map[name]; ok {
		return Value{fixed: opaque(cell.RGB(c.R, c.G, c.B))}, nil
	}
	if index := slices.Index(ansiNames, name); index >= 0 {
		return Value{fixed: opaque(cell.Palette(uint8(index)))}, nil
	}
	if value, ok := keywords[name]; ok {
		return value, nil
	}
	err := t.Errorf("unknown colour %s", t.Quote())
	if t.IsVariable() {
		return Value{}, err.Hint("write a custom property as var(--name)")
	}
	names := slices.Concat(colornames.Names, ansiNames)
	for keyword := range keywords {
		names = append(names, keyword)
	}
	return Value{}, err.Suggest(name, names)
}

func hex(t css.Token) (Color, *css.Error) {
	digits := t.Text
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, digit := range []byte(digits) {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	bits, err := strconv.ParseUint(digits, 16, 32)
	if err != nil || len(digits) != 8 {
		return Color{}, t.Errorf("%s is not a colour", t.Quote()).Hint("a hex colour has 3, 4, 6 or 8 digits")
	}
	return Color{cell.RGB(uint8(bits>>24), uint8(bits>>16), uint8(bits>>8)), uint8(bits)}, nil
}

func ansi(t css.Token) (Color, *css.Error) {
	if len(t.Args) == 1 {
		if index, ok := t.Args[0].Integer(); ok && index >= 0 && index <= math.MaxUint8 {
			return opaque(cell.Palette(uint8(index))), nil
		}
	}
	return Color{}, t.Errorf("ansi() takes one number from 0 to 255")
}

// A scale maps each unit that a channel takes to the value that stands for 1.
type scale map[string]float64

var (
	byteScale    = scale{"": 255, "%": 100}
	percentScale = scale{"": 100, "%": 100}
	alphaScale   = scale{"": 1, "%": 100}
	angleScale   = scale{"": 360, "deg": 360, "grad": 400, "rad": 2 * math.Pi, "turn": 1}
)

// channels reads three numbers and an optional alpha, in the comma or the space syntax.
func channels(t css.Token, scales [4]scale) ([4]float64, *css.Error) {
	values, count := [4]float64{3: 1}, 0
	for _, arg := range t.Args {
		if count > 0 && arg.Is(",") || count == 3 && arg.Is("/") {
			continue
		}
		value, unit, ok := arg.Number()
		ok = ok || arg.Is("none")
		if !ok || count == len(values) || scales[count][unit] == 0 {
			return values, arg.Errorf("unexpected %s in %s()", arg.Quote(), t.Text)
		}
		values[count] = value / scales[count][unit]
		count++
	}
	if count < 3 {
		return values, t.Errorf("%s() takes three numbers, and may take an alpha", t.Text)
	}
	return values, nil
}

func clamp(fraction float64) float64 { return min(max(fraction, 0), 1) }

func fromFractions(r, g, b, alpha float64) Color {
	toByte := func(fraction float64) uint8 { return uint8(math.Round(clamp(fraction) * math.MaxUint8)) }
	return Color{cell.RGB(toByte(r), toByte(g), toByte(b)), toByte(alpha)}
}

func rgb(t css.Token) (Color, *css.Error) {
	v, err := channels(t, [4]scale{byteScale, byteScale, byteScale, alphaScale})
	return fromFractions(v[0], v[1], v[2], v[3]), err
}

// hsl converts as CSS Color 4 §7.1 says.
func hsl(t css.Token) (Color, *css.Error) {
	v, err := channels(t, [4]scale{angleScale, percentScale, percentScale, alphaScale})
	hue, light := v[0]-math.Floor(v[0]), clamp(v[2])
	swing := clamp(v[1]) * min(light, 1-light)
	channel := func(offset float64) float64 {
		k := math.Mod(offset+hue*12, 12)
		return light - swing*max(-1, min(k-3, 9-k, 1))
	}
	return fromFractions(channel(0), channel(8), channel(4), v[3]), err
}

var spaces = []string{"srgb", "srgb-linear", "oklab", "oklch", "lab", "lch", "hsl", "hwb"}

// IsSpace reports whether t names a colour space to mix in.
func IsSpace(t css.Token) bool { return slices.Contains(spaces, t.Name(css.Ident)) }

// Turns reads an angle. Only 0 needs no unit.
func Turns(t css.Token) (float64, bool) {
	value, unit, ok := t.Number()
	return value / angleScale[unit], ok && angleScale[unit] != 0 && (unit != "" || value == 0)
}

func parseMix(t css.Token) (Value, *css.Error) {
	parts, err := css.Split(t.Args, ",")
	if err != nil {
		return Value{}, err
	}
	if len(parts) == 3 && len(parts[0]) == 2 && parts[0][0].Is("in") && IsSpace(parts[0][1]) {
		parts = parts[1:]
	}
	if len(parts) != 2 {
		return Value{}, t.Errorf("color-mix() takes two colours").Hint("write color-mix(in srgb, red 30%, blue)")
	}
	a, weightA, err := weighted(parts[0])
	if err != nil {
		return Value{}, err
	}
	b, weightB, err := weighted(parts[1])
	switch {
	case err != nil:
		return Value{}, err
	case weightA < 0 && weightB < 0:
		weightA, weightB = 0.5, 0.5
	case weightA < 0:
		weightA = 1 - weightB
	case weightB < 0:
		weightB = 1 - weightA
	case weightA+weightB == 0:
		return Value{}, nil
	}
	return Value{mix: &mix{a, b, weightB / (weightA + weightB), min(weightA+weightB, 1)}}, nil
}

// weighted reads a colour and its share, in either order. The share is negative if there is none.
func weighted(tokens []css.Token) (Value, float64, *css.Error) {
	colour, weight := tokens[0], -1.0
	if len(tokens) > 2 {
		return Value{}, 0, tokens[2].Unexpected()
	}
	if len(tokens) == 2 {
		share := tokens[1]
		if colour.Kind == css.Number {
			colour, share = share, colour
		}
		percent, unit, _ := share.Number()
		if unit != "%" || percent < 0 || percent > 100 {
			return Value{}, 0, share.Errorf("expected a share from 0%% to 100%%, not %s", share.Quote())
		}
		weight = percent / 100
	}
	value, err := Parse(colour)
	return value, weight, err
}
