package everywidget

import (
	"strings"
	"testing"
	"testing/synctest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func TestWhatMayFollowAKeyIsReadOut(t *testing.T) {
	for _, help := range []*widgets.KeyHelp{{}, {Popup: true}} {
		synctest.Test(t, func(t *testing.T) {
			page := tui.Box(&widgets.Button{Label: "OK"}, help).Bind("g t", "Top", func() {})
			term := show(t, page, setting{}, tui.WithScreenReader())
			term.send(tab)
			term.heard()
			term.send("g")
			if heard := term.heard(); strings.Count(heard, "Top") != 1 {
				t.Errorf("with Popup %v, heard %q", help.Popup, heard)
			}
		})
	}
}
