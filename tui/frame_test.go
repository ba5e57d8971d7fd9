package tui_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func ExampleRenderFrame() {
	frame, err := tui.RenderFrame(tui.Text("Disk ", tui.Span("full").Style("color: red")), 20, 0)
	if err != nil {
		panic(err)
	}
	file, _ := frame.MarshalText()
	fmt.Printf("%s\n%q\n%s", frame, frame.ANSI(), file)
	// Output:
	// Disk full
	// "Disk \x1b[38;2;255;0;0mfull\x1b[m"
	// blocktui frame 1
	// size 20 1
	// 0 0 "Disk"
	// 0 5 "full" fg=#ff0000
	// end
}

// fetcher shows what its task comes up with.
type fetcher struct {
	fetch  func(context.Context) (string, error)
	result tui.Ref[string]
}

func (f *fetcher) Setup(ctx *tui.Context) {
	f.result.Set("loading")
	ctx.Go(func(ctx context.Context) error {
		result, err := f.fetch(ctx)
		f.result.Set(result)
		return err
	})
}

func (f *fetcher) Render() tui.Node { return tui.Text(f.result.Get()) }

func TestRenderWaitsForTasksWithinItsBound(t *testing.T) {
	frame, err := tui.RenderString(&fetcher{fetch: func(context.Context) (string, error) { return "42", nil }}, 10)
	equal(t, "a quick task", fmt.Sprint(frame, err), "42<nil>")

	endless := func(ctx context.Context) (string, error) { <-ctx.Done(); return "", ctx.Err() }
	for _, limit := range []tui.Option{tui.WithTaskWait(0), tui.WithTaskWait(1)} {
		frame, err = tui.RenderString(&fetcher{fetch: endless}, 10, limit)
		equal(t, "an endless task", fmt.Sprint(frame, err), "loading<nil>")
	}

	failure := errors.New("no data")
	_, err = tui.RenderString(&fetcher{fetch: func(context.Context) (string, error) { return "", failure }}, 10)
	equal(t, "a task that fails", err, failure)
}

func TestRenderRefusesWhatItWouldCut(t *testing.T) {
	for _, c := range []struct {
		text  string
		width int
		want  string
	}{
		{"a", 0, "a side is from 1 to 4096"},
		{"a", 4097, "a side is from 1 to 4096"},
		{strings.Repeat("a\n", 4999) + "a", 2, "5000 rows tall, and the limit is 4096"},
	} {
		if _, err := tui.RenderString(tui.Text(c.text), c.width); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("width %d: got %v, want %s", c.width, err, c.want)
		}
	}
}

func TestRenderReportsWarnings(t *testing.T) {
	warnings := 0
	_, err := tui.RenderString(tui.Text("a").Style("colour: red"), 5, tui.WithWarnings(func(error) { warnings++ }))
	equal(t, "error and warnings", fmt.Sprint(err, warnings), "<nil> 1")
}

func TestRenderWithAContextThatHasEnded(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := tui.RenderString(tui.Text("a"), 5, tui.WithContext(ctx))
	equal(t, "the error", err, context.Canceled)
}
