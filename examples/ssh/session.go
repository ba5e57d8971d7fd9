package main

import (
	"context"
	"errors"
	"log"
	"slices"
	"sync"

	"golang.org/x/crypto/ssh"

	"github.com/blocktui/blocktui/tui"
)

// A cell takes memory here, so the client does not get to choose any size.
const maxWidth, maxHeight = 500, 200

// acceptedEnv is what a client may say about its terminal.
var acceptedEnv = []string{
	"COLORTERM", "NO_COLOR", "COLORFGBG", "LANG", "LC_ALL", "LC_CTYPE", "RUNEWIDTH_EASTASIAN", "BLOCKTUI_SCREEN_READER",
}

// session is one session channel (RFC 4254, section 6).
type session struct {
	channel ssh.Channel
	root    tui.Node
	ended   func()

	env           map[string]string
	width, height int
	terminal      *tui.Terminal // nil until the app starts
}

// serve answers the channel's requests until it is closed.
func (s *session) serve(ctx context.Context, requests <-chan *ssh.Request) {
	var app sync.WaitGroup
	defer app.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// With no pty-req, the client gets one plain frame.
	s.env, s.width, s.height = map[string]string{"TERM": "dumb"}, 80, 24
	for request := range requests {
		starts := request.Type == "shell" && s.terminal == nil // only once (6.5)
		_ = request.Reply(starts || s.describeTerminal(request), nil)
		if starts {
			var env []string
			for name, value := range s.env {
				env = append(env, name+"="+value)
			}
			s.terminal = tui.NewTerminal(s.channel, s.channel, s.width, s.height, env...)
			app.Go(func() { s.run(ctx) })
		}
	}
}

// describeTerminal takes the requests that say what the terminal is, and refuses all others.
func (s *session) describeTerminal(request *ssh.Request) (ok bool) {
	switch request.Type {
	case "pty-req": // 6.2
		var pty struct {
			Term                            string
			Columns, Rows, XPixels, YPixels uint32
			Modes                           string
		}
		ok = s.terminal == nil && ssh.Unmarshal(request.Payload, &pty) == nil
		if ok {
			s.env["TERM"] = pty.Term
			s.resize(pty.Columns, pty.Rows)
		}
	case "env": // 6.4
		var env struct{ Name, Value string }
		ok = s.terminal == nil && ssh.Unmarshal(request.Payload, &env) == nil && slices.Contains(acceptedEnv, env.Name)
		if ok {
			s.env[env.Name] = env.Value
		}
	case "window-change": // 6.7
		var window struct{ Columns, Rows, XPixels, YPixels uint32 }
		ok = ssh.Unmarshal(request.Payload, &window) == nil
		if ok {
			s.resize(window.Columns, window.Rows)
		}
	}
	return ok
}

// resize ignores a side that is zero, as section 6.2 requires.
func (s *session) resize(columns, rows uint32) {
	if columns > 0 {
		s.width = int(min(columns, maxWidth))
	}
	if rows > 0 {
		s.height = int(min(rows, maxHeight))
	}
	if s.terminal != nil {
		s.terminal.Resize(s.width, s.height)
	}
}

func (s *session) run(ctx context.Context) {
	err := tui.Run(s.root, tui.WithTerminal(s.terminal), tui.WithContext(ctx), tui.WithParallelRenders())
	s.ended()
	var exit struct{ Status uint32 } // 6.10
	if err != nil {
		exit.Status = 1
		if ctx.Err() == nil && !errors.Is(err, tui.ErrTerminalGone) {
			log.Print(err)
		}
	}
	// These fail only if the client has left.
	_, _ = s.channel.SendRequest("exit-status", false, ssh.Marshal(exit))
	_ = s.channel.Close()
}
