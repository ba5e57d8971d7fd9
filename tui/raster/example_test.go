package raster_test

import (
	"fmt"
	"image"
	"image/color"
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/raster"
)

func Example() {
	slope := image.NewRGBA(image.Rect(0, 0, 4, 4))
	for i := range 4 {
		slope.Set(i, i, color.White)
	}
	bitmap, err := raster.NewBitmap(slope)
	if err != nil {
		log.Fatal(err)
	}
	text, _ := tui.RenderString(&raster.View{Bitmap: bitmap}, 4)
	fmt.Println(text)
	// Output:
	// ▀▄
	//   ▀▄
}
