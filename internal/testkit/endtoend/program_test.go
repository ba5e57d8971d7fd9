//go:build unix

package endtoend

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/tui"
)

func TestMain(m *testing.M) {
	if flags, ok := os.LookupEnv("PROBE"); ok {
		os.Exit(runProbe(strings.Fields(flags)))
	}
	// These tests mostly wait for a child, some through its real time limits. A flag on the command line still wins.
	if err := flag.Set("test.parallel", "6"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// runProbe is the program's main function. Each flag is an option or a thing to do at the start.
func runProbe(flags []string) (status int) {
	p := &probe{flags: map[string]bool{}}
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	p.cancel = cancel
	options := []tui.Option{tui.WithContext(ctx)}
	for _, name := range flags {
		p.flags[name] = true
		if option := optionFor(name); option != nil {
			options = append(options, option)
		}
	}
	var root tui.Node = p
	if p.flags["boundary"] {
		root = &tui.ErrorBoundary{Content: p, Fallback: func(f tui.Failure) tui.Node { return tui.Textf("caught %v", f.Err) }}
	}
	if p.flags["prompts"] {
		return runPrompts()
	}
	if p.flags["stream"] {
		root = &streamer{}
	}
	if p.flags["summary"] {
		return printSummary()
	}
	err := tui.Run(root, options...)
	if p.flags["pick"] && err == nil {
		fmt.Println("picked", p.count.Get())
	}
	if p.flags["linger"] {
		log.Print("lingering")
		_, _ = fmt.Scanln()
	}
	if signal, ok := errors.AsType[*tui.SignalError](err); ok {
		fmt.Fprintf(os.Stderr, "signal %d\n", signal.Signal)
		return signalled
	}
	switch {
	case errors.Is(err, tui.ErrTerminalGone):
		return gone
	case errors.Is(err, tui.ErrInterrupted):
		fmt.Fprintln(os.Stderr, err)
		return interrupted
	case err != nil:
		fmt.Fprintln(os.Stderr, "error:", err)
		return failed
	}
	return 0
}

// The program's exit statuses.
const (
	failed = iota + 3
	signalled
	gone
	interrupted
)

func optionFor(flag string) tui.Option {
	if flag == "stock" {
		stock, err := tcell.NewScreen()
		if err != nil {
			panic(err)
		}
		return tui.WithScreen(stock)
	}
	if flag == "blocking" { // standard output is a blocking descriptor, as every terminal is on macOS
		device, _ := tcell.NewStdIoTty()
		stock, err := tcell.NewTerminfoScreenFromTty(device)
		if err != nil {
			panic(err)
		}
		return tui.WithScreen(stock)
	}
	return map[string]tui.Option{
		"inline": tui.WithInline(), "clear": tui.WithClearOnExit(), "mouse": tui.WithMouse(true),
		"pick": tui.WithControllingTerminal(), "reader": tui.WithScreenReader(), "interrupt": tui.WithInterruptError(),
	}[flag]
}

// probe shows a count and the events that it has seen, and has a key for each thing that can go wrong.
type probe struct {
	flags  map[string]bool
	cancel context.CancelCauseFunc
	ctx    *tui.Context

	count, rows tui.Ref[int]
	seen        tui.Ref[[]string]
	broken      tui.Ref[bool]
	frames      int
}

func (p *probe) Setup(ctx *tui.Context) {
	p.ctx = ctx
	log.SetFlags(0)
	ctx.OnFrame(func(tui.Stats) { p.frames++ })
	switch {
	case p.flags["quit"]:
		ctx.Quit()
	case p.flags["hang"]:
		hang()
	case p.flags["goexit"]:
		runtime.Goexit()
	case p.flags["load"]:
		ctx.Go(func(context.Context) error {
			ctx.Printf("loading")
			p.count.Set(42)
			return nil
		})
	case p.flags["farewell"]:
		ctx.OnUnmounted(func() { ctx.Printf("farewell") })
	}
}

func (p *probe) Render() tui.Node {
	if p.broken.Get() {
		panic("in a render")
	}
	return tui.Box(
		tui.Textf("count %d", p.count.Get()),
		tui.For(p.seen.Get(), func(event string, _ int) tui.Node { return tui.Text(event) }),
		tui.For(make([]struct{}, p.rows.Get()), func(_ struct{}, i int) tui.Node { return tui.Textf("row %d of the frame", i) }),
		tui.If(p.flags["second"], tui.Text("second stop").Focusable()),
	).Focusable().Style("flex: auto").
		On("key", p.press).
		On("paste", func(e *tui.Event) { p.see("paste %d %d", len(e.Text), strings.Count(e.Text, "\n")) }).
		On("mousedown", func(e *tui.Event) { p.see("mouse %v", e.At) }).
		On("blur", func(*tui.Event) { p.see("blur") })
}

func (p *probe) see(format string, args ...any) {
	p.seen.Set(append(p.seen.Get(), fmt.Sprintf(format, args...)))
}

func (p *probe) add() { p.count.Update(func(n int) int { return n + 1 }) }

func (p *probe) press(e *tui.Event) {
	do, ok := map[string]func(){
		"+": p.add,
		"q": p.ctx.Quit,
		"Q": func() { go func() { p.count.Set(100); p.ctx.Quit() }() },
		"c": func() { p.cancel(errors.New("the caller gave up")) },
		"r": func() { p.rows.Set(p.rows.Get() + 3) },
		"f": func() { p.see("frames %d", p.frames); p.frames = -1 },
		"m": p.manyUpdates,
		"s": p.storm,
		"l": func() {
			log.Print("log \x1b[2J line")
			slog.New(slog.NewTextHandler(tui.Stderr, timeless)).Info("hi")
			p.add()
		},
		"w": func() { p.ctx.Printf("%s", strings.Repeat("0123456789", 7)) },
		"e": func() { p.see("exec: %v", p.ctx.Exec(exec.Command("sh", "-c", os.Getenv("EDITOR")))) },
		"n": func() { p.see("%v", tui.Run(tui.Text("nested"))) },
		"H": hang,
		"S": spin,
		"P": func() { go p.ctx.Post(hang) },
		"B": func() { p.ctx.Copy(strings.Repeat("x", 1<<20)) },
		"G": runtime.Goexit,
		"F": func() { log.Print("earlier"); log.Fatal("fatal") },
		"z": func() { _ = syscall.Kill(os.Getpid(), syscall.SIGTSTP) },
		"Z": p.stopWhileIdle,
		"1": func() { p.broken.Set(true) },
		"2": func() { panic("in a handler") },
		"3": func() { p.ctx.Go(func(context.Context) error { panic("in a task") }) },
		"4": func() { p.ctx.Go(func(context.Context) error { runtime.Goexit(); return nil }) },
	}[e.Key]
	if ok {
		do()
	} else if !strings.HasPrefix(e.Key, "ctrl+") {
		p.see("key %s", e.Key)
	}
}

var timeless = &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
	if a.Key == slog.TimeKey {
		return slog.Attr{}
	}
	return a
}}

// tell reaches the test when no frame can.
func tell(title string) { fmt.Printf("\x1b]2;%s\a", title) }

// stopWhileIdle stands for a SIGSTOP from another process.
func (p *probe) stopWhileIdle() {
	p.ctx.After(time.Second/2, func() { _ = syscall.Kill(os.Getpid(), syscall.SIGSTOP) })
}

func hang() {
	tell("hanging")
	select {}
}

// spin hangs without ever letting the scheduler in.
func spin() {
	tell("hanging")
	for n := uint64(1); n != 0; n++ {
		continue
	}
}

func (p *probe) manyUpdates() {
	for range 1000 {
		p.add()
	}
	log.Print("from a handler")
}

// storm quits while eight goroutines write, post and print, as they go on doing afterwards.
func (p *probe) storm() {
	for range 8 {
		go func() {
			for i := 0; ; i++ {
				p.add()
				p.ctx.Post(p.add)
				if i == 500 {
					p.ctx.Printf("storm")
					p.ctx.Quit()
				}
				runtime.Gosched()
			}
		}()
	}
}
