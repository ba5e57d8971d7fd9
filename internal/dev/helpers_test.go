//go:build unix

package dev_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/dev/scaffold"
	"github.com/blocktui/blocktui/internal/testkit/termtest"

	// The tests run these in other processes. Imports make go test see when they change.
	_ "github.com/blocktui/blocktui/internal/dev/preview"
	_ "github.com/blocktui/blocktui/internal/dev/supervise"
	_ "github.com/blocktui/blocktui/tui/reload"
)

var (
	checkout string // the folder of blocktui's module
	starter  string // the folder of a new module
	blocktui string // the command
)

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "blocktui-test-")
	if err == nil {
		err = buildCommand(folder)
	}
	status := 1
	if err == nil {
		status = m.Run()
	} else {
		fmt.Fprintln(os.Stderr, err)
	}
	_ = os.RemoveAll(folder)
	os.Exit(status)
}

// buildCommand has a new module's go tool build it. The go command keeps that binary, so go generate need not link another.
func buildCommand(folder string) (err error) {
	checkout, err = filepath.Abs("../..")
	if err != nil {
		return err
	}
	// Only the apps get flags. go tool takes none, so with any the library would be compiled once more.
	if err := os.Setenv("GOFLAGS", `"-gcflags=hello/...=-N -l -dwarf=false"`); err != nil {
		return err
	}
	starter, err = scaffold.Create(scaffold.Options{Name: filepath.Join(folder, "hello"), Checkout: checkout})
	if err != nil {
		return err
	}
	build := exec.Command("go", "tool", "-n", "blocktui")
	build.Dir, build.Env, build.Stderr = starter, append(os.Environ(), offline()...), os.Stderr
	path, err := build.Output()
	blocktui = strings.TrimSpace(string(path))
	return err
}

// offline keeps the go command's settings, but not its network.
func offline() (env []string) {
	for _, entry := range os.Environ() {
		if strings.HasPrefix(entry, "GO") || strings.HasPrefix(entry, "CGO") || strings.HasPrefix(entry, "XDG_") {
			env = append(env, entry)
		}
	}
	return append(env, "GOPROXY=off", "GOWORK=off")
}

// project is a folder that a user works in.
type project struct {
	testing.TB
	dir string
}

func (p project) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p project) try(program string, args ...string) (string, error) {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = p.dir, append(os.Environ(), offline()...)
	printed, err := cmd.CombinedOutput()
	return string(printed), err
}

func (p project) run(program string, args ...string) string {
	p.Helper()
	printed, err := p.try(program, args...)
	if err != nil {
		p.Fatalf("%s %q: %v\n%s", program, args, err, printed)
	}
	return printed
}

func newProject(t testing.TB) project {
	t.Helper()
	around := project{t, t.TempDir()}
	around.run(blocktui, "new", "-replace", checkout, "hello")
	return project{t, filepath.Join(around.dir, "hello")}
}

func (p project) read(name string) string {
	p.Helper()
	text, err := os.ReadFile(filepath.Join(p.dir, name))
	p.check(err)
	return string(text)
}

// save puts a new file in the old one's place, as many editors do.
func (p project) save(name, text string) {
	p.Helper()
	path := filepath.Join(p.dir, name)
	p.check(os.MkdirAll(filepath.Dir(path), 0o777))
	p.check(os.WriteFile(path+"~", []byte(text), 0o666))
	p.check(os.Rename(path+"~", path))
}

// edit saves a file with pairs of old and new text replaced.
func (p project) edit(name string, pairs ...string) {
	p.Helper()
	text := p.read(name)
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			p.Fatalf("%s has no %q", name, pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	p.save(name, text)
}

// session is blocktui dev, started from a shell on a terminal.
type session struct {
	*termtest.Terminal
	project project
	scratch string
	gone    chan struct{} // closed when no process of it is left
}

func (p project) dev(args ...string) *session {
	p.Helper()
	s := &session{project: p, scratch: p.TempDir(), gone: make(chan struct{})}
	// The command and its children inherit this pipe as their standard error, so its end is theirs.
	errors, held, err := os.Pipe()
	p.check(err)
	const script = `{ "$0" dev "$@" 2>&3 3>&-; } 2>/dev/null; status=$?; exec 3>&-; echo "status $status"; read line`
	cmd := exec.Command("sh", append([]string{"-c", script, blocktui}, args...)...)
	cmd.Dir, cmd.Env, cmd.ExtraFiles = p.dir, append(offline(), "TMPDIR="+s.scratch), []*os.File{held}
	s.Terminal = termtest.Start(p, 100, 30, cmd)
	p.check(held.Close())
	go func() {
		defer close(s.gone)
		_, _ = io.Copy(io.Discard, errors)
	}()
	return s
}

// shows waits for a screen that has all of the texts, but for those after a "!".
func (s *session) shows(texts ...string) {
	s.project.Helper()
	s.Await(fmt.Sprintf("%q", texts), func(e *termtest.Emulator) bool {
		screen := strings.Join(e.Lines(), "\n")
		return !slices.ContainsFunc(texts, func(text string) bool {
			text, absent := strings.CutPrefix(text, "!")
			return strings.Contains(screen, text) == absent
		})
	})
}

func (s *session) checkNothingIsLeft() {
	s.project.Helper()
	select {
	case <-s.gone:
	case <-time.After(30 * time.Second):
		s.project.Fatalf("a process is left; the screen is\n%s", s)
	}
	s.Sync()
	s.CheckRestored()
	if left, _ := filepath.Glob(filepath.Join(s.scratch, "blocktui*")); len(left) > 0 {
		s.project.Errorf("files are left: %q", left)
	}
}
