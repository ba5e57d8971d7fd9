// Package graphics encodes pixels for the terminals that can draw them.
package graphics

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"math/rand/v2"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/kitty"
)

// noReply keeps the terminal from answering a command, even one that fails.
const noReply = 2

// Kitty is a picture in kitty's graphics protocol. The terminal is given the pixels once,
// and each part is a placement of some of them.
type Kitty struct {
	id   int
	cell image.Point
	png  []byte // in base 64
}

// NewKitty encodes pixels that fill a whole number of cells of the given size.
func NewKitty(pixels *image.RGBA, cell image.Point) (*Kitty, error) {
	var encoded bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	if err := encoder.Encode(&encoded, pixels); err != nil {
		return nil, err
	}
	// Numbers are shared with whatever else has drawn in the terminal, and that mostly counts from one.
	const firstID = 1 << 24
	return &Kitty{firstID + rand.IntN(1<<30), cell, base64.StdEncoding.AppendEncode(nil, encoded.Bytes())}, nil
}

// Layered is true: the picture lies over the cells until it is hidden.
func (*Kitty) Layered() bool { return true }

// AppendLoad transmits the pixels, in the chunks that the protocol asks for.
func (k *Kitty) AppendLoad(out []byte) []byte {
	options := fmt.Sprintf("a=t,f=%d,i=%d,", kitty.PNG, k.id)
	for rest := k.png; len(rest) > 0; options = "" {
		chunk := rest[:min(len(rest), kitty.MaxChunkSize)]
		rest = rest[len(chunk):]
		out = append(out, ansi.KittyGraphics(chunk, fmt.Sprintf("%sq=%d,m=%d", options, noReply, min(len(rest), 1)))...)
	}
	return out
}

// AppendFree deletes the pixels and their placements.
func (k *Kitty) AppendFree(out []byte) []byte {
	return k.appendCommand(out, kitty.Options{Action: kitty.Delete, Delete: kitty.DeleteID, DeleteResources: true})
}

// AppendPart places some of the picture's cells at the cursor.
func (k *Kitty) AppendPart(out []byte, number int, cells image.Rectangle) []byte {
	source := inPixels(cells, k.cell)
	return k.appendCommand(out, kitty.Options{
		Action: kitty.Put, PlacementID: number + 1, DoNotMoveCursor: true,
		X: source.Min.X, Y: source.Min.Y, Width: source.Dx(), Height: source.Dy(),
		Columns: cells.Dx(), Rows: cells.Dy(),
	})
}

// AppendHide deletes one placement.
func (k *Kitty) AppendHide(out []byte, number int) []byte {
	return k.appendCommand(out, kitty.Options{Action: kitty.Delete, Delete: kitty.DeleteID, PlacementID: number + 1})
}

func (k *Kitty) appendCommand(out []byte, options kitty.Options) []byte {
	options.ID = k.id
	options.Quite = noReply
	return append(out, ansi.KittyGraphics(nil, options.Options()...)...)
}

func inPixels(cells image.Rectangle, cell image.Point) image.Rectangle {
	return image.Rect(cells.Min.X*cell.X, cells.Min.Y*cell.Y, cells.Max.X*cell.X, cells.Max.Y*cell.Y)
}
