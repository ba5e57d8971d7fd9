package picture

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

var inks = map[byte]color.RGBA{
	'r': {255, 0, 0, 255}, 'g': {0, 255, 0, 255}, 'b': {0, 0, 255, 255}, 'w': {255, 255, 255, 255}, 'k': {0, 0, 0, 255},
}

// sketch returns a picture with a square of pixels for each letter. A dot is clear.
func sketch(square int, rows ...string) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, square*len(rows[0]), square*len(rows)))
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			picture.SetRGBA(x, y, inks[rows[y/square][x/square]])
		}
	}
	return picture
}

// letterFor returns the letter of the ink that a style gives after a key such as "fg=", a dot for none, or a question mark.
func letterFor(style, key string) byte {
	_, value, found := strings.Cut(style, key)
	var got color.RGBA
	if _, err := fmt.Sscanf(value, "#%02x%02x%02x", &got.R, &got.G, &got.B); !found || err != nil {
		return '.'
	}
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < 16 } // for JPEG
	for letter, ink := range inks {
		if near(got.R, ink.R) && near(got.G, ink.G) && near(got.B, ink.B) {
			return letter
		}
	}
	return '?'
}

// expectHalves compares the half cells in the screen's corner with a sketch.
func expectHalves(t *testing.T, app *tuitest.App, want ...string) {
	t.Helper()
	got := make([]string, len(want))
	for y := range got {
		glyphs := []rune(app.Rows()[y/2] + strings.Repeat(" ", len(want[y])))
		for x := range len(want[y]) {
			key := "bg="
			if glyphs[x] == []rune("▀▄")[y%2] {
				key = "fg="
			}
			got[y] += string(letterFor(app.StyleAt(image.Pt(x, y/2)), key))
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("the picture is\n%s\nwant\n%s\non\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"), app)
	}
}

func TestObjectFit(t *testing.T) {
	flag := sketch(1, "rrgg", "rrgg", "bbww", "bbww")
	for style, want := range map[string][]string{
		"width: 8; height: 2":                         {"..rrgg..", "..rrgg..", "..bbww..", "..bbww.."},
		"width: 8; height: 2; object-fit: fill":       {"rrrrgggg", "rrrrgggg", "bbbbwwww", "bbbbwwww"},
		"width: 4; height: 1; object-fit: cover":      {"rrgg", "bbww", "....", "...."},
		"width: 2; height: 2; object-fit: cover":      {"rg..", "rg..", "bw..", "bw.."},
		"width: 2; height: 1; object-fit: none":       {"rg..", "bw..", "....", "...."},
		"width: 6; height: 4; object-fit: scale-down": {"......", "......", ".rrgg.", ".rrgg.", ".bbww.", ".bbww.", "......"},
		"width: 2; height: 1; object-fit: scale-down": {"rg..", "bw.."},
		"width: 2":          {"rg.", "bw.", "..."},
		"align-self: start": {"rrgg.", "rrgg.", "bbww.", "bbww.", "....."},
		"":                  {"rrrrgggg", "rrrrgggg", "rrrrgggg", "rrrrgggg", "bbbbwwww"},
	} {
		t.Run(style, func(t *testing.T) {
			expectHalves(t, tuitest.Start(t, tui.Use(&Image{Source: flag}).Style(style), 8, 4), want...)
		})
	}
}

func TestAPictureFollowsItsStyleAndItsSource(t *testing.T) {
	fit := tui.NewRef("contain")
	source := tui.NewRef[image.Image](sketch(1, "r.", ".b"))
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Use(&Image{Source: source.Get()}).Style("width: 4; height: 1; object-fit: " + fit.Get())
	}), 4, 1)
	expectHalves(t, app, ".r..", "..b.")
	app.Do(func() { fit.Set("fill") })
	expectHalves(t, app, "rr..", "..bb")
	app.Do(func() { source.Set(sketch(1, "kkk", "krw", "kgb").SubImage(image.Rect(1, 1, 3, 3))) })
	expectHalves(t, app, "rrww", "ggbb")
	app.Do(func() { source.Set(nil) })
	app.Expect("")
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// encoded returns a picture in each format.
func encoded(t testing.TB, picture image.Image) (asPNG, asJPEG, asGIF []byte) {
	var files [3]bytes.Buffer
	must(t, png.Encode(&files[0], picture))
	must(t, jpeg.Encode(&files[1], picture, &jpeg.Options{Quality: 95}))
	must(t, gif.Encode(&files[2], picture, nil))
	return files[0].Bytes(), files[1].Bytes(), files[2].Bytes()
}

