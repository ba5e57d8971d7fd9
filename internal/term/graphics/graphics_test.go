package graphics

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi/sixel"
)

var testCell = image.Pt(5, 7)

func drawn(size image.Point, colorAt func(x, y int) color.RGBA) *image.RGBA {
	pixels := image.NewRGBA(image.Rectangle{Max: size})
	for i := range size.X * size.Y {
		pixels.SetRGBA(i%size.X, i/size.X, colorAt(i%size.X, i/size.X))
	}
	return pixels
}

func gradient(x, y int) color.RGBA {
	return color.RGBA{uint8(2 * x), uint8(3 * y), uint8(255 - x - y), 255}
}

var sixelPattern = regexp.MustCompile(`\x1bP0;1q([^\x1b]*)\x1b\\`)

func decodeSixel(t *testing.T, sequence []byte) image.Image {
	t.Helper()
	// The decoder loses the columns that follow a repeat, so those are spelled out.
	payload := regexp.MustCompile(`!\d+.`).ReplaceAllFunc(sixelPattern.FindSubmatch(sequence)[1], func(repeat []byte) []byte {
		parsed, _ := sixel.DecodeRepeat(repeat)
		return bytes.Repeat([]byte{parsed.Char}, parsed.Count)
	})
	decoded, err := new(sixel.Decoder).Decode(bytes.NewReader(payload))
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

// distance returns the largest difference between the channels of two colours.
func distance(a, b color.Color) int {
	x, y := color.RGBAModel.Convert(a).(color.RGBA), color.RGBAModel.Convert(b).(color.RGBA)
	apart := func(p, q uint8) int { return int(max(p, q) - min(p, q)) }
	return max(apart(x.R, y.R), apart(x.G, y.G), apart(x.B, y.B))
}

func TestASixelPartDecodesToThosePixels(t *testing.T) {
	flat := []color.RGBA{{255, 0, 0, 255}, {10, 200, 90, 255}, {255, 255, 255, 255}, {0, 0, 0, 255}}
	for name, c := range map[string]struct {
		colorAt   func(x, y int) color.RGBA
		tolerance int // a sixel's channels are percentages
	}{
		"few colours": {func(x, y int) color.RGBA { return flat[(x/6+y*y)%len(flat)] }, 2},
		"gradient":    {gradient, 16},
	} {
		pixels := drawn(image.Pt(20*testCell.X, 10*testCell.Y), c.colorAt)
		part := image.Rect(3, 2, 17, 7)
		decoded := decodeSixel(t, NewSixel(pixels, testCell, 256).AppendPart(nil, 0, part))
		source := inPixels(part, testCell)
		if decoded.Bounds().Size() != source.Size() {
			t.Fatalf("%s: the size is %v, want %v", name, decoded.Bounds(), source.Size())
		}
		for i := range source.Dx() * source.Dy() {
			x, y := i%source.Dx(), i/source.Dx()
			if got, want := decoded.At(x, y), pixels.At(source.Min.X+x, source.Min.Y+y); distance(got, want) > c.tolerance {
				t.Fatalf("%s: the pixel at %d,%d is %v, want %v", name, x, y, got, want)
			}
		}
	}
}

func TestASixelKeepsToTheTerminalsColoursAndSize(t *testing.T) {
	wide := drawn(image.Pt(250*testCell.X, testCell.Y), gradient)
	sequence := NewSixel(wide, testCell, 16).AppendPart(nil, 0, image.Rect(0, 0, 250, 1))
	pieces := sixelPattern.FindAllStringSubmatch(string(sequence), -1)
	if len(pieces) != 2 || !strings.HasPrefix(pieces[0][1], `"1;1;1000;7#`) || !bytes.Contains(sequence, []byte("\x1b[200C")) {
		t.Fatalf("want a piece of 1,000 pixels and the rest beside it, got %.80q", pieces)
	}
	if !strings.Contains(pieces[0][1], "#15;2;") || strings.Contains(pieces[0][1], "#16") {
		t.Error("want just 16 colours")
	}
}

func TestASixelLeavesClearPixelsAlone(t *testing.T) {
	half := drawn(image.Pt(5, 7), func(x, _ int) color.RGBA { return []color.RGBA{{}, {200, 0, 0, 200}}[min(x/4, 1)] })
	got := string(NewSixel(half, testCell, 256).AppendPart(nil, 0, image.Rect(0, 0, 1, 1)))
	if want := "\x1bP0;1q\"1;1;5;7#0;2;100;0;0#0!4?~$-#0!4?@$\x1b\\"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKittyGetsThePixelsInChunks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	pixels := drawn(image.Pt(20*testCell.X, 10*testCell.Y), func(int, int) color.RGBA {
		return color.RGBA{uint8(random.Int()), uint8(random.Int()), uint8(random.Int()), 255}
	})
	k, err := NewKitty(pixels, testCell)
	if err != nil {
		t.Fatal(err)
	}
	k.id = 7
	var payload string
	chunks := regexp.MustCompile(`\x1b_G([^;]*);([^\x1b]*)\x1b\\`).FindAllStringSubmatch(string(k.AppendLoad(nil)), -1)
	for i, chunk := range chunks {
		want := map[int]string{0: "a=t,f=100,i=7,q=2,m=1", len(chunks) - 1: "q=2,m=0"}[i]
		if want == "" {
			want = "q=2,m=1"
		}
		if chunk[1] != want || len(chunk[2]) > 4096 {
			t.Errorf("chunk %d has the keys %s and %d bytes, want %s", i, chunk[1], len(chunk[2]), want)
		}
		payload += chunk[2]
	}
	decoded, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(payload)))
	if err != nil || !bytes.Equal(decoded.(*image.RGBA).Pix, pixels.Pix) {
		t.Errorf("the payload is not the picture: %v", err)
	}
	part := string(k.AppendPart(nil, 1, image.Rect(1, 2, 4, 6)))
	if want := "\x1b_Gq=2,i=7,p=2,C=1,x=5,y=14,w=15,h=28,c=3,r=4,a=p\x1b\\"; part != want {
		t.Errorf("a part is %q, want %q", part, want)
	}
}
