//go:build terminals && linux

package realterm

import (
	"bytes"
	"encoding/binary"
	"flag"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
)

var screenshots = flag.String("screenshots", "", "a `folder` to save the screenshots in")

// screenshot returns the window's pixels. Xvfb keeps its screen in a file, in X's dump format.
func (w *window) screenshot() *image.RGBA {
	w.t.Helper()
	dump := []byte(w.read("Xvfb_screen0"))
	field := func(index int) int { return int(binary.BigEndian.Uint32(dump[4*index:])) }
	const headerSize, bytesPerLine, colorCount, colorSize = 0, 12, 19, 12
	pixels := dump[field(headerSize)+field(colorCount)*colorSize:]
	shot := image.NewRGBA(image.Rectangle{Max: w.pixels}) // with no window manager, a window is in the corner
	for y := range w.pixels.Y {
		for x := range w.pixels.X {
			bgr := pixels[y*field(bytesPerLine)+4*x:]
			shot.SetRGBA(x, y, color.RGBA{bgr[2], bgr[1], bgr[0], 0xff})
		}
	}
	return shot
}

// awaitPixels waits for a screenshot of which fault has nothing to say.
func (w *window) awaitPixels(name string, fault func(*image.RGBA) string) {
	w.t.Helper()
	var shot *image.RGBA
	satisfied := until(func() bool {
		shot = w.screenshot()
		return fault(shot) == ""
	})
	if *screenshots != "" {
		var file bytes.Buffer
		w.check(png.Encode(&file, shot))
		path := filepath.Join(*screenshots, strings.ReplaceAll(w.t.Name(), "/", "-")+"-"+name+".png")
		w.check(os.WriteFile(path, file.Bytes(), 0o600))
	}
	if !satisfied {
		w.t.Fatalf("%s: %s\nthe log is:\n%s\nthe errors are:\n%s", name, fault(shot), w.read("log"), w.read("errors"))
	}
}
