package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/draw"
	"slices"
)

const jpegMagic = "\xff\xd8"

// An orientation is what must be done to a picture's pixels, in this order, to set it upright.
// Cameras store what the sensor saw, and note in the file how they were held.
type orientation struct{ mirror, flip, transpose bool }

// exifOrientations is indexed by the value of Exif's Orientation tag.
var exifOrientations = [...]orientation{
	2: {mirror: true},
	3: {mirror: true, flip: true},
	4: {flip: true},
	5: {transpose: true},
	6: {flip: true, transpose: true},
	7: {mirror: true, flip: true, transpose: true},
	8: {mirror: true, transpose: true},
}

// orientationOf reads the start of a JPEG file. One that says nothing, or nonsense, is upright.
func orientationOf(head []byte) orientation {
	const marker, exifSegment, startOfScan = 0xff, 0xe1, 0xda
	rest, isJPEG := bytes.CutPrefix(head, []byte(jpegMagic))
	for isJPEG && len(rest) >= 4 && rest[0] == marker && rest[1] != startOfScan {
		if rest[1] == marker { // padding
			rest = rest[1:]
			continue
		}
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			break
		}
		tiff, isExif := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00"))
		if isExif && rest[1] == exifSegment {
			return orientationInTIFF(tiff)
		}
		rest = rest[end:]
	}
	return orientation{}
}

// orientationInTIFF looks for the tag in the first directory.
func orientationInTIFF(tiff []byte) orientation {
	const headerSize, entrySize, orientationTag = 8, 12, 0x0112
	if len(tiff) < headerSize {
		return orientation{}
	}
	var order binary.ByteOrder = binary.BigEndian
	if string(tiff[:2]) == "II" {
		order = binary.LittleEndian
	}
	directory := tiff[min(uint64(order.Uint32(tiff[4:])), uint64(len(tiff)-2)):]
	entries := directory[2:]
	count := min(int(order.Uint16(directory)), len(entries)/entrySize)
	for entry := range slices.Chunk(entries[:count*entrySize], entrySize) {
		value := int(order.Uint16(entry[8:]))
		if order.Uint16(entry) == orientationTag && value < len(exifOrientations) {
			return exifOrientations[value]
		}
	}
	return orientation{}
}

// apply returns the picture upright. It must start at the origin.
func (o orientation) apply(picture image.Image) image.Image {
	if o == (orientation{}) {
		return picture
	}
	size := picture.Bounds().Size()
	upright := image.NewRGBA(image.Rectangle{Max: o.turn(size)})
	row := image.NewRGBA(image.Rect(0, 0, size.X, 1))
	for y := range size.Y {
		draw.Draw(row, row.Rect, picture, image.Pt(0, y), draw.Src)
		for x := range size.X {
			to := o.move(image.Pt(x, y), size)
			upright.SetRGBA(to.X, to.Y, row.RGBAAt(x, 0))
		}
	}
	return upright
}

// move returns where a pixel of a picture of the given size belongs.
func (o orientation) move(p, size image.Point) image.Point {
	if o.mirror {
		p.X = size.X - 1 - p.X
	}
	if o.flip {
		p.Y = size.Y - 1 - p.Y
	}
	return o.turn(p)
}

func (o orientation) turn(p image.Point) image.Point {
	if o.transpose {
		return image.Pt(p.Y, p.X)
	}
	return p
}
