package picture

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui/raster"
)

const maxFileSize = 256 << 20

// A format is told by how a file starts, whatever its name. Decoders that an app registers
// with package image are not used, so a file reads the same in every app.
type format struct {
	magic   string
	measure func(io.Reader) (image.Config, error)
	decode  func(io.Reader) (image.Image, error)
}

var formats = []format{
	{"\x89PNG", png.DecodeConfig, png.Decode},
	{jpegMagic, jpeg.DecodeConfig, jpeg.Decode},
	{"GIF8", gif.DecodeConfig, gif.Decode},
}

// measure returns the picture's size, if that is within the limits. It decodes no pixel.
func (o origin) measure() (image.Point, error) {
	if o.source != nil {
		value := reflect.ValueOf(o.source)
		if value.Kind() == reflect.Pointer && value.IsNil() {
			return image.Point{}, raster.CheckSize(0, 0)
		}
		size := o.source.Bounds().Size()
		return size, raster.CheckSize(size.X, size.Y)
	}
	file, err := o.open()
	if err != nil {
		return image.Point{}, explain(err)
	}
	defer func() { _ = file.Close() }() // nothing was written
	_, size, err := readHeader(file)
	return size, explain(err)
}

// load is safe on any goroutine.
func (o origin) load() (result outcome) {
	picture := o.source
	if picture == nil {
		picture, result.err = o.decode()
	}
	if result.err != nil {
		return outcome{err: explain(result.err)}
	}
	result.bitmap, result.err = raster.NewBitmap(picture)
	return result
}

func (o origin) decode() (image.Image, error) {
	file, err := o.open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written

	// The header is read again, since the file may have been replaced by a larger one.
	var head bytes.Buffer
	kind, size, err := readHeader(io.TeeReader(file, &head))
	if err != nil {
		return nil, err
	}
	turn := orientationOf(head.Bytes())
	picture, err := kind.decode(bufio.NewReader(io.MultiReader(&head, file)))
	if err != nil {
		return nil, err
	}
	return turn.apply(padded(picture, size)), nil
}

// open looks first, since even to open a pipe or a device may block.
func (o origin) open() (fs.File, error) {
	files := o.files
	if files == nil {
		files = systemFiles{}
	}
	info, err := fs.Stat(files, o.path)
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("it is a folder")
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() == 0:
		return nil, errors.New("the file is empty")
	case info.Size() > maxFileSize:
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", maxFileSize>>20)
	}
	return files.Open(o.path)
}

// systemFiles takes any path that the system does, as os.DirFS does not.
type systemFiles struct{}

func (systemFiles) Open(path string) (fs.File, error)     { return os.Open(path) }
func (systemFiles) Stat(path string) (fs.FileInfo, error) { return os.Stat(path) }

func readHeader(file io.Reader) (format, image.Point, error) {
	buffered := bufio.NewReader(file)
	for _, kind := range formats {
		start, err := buffered.Peek(len(kind.magic))
		if err != nil && !errors.Is(err, io.EOF) {
			return kind, image.Point{}, err
		}
		if string(start) != kind.magic {
			continue
		}
		config, err := kind.measure(buffered)
		if err == nil {
			err = raster.CheckSize(config.Width, config.Height)
		}
		return kind, image.Pt(config.Width, config.Height), err
	}
	return format{}, image.Point{}, errors.New("it is not a PNG, JPEG or GIF picture")
}

// padded puts a GIF's first frame, which may be only a part of the picture, in its place.
func padded(frame image.Image, size image.Point) image.Image {
	whole := image.Rectangle{Max: size}
	if frame.Bounds() == whole {
		return frame
	}
	picture := image.NewRGBA(whole)
	draw.Draw(picture, frame.Bounds(), frame, frame.Bounds().Min, draw.Src)
	return picture
}

// explain drops the path from an error, as the name is shown before it, and says plainly that a file ends too soon.
func explain(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	if err != nil && isCutShort(err) {
		return errors.New("the file is cut short")
	}
	return err
}

// isCutShort goes by the message, since the decoders keep nothing else of the end of a file.
func isCutShort(err error) bool {
	return slices.ContainsFunc([]string{"EOF", "not enough", "short Huffman data"}, func(words string) bool {
		return strings.Contains(err.Error(), words)
	})
}
