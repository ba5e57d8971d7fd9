package widgets

import (
	"fmt"
	"image"

	"github.com/blocktui/blocktui/tui"
)

// modalFooter keeps a dialog's buttons in view when its content scrolls. The footer then leaves the scrolled flow,
// and stands under the dialog as the rest of its frame. No element is added, so stylesheets see the same tree.
type modalFooter struct {
	element tui.Element
	width   tui.Ref[int]             // that of the dialog when the footer was pinned; zero while it is not
	dialog  tui.Ref[image.Rectangle] // as of the last layout, while it is pinned
	room    int                      // the dialog's height when it overflowed
	tried   int                      // its height with the footer's when that was last let go, which is not tried twice
	rewound bool                     // it has been pinned since the modal opened
}

func (f *modalFooter) pinned() bool { return f.width.Get() > 0 }

// height returns the lines that the footer adds to the dialog's own. It is reactive.
func (f *modalFooter) height() int {
	if !f.pinned() {
		return 0
	}
	return outerHeight(&f.element)
}

// follow runs after layout. Full says that the dialog has all the height that it can get.
func (f *modalFooter) follow(dialog *tui.Element, full bool) {
	bounds := dialog.Bounds()
	overflows := dialog.MaxScroll().Y > 0
	height := bounds.Dy() + f.height()
	switch {
	case f.pinned() && !overflows && height <= f.room && height != f.tried:
		f.tried = height
		f.unpin()
	case !f.pinned() && !overflows:
		f.tried = 0
	case !f.pinned() && full && overflows && !f.element.Bounds().Empty():
		f.room = bounds.Dy()
		f.width.Set(bounds.Dx())
		if !f.rewound {
			dialog.ScrollTo(image.Point{}) // it may have scrolled to a button, which now shows anyway
		}
		f.rewound = true
	}
	if f.pinned() {
		f.dialog.Set(bounds)
	}
}

func (f *modalFooter) unpin() { f.width.Set(0) }

func (f *modalFooter) style() string {
	if !f.pinned() {
		return ""
	}
	dialog := f.dialog.Get()
	return fmt.Sprintf("left: %d; top: %d; width: %d", dialog.Min.X, dialog.Max.Y, dialog.Dx())
}

// dialogStyle leaves the footer its room, and keeps the width that its buttons asked for.
func (f *modalFooter) dialogStyle() string {
	if !f.pinned() {
		return ""
	}
	return fmt.Sprintf("min-width: min(%d, 100%%); --modal-footer: %d", f.width.Get(), f.height())
}
