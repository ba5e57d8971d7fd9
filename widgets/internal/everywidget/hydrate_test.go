package everywidget

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// looks returns the screen's text and styles, and the cursor.
func looks(app *tuitest.App) (all string) {
	for y, row := range app.Rows() {
		for x := range width {
			row += "|" + app.StyleAt(image.Pt(x, y))
		}
		all += row + "\n"
	}
	if at, shown := app.Cursor(); shown {
		all += at.String()
	}
	return all
}

func TestAHydratedWidgetWorksAsAFreshOne(t *testing.T) {
	for _, s := range specimens {
		t.Run(s.name, func(t *testing.T) {
			frame, err := tui.RenderFrame(s.build(false), width, height)
			if err != nil {
				t.Fatal(err)
			}
			hydrated := tuitest.Start(t, s.build(false), width, height, tui.WithSavedFrame(frame))
			fresh := tuitest.Start(t, s.build(false), width, height)
			if hydrated.Stats().Compared == 0 {
				t.Error("the frame's elements were not adopted")
			}
			for _, key := range []string{"f5", "down", "right", "space", "a", "enter", "tab", "ctrl+p", "esc"} {
				for _, app := range []*tuitest.App{hydrated, fresh} {
					app.Wait()
					app.Press(key)
					app.Wait()
				}
				if looks(hydrated) != looks(fresh) {
					t.Fatalf("after %s it shows\n%s\nwant\n%s", key, hydrated, fresh)
				}
			}
		})
	}
}