func showFile(t *testing.T, name string, content []byte, style string) *tuitest.App {
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, content, 0o600))
	return tuitest.Start(t, tui.Use(&Image{Path: path}).Style(style), 100, 4)
}

func TestAFileIsReadByItsContent(t *testing.T) {
	asPNG, asJPEG, asGIF := encoded(t, sketch(16, "rg", "bw"))
	for name, content := range map[string][]byte{"a.png": asPNG, "B.JPG": asJPEG, "c.gif": asGIF, "d.png": asJPEG, "e": asPNG} {
		expectHalves(t, showFile(t, name, content, "width: 2"), "rg", "bw")
	}
}

func TestAGIFsFirstFrameKeepsItsPlace(t *testing.T) {
	palette := color.Palette{inks['r'], inks['b']}
	first, second := image.NewPaletted(image.Rect(1, 1, 2, 2), palette), image.NewPaletted(image.Rect(0, 0, 2, 2), palette)
	var file bytes.Buffer
	config := image.Config{ColorModel: palette, Width: 2, Height: 2}
	must(t, gif.EncodeAll(&file, &gif.GIF{Image: []*image.Paletted{first, second}, Delay: []int{1, 1}, Config: config}))
	expectHalves(t, showFile(t, "a.gif", file.Bytes(), "width: 2"), "..", ".r")
}

// withOrientation returns a JPEG file with an Exif segment, after one of another kind.
func withOrientation(file []byte, order binary.AppendByteOrder, value uint16) []byte {
	tiff := []byte(map[bool]string{true: "II", false: "MM"}[order == binary.LittleEndian])
	tiff = order.AppendUint32(order.AppendUint16(tiff, 42), 8)
	tiff = order.AppendUint16(tiff, 2)
	for _, entry := range [][2]uint16{{0x0100, 3}, {0x0112, value}} {
		tiff = order.AppendUint32(order.AppendUint16(order.AppendUint16(tiff, entry[0]), 3), 1)
		tiff = order.AppendUint16(order.AppendUint16(tiff, entry[1]), 0)
	}
	segment := binary.BigEndian.AppendUint16([]byte("\xff\xe1"), uint16(8+len(tiff)))
	return slices.Concat(file[:2], []byte("\xff\xe1\x00\x05xmp"), segment, []byte("Exif\x00\x00"), tiff, file[2:])
}

func TestAPhotoIsSetUpright(t *testing.T) {
	_, photo, _ := encoded(t, sketch(16, "rgb", "wkk"))
	for value, want := range map[uint16][]string{
		1: {"rgb", "wkk"}, 2: {"bgr", "kkw"}, 3: {"kkw", "bgr"}, 4: {"wkk", "rgb"}, 9: {"rgb", "wkk"},
		5: {"rw", "gk", "bk"}, 6: {"wr", "kg", "kb"}, 7: {"kb", "kg", "wr"}, 8: {"bk", "gk", "rw"},
	} {
		for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
			t.Run(fmt.Sprint(value, order), func(t *testing.T) {
				file := withOrientation(photo, order, value)
				expectHalves(t, showFile(t, "a.jpg", file, fmt.Sprint("width: ", len(want[0]))), want...)
			})
		}
	}
}

func FuzzOrientation(f *testing.F) {
	f.Add(withOrientation([]byte(jpegMagic+"\xff\xda"), binary.LittleEndian, 6))
	f.Fuzz(func(t *testing.T, head []byte) {
		if orientationOf(head) != (orientation{}) && !bytes.Contains(head, []byte("Exif")) {
			t.Errorf("%q has no Exif, yet is turned", head)
		}
	})
}

