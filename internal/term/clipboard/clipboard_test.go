package clipboard

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

func TestToolsOfEnvironments(t *testing.T) {
	for _, c := range []struct{ system, env, want string }{
		{"linux", "", ""},
		{"linux", "DISPLAY=:0", "xclip xsel"},
		{"linux", "DISPLAY=:0 WAYLAND_DISPLAY=wayland-0 TMUX=x", "tmux tmux wl-copy xclip xsel"},
		{"linux", "WSL_DISTRO_NAME=Debian", "clip"},
		{"darwin", "", "pbcopy"},
		{"windows", "", "clip"},
		{"darwin", "SSH_TTY=x DISPLAY=/private/tmp/launchd/org.xquartz:0", ""},
		{"linux", "SSH_CONNECTION=x DISPLAY=:0 WAYLAND_DISPLAY=wayland-0 WSL_DISTRO_NAME=Debian", ""},
		{"linux", "SSH_CONNECTION=x DISPLAY=localhost:10.0", "xclip xsel"},
		{"linux", "SSH_CLIENT=x TMUX=x", "tmux tmux"},
	} {
		var names []string
		for _, tool := range Tools(c.system, termtest.Getenv(strings.Fields(c.env)...)) {
			names = append(names, tool.Name)
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("%s with %q: got %q, want %q", c.system, c.env, got, c.want)
		}
	}
}

func TestTheBestResultIsReported(t *testing.T) {
	works := func(string) error { return nil }
	fails := func(string) error { return errors.New("no display") }
	unneeded := func(string) error { panic("an earlier tool has done as much") }
	for _, c := range []struct {
		tools []Tool
		sent  bool
		want  State
	}{
		{nil, false, Failed},
		{nil, true, Sent},
		{[]Tool{{"", Done, fails}}, false, Failed},
		{[]Tool{{"", Done, fails}}, true, Sent},
		{[]Tool{{"", Buffered, works}, {"", Buffered, unneeded}, {"", Done, fails}}, true, Buffered},
		{[]Tool{{"", Buffered, works}, {"", Done, fails}, {"", Done, works}, {"", Done, unneeded}}, true, Done},
	} {
		var reports []Copy
		clipboard := New(c.tools, func(copied Copy) { reports = append(reports, copied) })
		clipboard.Copy("text", c.sent)
		clipboard.Wait()
		if want := []Copy{{"text", Pending}, {"text", c.want}}; !slices.Equal(reports, want) {
			t.Errorf("got %v, want %v", reports, want)
		}
	}
}

func TestASlowToolHoldsNothingUpAndTheNewestCopyWins(t *testing.T) {
	started, finish := make(chan string), make(chan struct{})
	slow := func(text string) error {
		started <- text
		<-finish
		return nil
	}
	var last Copy
	clipboard := New([]Tool{{"", Done, slow}}, func(copied Copy) { last = copied })
	clipboard.Copy("one", true)
	<-started
	clipboard.Copy("two", true)
	clipboard.Copy("three", true)
	finish <- struct{}{}
	if text := <-started; text != "three" || last != (Copy{"three", Pending}) {
		t.Errorf("the tool got %q, and the report is %v", text, last)
	}
	close(finish)
	clipboard.Wait()
	if last != (Copy{"three", Done}) {
		t.Errorf("the report is %v", last)
	}
}

func TestAProgramGetsTheTextAsItsInput(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("it needs a shell")
	}
	const text = "$(a) -b\x1b\né"
	file := filepath.Join(t.TempDir(), "copied")
	if err := program(Done, "sh", "-c", `cat > "$0"`, file).Take(text); err != nil {
		t.Fatal(err)
	}
	if got, _ := os.ReadFile(file); string(got) != text {
		t.Errorf("got %q", got)
	}
	if program(Done, "sh", "-c", "exit 1").Take(text) == nil || program(Done, file+"-missing").Take(text) == nil {
		t.Error("a failure is taken for a copy")
	}
}

func TestTextForWindows(t *testing.T) {
	for text, want := range map[string]string{"ab": "ab", "é😀": "\xff\xfe\xe9\x00\x3d\xd8\x00\xde"} {
		if got := string(forWindows(text)); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}
