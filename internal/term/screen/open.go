package screen

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// Open returns a terminal that is ready for Init. It is a Screen where that can
// serve. On Windows, and on terminals unlike a VT100, it is stock tcell, which
// always takes the whole screen.
func Open(options Options) (Terminal, error) {
	name := options.getenv("TERM")
	if name == "dumb" && !options.Linear {
		return nil, fmt.Errorf("%w: TERM is dumb", ErrNoTerminal)
	}
	local := options.Tty == nil
	if local {
		var err error
		options.Tty, err = openControlling()
		if errors.Is(err, errors.ErrUnsupported) {
			if !options.Linear {
				return adaptStock(tcell.NewScreen())
			}
			options.Tty, err = tcell.NewDevTty()
		}
		if err != nil {
			return nil, fmt.Errorf("%w: %w", ErrNoTerminal, err)
		}
	}
	if info := unlikeVT100(name, ansi.Detect(options.getenv), local); info != nil && !options.Linear {
		return adaptStock(tcell.NewTerminfoScreenFromTtyTerminfo(options.Tty, info))
	}
	return New(options), nil
}

// openControlling falls back to standard output, for a process that was given a terminal but no session.
func openControlling() (tcell.Tty, error) {
	device, err := tty.OpenDevice("/dev/tty")
	if err != nil && term.IsTerminal(int(os.Stdout.Fd())) {
		return tty.OpenDevice("/dev/stdout")
	}
	return device, err
}

// unlikeVT100 returns the description of a terminal that Screen cannot serve, or else nil.
func unlikeVT100(name string, profile ansi.Profile, local bool) *terminfo.Terminfo {
	switch {
	case !profile.VT100:
		info, _ := ansi.Lookup(name)
		return &info
	case !profile.Known && local && !strings.HasPrefix(name, "-"):
		// This asks the system's database, by running infocmp.
		if info, err := tcell.LookupTerminfo(name); err == nil && !strings.HasPrefix(info.SetCursor, "\x1b[") {
			return info
		}
	}
	return nil
}

func adaptStock(stock tcell.Screen, err error) (Terminal, error) {
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrNoTerminal, err)
	}
	return Adapt(stock), nil
}

func (o *Options) getenv(name string) string {
	if o.Getenv == nil {
		return ""
	}
	return o.Getenv(name)
}
