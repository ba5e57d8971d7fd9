package clipboard

import (
	"bytes"
	"context"
	"encoding/binary"
	"os"
	"os/exec"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"
)

// toolLimit is how long a tool may take, as when its display does not answer.
const toolLimit = 5 * time.Second

// Tool is one way to copy.
type Tool struct {
	Name    string
	Reaches State // when it succeeds
	Take    func(text string) error
}

// Tools returns the ways to copy that may serve the user of a process with this environment,
// on a system such as "linux", in the order in which to try them.
func Tools(system string, getenv func(string) string) (tools []Tool) {
	if getenv("TMUX") != "" {
		// With -w, from version 3.2, tmux also passes the text to the terminal around it.
		tools = append(tools, program(Buffered, "tmux", "load-buffer", "-w", "-"), program(Buffered, "tmux", "load-buffer", "-"))
	}
	// The user of an SSH login sits elsewhere, and only a forwarded display leads there.
	local := getenv("SSH_CONNECTION")+getenv("SSH_CLIENT")+getenv("SSH_TTY") == ""
	display := getenv("DISPLAY")
	forwarded := strings.IndexByte(display, ':') > 0 && display[0] != '/' && !strings.HasPrefix(display, "unix:")
	switch {
	case local && system == "darwin":
		tools = append(tools, Tool{"pbcopy", Done, pbcopy})
	case local && system == "windows":
		tools = append(tools, Tool{"clip", Done, clip})
	case local && getenv("WAYLAND_DISPLAY") != "":
		tools = append(tools, program(Done, "wl-copy", "--type", "text/plain;charset=utf-8"))
	}
	if local && display != "" || forwarded {
		tools = append(tools, program(Done, "xclip", "-selection", "clipboard"), program(Done, "xsel", "--clipboard", "--input"))
	}
	if local && getenv("WSL_DISTRO_NAME") != "" {
		tools = append(tools, Tool{"clip", Done, clip})
	}
	return tools
}

func program(reaches State, name string, args ...string) Tool {
	return Tool{name, reaches, func(text string) error { return run([]byte(text), nil, name, args...) }}
}

// pbcopy reads its input in the locale's encoding.
func pbcopy(text string) error { return run([]byte(text), []string{"LC_ALL=en_US.UTF-8"}, "pbcopy") }

func clip(text string) error { return run(forWindows(text), nil, "clip.exe") }

// forWindows returns marked UTF-16 for all but ASCII, since clip would read other bytes in the console's code page.
func forWindows(text string) []byte {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return []byte(text)
	}
	var encoded []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		encoded = binary.LittleEndian.AppendUint16(encoded, unit)
	}
	return encoded
}

// run leaves the tool's output unread: X's and Wayland's tools fork a server for the text, which would keep a pipe open.
func run(input []byte, env []string, name string, args ...string) error {
	ctx, cancel := context.WithTimeout(context.Background(), toolLimit)
	defer cancel()
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stdin = bytes.NewReader(input)
	cmd.Env = append(os.Environ(), env...)
	cmd.WaitDelay = time.Second
	detach(cmd)
	return cmd.Run()
}
