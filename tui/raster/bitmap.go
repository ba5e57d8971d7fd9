// Package raster draws pixels in an app: with kitty's graphics or sixel where the terminal has
// them, and as half blocks everywhere else. The Image widget in widgets/picture is built on it,
// and also reads files, works in the background and says what went wrong.
package raster

import (
	"errors"
	"fmt"
	"image"

	"golang.org/x/image/draw"
)

// The limits on a picture.
const (
	MaxPixels = 1 << 26
	MaxSide   = 1 << 15
)

// keptPixels is about what a large screen has. A bitmap keeps no more of a picture.
const keptPixels = 1 << 24

// CheckSize returns the reason why a picture of that size cannot be shown, or nil.
func CheckSize(width, height int) error {
	switch {
	case width <= 0 || height <= 0:
		return errors.New("the picture has no pixels")
	case width > MaxSide || height > MaxSide || width*height > MaxPixels:
		return fmt.Errorf("the picture is %d×%d pixels, and the limits are %d a side and %d in all",
			width, height, MaxSide, MaxPixels)
	}
	return nil
}

// Bitmap is a copy of a picture that is quick to draw at any size. It never changes, so views and apps may share it.
type Bitmap struct {
	size   image.Point
	levels []*image.RGBA // the picture, then that at half the size, and so on
}

// NewBitmap copies a picture, which takes time in line with its size. It is safe on any goroutine.
func NewBitmap(picture image.Image) (*Bitmap, error) {
	size := picture.Bounds().Size()
	if err := CheckSize(size.X, size.Y); err != nil {
		return nil, err
	}
	var level *image.RGBA
	if size.X*size.Y > keptPixels {
		level = halve(picture)
	} else {
		level = image.NewRGBA(image.Rectangle{Max: size})
		draw.Draw(level, level.Rect, picture, picture.Bounds().Min, draw.Src)
	}
	b := &Bitmap{size, []*image.RGBA{level}}
	for max(level.Rect.Dx(), level.Rect.Dy()) > 1 {
		level = halve(level)
		b.levels = append(b.levels, level)
	}
	return b, nil
}

// halve returns the mean of each four pixels. It reads two rows at a time, where a scaler would hold the whole picture as floats.
func halve(picture image.Image) *image.RGBA {
	bounds := picture.Bounds()
	half := image.NewRGBA(image.Rect(0, 0, (bounds.Dx()+1)/2, (bounds.Dy()+1)/2))
	pair := image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 2))
	for y := range half.Rect.Dy() {
		draw.Draw(pair, pair.Rect, picture, bounds.Min.Add(image.Pt(0, 2*y)), draw.Src)
		upper, lower := pair.Pix[:pair.Stride], pair.Pix[pair.Stride:]
		if 2*y+1 == bounds.Dy() {
			lower = upper
		}
		row := half.Pix[y*half.Stride:][:half.Stride]
		for i := range row {
			left := i + i&^3
			right := left + 4
			if right >= len(upper) {
				right = left
			}
			row[i] = uint8((int(upper[left]) + int(upper[right]) + int(lower[left]) + int(lower[right]) + 2) / 4)
		}
	}
	return half
}

// crisp takes the mean of the pixels that each new one covers, and blurs no edge.
// Its support is a hair over a half, so that no new pixel falls between two old ones.
var crisp = &draw.Kernel{Support: 0.5001, At: func(float64) float64 { return 1 }}

// scaled returns the picture as it lies in some cells, with each cell as so many pixels.
func (b *Bitmap) scaled(at placement, cell image.Point, kernel *draw.Kernel) *image.RGBA {
	pixels := image.NewRGBA(image.Rect(0, 0, at.cells.Dx()*cell.X, at.cells.Dy()*cell.Y))
	whole := at.inPixels(cell)
	level := b.levelFor(whole.Size())
	// Scale is faster than Transform, but holds every row of the level as floats, however little of it is wanted.
	const mostFloatPixels = 1 << 21
	if whole.In(pixels.Rect) && whole.Dx()*level.Rect.Dy() <= mostFloatPixels {
		kernel.Scale(pixels, whole, level, level.Rect, draw.Src, nil)
		return pixels
	}
	scaleX, scaleY := float64(whole.Dx())/float64(level.Rect.Dx()), float64(whole.Dy())/float64(level.Rect.Dy())
	toPixels := [6]float64{scaleX, 0, float64(whole.Min.X), 0, scaleY, float64(whole.Min.Y)}
	kernel.Transform(pixels, toPixels, level, level.Rect, draw.Src, nil)
	return pixels
}

// levelFor returns the smallest level that has at least so many pixels each way, or else the largest.
func (b *Bitmap) levelFor(size image.Point) *image.RGBA {
	best := b.levels[0]
	for _, level := range b.levels[1:] {
		if level.Rect.Dx() >= size.X && level.Rect.Dy() >= size.Y {
			best = level
		}
	}
	return best
}
