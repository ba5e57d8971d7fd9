package raster_test

import (
	"context"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"io"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/raster"
)

const (
	askKitty      = "a=q"
	askCell       = "\x1b[16t"
	askWindow     = "\x1b[14t"
	askColors     = "\x1b[?1;1;0S"
	askName       = "\x1b[>q"
	askAttributes = "\x1b[c"
)

// answers is what a terminal says to each query. It keeps silent on the others.
type answers map[string]string

var (
	kitty = answers{askKitty: "\x1b_Gi=31;OK\x1b\\", askCell: "\x1b[6;20;10t", askAttributes: "\x1b[?62;c"}
	sixel = answers{askWindow: "\x1b[4;120;240t", askColors: "\x1b[?1;0;16S", askAttributes: "\x1b[?62;4;22c"}
)

// terminal is a scripted far end of 40×10 cells. It lives in a synctest bubble.
type terminal struct {
	answers answers
	input   chan string
	end     func()

	mu      sync.Mutex
	written strings.Builder
}

func (term *terminal) Write(p []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	term.written.Write(p)
	for _, query := range []string{askName, askCell, askWindow, askColors, askKitty, askAttributes} {
		if strings.Contains(string(p), query) && term.answers[query] != "" {
			term.input <- term.answers[query]
		}
	}
	return len(p), nil
}

// take returns what has been written since the last call, once the app is idle.
func (term *terminal) take() string {
	<-time.After(time.Second) // on the bubble's clock, past any frame that is held back
	synctest.Wait()
	term.mu.Lock()
	defer term.mu.Unlock()
	defer term.written.Reset()
	return term.written.String()
}

func run(t *testing.T, root tui.Node, says answers, env ...string) *terminal {
	term := &terminal{answers: says, input: make(chan string, 64)}
	in, keyboard := io.Pipe()
	go func() {
		for text := range term.input {
			_, _ = io.WriteString(keyboard, text) // it fails once the app has ended
		}
	}()
	ctx, cancel := context.WithCancel(t.Context())
	remote := tui.NewTerminal(in, term, 40, 10, append([]string{"TERM=xterm-256color", "LANG=C.UTF-8"}, env...)...)
	ended := make(chan error)
	go func() { ended <- tui.Run(root, tui.WithTerminal(remote), tui.WithContext(ctx)) }()
	term.end = sync.OnceFunc(func() {
		cancel()
		if err := <-ended; err != nil && !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
		close(term.input)
		_ = in.Close()
	})
	t.Cleanup(term.end)
	return term
}

func red(t *testing.T) *raster.Bitmap {
	picture := image.NewRGBA(image.Rect(0, 0, 60, 60))
	draw.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{255, 0, 0, 255}), image.Point{}, draw.Src)
	bitmap, err := raster.NewBitmap(picture)
	if err != nil {
		t.Fatal(err)
	}
	return bitmap
}

func TestPixelsAreSentWhereTheTerminalSaysThatItHasThem(t *testing.T) {
	tmux := answers{askName: "\x1bP>|tmux 3.4\x1b\\", askCell: kitty[askCell], askAttributes: sixel[askAttributes]}
	refusing := answers{askKitty: "\x1b_Gi=31;ENOTSUPPORTED\x1b\\", askCell: kitty[askCell], askAttributes: kitty[askAttributes]}
	for name, c := range map[string]struct {
		says        answers
		env         string
		want, never string
	}{
		"kitty":                   {says: kitty, want: "w=60,h=60,c=6,r=3,a=p", never: "\x1bP0"},
		"sixel":                   {says: sixel, want: "\x1bP0;1q\"1;1;60;60#0;2;100;0;0#0!60~", never: "a=t"},
		"sixel with no cell size": {says: answers{askAttributes: sixel[askAttributes]}, want: "▀", never: "\x1bP0"},
		"a refusal":               {says: refusing, want: "▀", never: "a=t"},
		"silence":                 {want: "▀", never: askKitty},
		"tmux":                    {says: tmux, want: "▀", never: askCell},
		"no colour":               {says: kitty, env: "NO_COLOR=1", want: "▀", never: askKitty},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				view := tui.Use(&raster.View{Bitmap: red(t)}).Style("align-self: start; overflow: hidden")
				got := run(t, view, c.says, c.env).take()
				if !strings.Contains(got, c.want) || strings.Contains(got, c.never) {
					t.Errorf("want %q and no %q in %q", c.want, c.never, got)
				}
			})
		})
	}
}

func TestAnAppWithNoPictureAsksNothingAboutThem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		got := run(t, tui.Text("plain"), kitty).take()
		if !strings.Contains(got, "plain") || strings.Contains(got, askKitty) || strings.Contains(got, askCell) {
			t.Errorf("it wrote %q", got)
		}
	})
}

func TestKittyIsSentAPictureOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var offset tui.Ref[int]
		var veiled, gone tui.Ref[bool]
		bitmap := red(t)
		term := run(t, tui.Func(func() tui.Node {
			view := tui.Use(&raster.View{Bitmap: bitmap}).Style("width: 6; height: 3")
			veil := tui.Box().Style("position: absolute; inset: 0; background: #0008")
			return tui.Box(tui.Text(strings.Repeat("\n", offset.Get())+"top"), tui.If(!gone.Get(), view), tui.If(veiled.Get(), veil))
		}), kitty)
		const send, place, hide, free = "a=t", "a=p", "d=i", "d=I"
		for _, step := range []struct {
			name string
			do   func()
			want map[string]int
		}{
			{"at first", func() {}, map[string]int{send: 1, place: 1}},
			{"moved", func() { offset.Set(2) }, map[string]int{place: 1}},
			{"veiled", func() { veiled.Set(true) }, map[string]int{hide: 1, "▀": 18}},
			{"unveiled", func() { veiled.Set(false) }, map[string]int{place: 1}},
			{"unmounted", func() { gone.Set(true) }, map[string]int{hide: 1, free: 1}},
			{"mounted", func() { gone.Set(false) }, map[string]int{send: 1, place: 1}},
			{"ended", term.end, map[string]int{hide: 1, free: 1}},
		} {
			step.do()
			got := term.take()
			for _, command := range []string{send, place, hide, free} {
				if count := strings.Count(got, command+",") + strings.Count(got, command+"\x1b"); count != step.want[command] {
					t.Errorf("%s, %s was sent %d times, want %d: %q", step.name, command, count, step.want[command], got)
				}
			}
			if strings.Count(got, "▀") < step.want["▀"] {
				t.Errorf("%s, half blocks do not stand in: %q", step.name, got)
			}
		}
	})
}
