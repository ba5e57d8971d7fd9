package color

import (
	"math"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// chromaScale has 100% stand for 0.4 (CSS Color 4 §9.4).
var chromaScale = scale{"": 1, "%": 250}

func oklab(t css.Token) (Color, *css.Error) {
	v, err := channels(t, [4]scale{alphaScale, chromaScale, chromaScale, alphaScale})
	return fromOklab(v[0], v[1], v[2], v[3]), err
}

func oklch(t css.Token) (Color, *css.Error) {
	v, err := channels(t, [4]scale{alphaScale, chromaScale, angleScale, alphaScale})
	chroma := max(v[1], 0)
	sin, cos := math.Sincos(2 * math.Pi * v[2])
	return fromOklab(v[0], chroma*cos, chroma*sin, v[3]), err
}

// fromOklab goes through the cone responses and linear sRGB. What sRGB cannot show is clipped, as browsers do.
func fromOklab(light, a, b, alpha float64) Color {
	light = clamp(light)
	long := cube(light + 0.3963377774*a + 0.2158037573*b)
	medium := cube(light - 0.1055613458*a - 0.0638541728*b)
	short := cube(light - 0.0894841775*a - 1.2914855480*b)
	return fromFractions(
		encodeGamma(4.0767416621*long-3.3077115913*medium+0.2309699292*short),
		encodeGamma(-1.2684380046*long+2.6097574011*medium-0.3413193965*short),
		encodeGamma(-0.0041960863*long-0.7034186147*medium+1.7076147010*short),
		alpha)
}

func encodeGamma(linear float64) float64 {
	if linear <= 0.0031308 {
		return 12.92 * linear
	}
	return 1.055*math.Pow(linear, 1/2.4) - 0.055
}

func cube(x float64) float64 { return x * x * x }
