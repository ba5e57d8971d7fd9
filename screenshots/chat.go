package main

import (
	"path/filepath"

	"github.com/blocktui/blocktui/examples/chat/agent"
	"github.com/blocktui/blocktui/examples/chat/ui"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// saveChat draws examples/chat after a prompt and a shell command, with its completions open.
func saveChat(t tuitest.T, folder string) {
	root := &ui.Chat{Name: "replay", Notice: agent.ReplayNotice, Agent: agent.Replay(0), Shell: agent.Shell}
	chat, save := start(t, root, 100, 34, tui.WithTheme(tui.DarkTheme()))
	chat.Type("What does a frame cost?")
	chat.Press("enter")
	chat.Wait()
	chat.Type("!echo Hello from the shell")
	chat.Press("enter", "y")
	chat.Wait()
	chat.Type("/")
	chat.Wait()
	save(filepath.Join(folder, "chat.png"))
}
