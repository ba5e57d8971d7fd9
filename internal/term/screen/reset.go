package screen

import (
	"fmt"
	"os"
	"runtime"
	"strings"

	"github.com/blocktui/blocktui/internal/term/ansi"
)

// AfterChild returns what undoes the state that a child program may have left
// the terminal in. It erases nothing, and leaves the cursor where it is.
func AfterChild(terminal Terminal) string {
	ours, ok := terminal.(*Screen)
	switch {
	case !ok && runtime.GOOS == "windows":
		return "" // the console may print sequences while tcell does not have it
	case !ok:
		return resetSequence(ansi.Detect(os.Getenv), keyModes{})
	case ours.options.Linear:
		return ""
	}
	ours.loan.childRan.Store(true)
	ours.reader.mu.Lock()
	defer ours.reader.mu.Unlock()
	return resetSequence(ours.profile, ours.reader.facts.wantedKeyModes())
}

// leftoverModes are the DEC modes that programs set, and that are reset at first: cursor keys,
// reverse video, left and right margins, the kinds of mouse report, and the newer reports.
var leftoverModes = []int{
	1, 5, 69, 9, 1000, 1002, anyMotionMode, 1005, sgrMouseMode, 1015, 1016,
	focusMode, pasteMode, synchronizedMode, schemeMode, 2048,
}

// resetSequence spells out each step, since many terminals lack a soft reset (DECSTR).
func resetSequence(profile ansi.Profile, keys keyModes) string {
	const (
		enterAlt       = "\x1b[?1049h"
		leaveAlt       = "\x1b[?1049l"
		clearKittyKeys = "\x1b[=0u"
		closeLink      = "\x1b]8;;\x1b\\"
		defaultCursor  = "\x1b[0 q"
		showCursor     = "\x1b[?25h"
		clearMargins   = "\x1b[r"
		absoluteOrigin = "\x1b[?6l"
		plainPen       = "\x1b[m"
		asciiCharset   = "\x1b(B\x0f"
		numericKeypad  = "\x1b>"
		replaceAndWrap = "\x1b[4l\x1b[?7h"
		plainLineFeeds = "\x1b[20l"
	)
	if !profile.VT100 {
		return ""
	}
	var out strings.Builder
	clearKeys := ""
	if keys.kitty {
		clearKeys = clearKittyKeys
	}
	if profile.Xterm {
		out.WriteString(stringEnd + closeLink + defaultCursor)
	}
	if profile.AltScreen {
		// Leaving restores the cursor even from the main screen, so it must have been saved by entering.
		// Some terminals keep margins for each screen, as kitty does its key flags.
		out.WriteString(enterAlt + clearKeys + clearMargins + leaveAlt)
	}
	out.WriteString(clearKeys)
	if keys.otherKeys {
		out.WriteString(otherKeysOff)
	}
	if profile.Mouse {
		for _, mode := range leftoverModes {
			fmt.Fprintf(&out, "\x1b[?%dl", mode)
		}
	}
	// Both steps send the cursor home. Restoring it also restores the origin mode, which moves nothing without margins.
	out.WriteString(saveCursor + absoluteOrigin + clearMargins + restoreCursor)
	out.WriteString(plainPen + asciiCharset + numericKeypad + replaceAndWrap + plainLineFeeds)
	if profile.VT220 {
		out.WriteString(showCursor)
	}
	return out.String()
}
