// Chat is a front end for any command that reads a prompt and prints an answer:
//
//	go run ./examples/chat [-inline] [-history N] [COMMAND ARG...]
//
// With no command it replays fixed answers. docs/guides/chat.md builds it step by step.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/blocktui/blocktui/examples/chat/agent"
	"github.com/blocktui/blocktui/examples/chat/ui"
	"github.com/blocktui/blocktui/tui"
)

const (
	maxHistory = 1_000_000
	wordPause  = 15 * time.Millisecond
)

func usage() {
	fmt.Fprintln(os.Stderr, "usage: chat [-inline] [-history N] [COMMAND ARG...]")
	fmt.Fprintln(os.Stderr, "Each prompt is COMMAND's standard input. With no COMMAND, fixed answers are replayed.")
	flag.PrintDefaults()
}

func main() {
	inline := flag.Bool("inline", false, "draw under the shell's prompt, and keep the messages in the scrollback")
	history := flag.Uint("history", 0, "start with `N` made-up messages")
	flag.Usage = usage
	flag.Parse()
	log.SetFlags(0)
	if *history > maxHistory {
		log.Fatalf("chat: -history is %d, but may be %d at most", *history, maxHistory)
	}

	chat := &ui.Chat{Earlier: ui.MadeUp(int(*history)), Shell: agent.Shell, Files: os.DirFS(".")}
	if command := flag.Args(); len(command) > 0 {
		chat.Name = filepath.Base(command[0])
		chat.Agent = agent.Command(command[0], command[1:]...)
	} else {
		chat.Name = "replay"
		chat.Notice = agent.ReplayNotice
		chat.Agent = agent.Replay(wordPause)
	}

	var options []tui.Option
	if *inline {
		options = append(options, tui.WithInline(), tui.WithClearOnExit())
	}
	if err := tui.Run(chat, options...); err != nil {
		log.Fatal(err)
	}
}
