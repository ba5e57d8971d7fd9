package terminal

import (
	"cmp"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func (t *Terminal) arguments() []string {
	if len(t.Command) > 0 {
		return t.Command
	}
	return []string{cmp.Or(os.Getenv("SHELL"), "/bin/sh")}
}

func (t *Terminal) command() *exec.Cmd {
	arguments := t.arguments()
	cmd := exec.Command(arguments[0], arguments[1:]...)
	cmd.Dir = t.Dir
	cmd.Env = append(slices.DeleteFunc(cmd.Environ(), describesOuterTerminal), "TERM=xterm-256color", "COLORTERM=truecolor")
	if t.ctx.Monochrome() {
		cmd.Env = append(cmd.Env, "NO_COLOR=1") // so that it marks things in ways that show
	}
	cmd.Env = append(cmd.Env, t.Env...)
	return cmd
}

// describesOuterTerminal reports whether an entry of the environment would have the command take
// the pane for the terminal around the app, or reach past it to that terminal or to blocktui dev.
func describesOuterTerminal(entry string) bool {
	prefixes := []string{
		"COLUMNS=", "LINES=", "TERMCAP=", "TERM_PROGRAM", "LC_TERMINAL", "WINDOWID=", "TMUX=", "TMUX_PANE=", "STY=", "ZELLIJ",
		"KITTY_", "WEZTERM_", "GHOSTTY_", "ITERM_", "KONSOLE_", "VTE_VERSION=", "XTERM_VERSION=", "WT_SESSION=",
		"BLOCKTUI_DEV_", "BLOCKTUI_SCREEN_READER=",
	}
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(entry, prefix) })
}
