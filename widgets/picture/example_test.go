package picture_test

import (
	"fmt"
	"image"
	"image/color"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/picture"
)

func ExampleImage() {
	slope := image.NewRGBA(image.Rect(0, 0, 4, 4))
	for i := range 4 {
		slope.Set(i, i, color.RGBA{G: 200, A: 255})
	}
	pictures := tui.Box(
		tui.Use(&picture.Image{Source: slope, Label: "A slope"}).Style("width: 8"),
		&picture.Image{Path: "image.go"},
	)
	text, _ := tui.RenderString(pictures, 50)
	fmt.Println(text)
	// Output:
	// ▀▀
	//   ▀▀
	//     ▀▀
	//       ▀▀
	// image.go: it is not a PNG, JPEG or GIF picture
}
