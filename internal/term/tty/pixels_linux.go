package tty

import (
	"image"

	"golang.org/x/sys/unix"
)

// Pixels returns the size of the text area, or zero. It is no part of WindowSize,
// where each pixel of a drag would count as a resize.
func (d *device) Pixels() (pixels image.Point) {
	_ = d.control(func() error { // a failure leaves it unknown
		size, err := unix.IoctlGetWinsize(d.fd, unix.TIOCGWINSZ)
		if err == nil {
			pixels = image.Pt(int(size.Xpixel), int(size.Ypixel))
		}
		return err
	})
	return pixels
}