func TestABadFileShowsItsNameAndTheCause(t *testing.T) {
	asPNG, asJPEG, asGIF := encoded(t, sketch(16, "rg", "bw"))
	// Only the header says that it is huge, so a decoder would complain of something else.
	huge := slices.Clone(asPNG)
	binary.BigEndian.PutUint32(huge[16:], 20_000)
	binary.BigEndian.PutUint32(huge[20:], 20_000)
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	files := fstest.MapFS{
		"empty.png": {}, "words.png": {Data: []byte("hello")}, "huge.png": {Data: huge},
		"folder/a": {}, "pipe.png": {Mode: fs.ModeNamedPipe},
	}
	for name, want := range map[string]string{
		"folder/gone.png": "gone.png: file does not exist",
		"\x1b[2J.png":     "␛[2J.png: file does not exist",
		"empty.png":       "empty.png: the file is empty",
		"words.png":       "words.png: it is not a PNG, JPEG or GIF picture",
		"folder":          "folder: it is a folder",
		"pipe.png":        "pipe.png: it is not a regular file",
		"huge.png":        "huge.png: the picture is 20000×20000 pixels, and the limits are 32768 a side and 67108864 in all",
	} {
		tuitest.Start(t, &Image{Path: name, FS: files}, 100, 2).Expect(want)
	}
	for _, whole := range [][]byte{asPNG, asJPEG, asGIF} {
		for length := 4; length < len(whole)-8; length += 37 {
			cut := fstest.MapFS{"cut": {Data: whole[:length]}}
			tuitest.Start(t, &Image{Path: "cut", FS: cut}, 60, 2).Expect("cut: the file is cut short")
		}
	}
	tuitest.Start(t, &Image{Source: (*image.RGBA)(nil)}, 60, 2).Expect("Picture: the picture has no pixels")
	if app := tuitest.Start(t, &Image{Source: image.White}, 120, 2); !app.Contains("the limits are") {
		t.Errorf("a picture with no end shows as:\n%s", app)
	}
}

// gated is a large black picture whose pixels cannot be read until its gate is closed.
type gated struct {
	image.Image
	gate chan struct{}
}

func (g *gated) At(int, int) color.Color {
	<-g.gate
	return inks['k']
}

func TestALargePictureHoldsNothingUp(t *testing.T) {
	large := &gated{image.NewAlpha(image.Rect(0, 0, 1025, 1024)), make(chan struct{})}
	small, _, _ := encoded(t, sketch(1, "rg", "bw"))
	files := fstest.MapFS{"small.png": {Data: small}}
	source := tui.NewRef[image.Image](large)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Use(&Image{Source: source.Get(), Path: "small.png", FS: files}).Style("height: 1; object-fit: fill")
	}), 8, 1)
	app.Expect("Loading…")
	app.Do(func() { source.Set(nil) })
	expectHalves(t, app, "rrrrgggg", "bbbbwwww")
	close(large.gate)
	app.Wait()
	expectHalves(t, app, "rrrrgggg", "bbbbwwww")
	app.Do(func() { source.Set(large) })
	app.Wait()
	expectHalves(t, app, "kkkkkkkk", "kkkkkkkk")
}

func TestAPictureIsNotReadAgainWhenItsParentRenders(t *testing.T) {
	source := sketch(1, "rg", "bw")
	var lines tui.Ref[[]string]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(tui.Use(&Image{Source: source}).Style("width: 2"), tui.Textf("%d", len(lines.Get())))
	}), 4, 2)
	clear(source.Pix) // which would show if it were
	app.Do(func() { lines.Set([]string{"one"}) })
	expectHalves(t, app, "rg", "bw")
	if got := app.Stats().Painted; got != 1 {
		t.Errorf("%d cells were painted, want the one digit", got)
	}
}

func TestWideBlocksGiveWayToBackgrounds(t *testing.T) {
	app := tuitest.Start(t, &Image{Source: sketch(2, "rg", "bw")}, 4, 2, tui.WithAmbiguousWide())
	expectHalves(t, app, "rrgg", "rrgg", "bbww", "bbww")
}
