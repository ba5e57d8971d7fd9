//go:build unix

package dev_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

func fixture(t testing.TB) project {
	t.Helper()
	p := project{t, filepath.Join(t.TempDir(), "hello")}
	for _, name := range []string{"go.mod", "go.sum", "app_tui.go"} { // the last is stale, as the template is another
		p.save(name, project{t, starter}.read(name))
	}
	p.check(os.CopyFS(p.dir, os.DirFS("testdata/app")))
	return p
}

func (s *session) supervisor() (pid int) {
	s.project.Helper()
	s.shows("run by ")
	pid, err := strconv.Atoi(regexp.MustCompile(`run by (\d+)`).FindStringSubmatch(s.String())[1])
	s.project.check(err)
	return pid
}

func TestEditsKeepTheAppsState(t *testing.T) {
	t.Parallel()
	p := fixture(t)
	s := p.dev(".", "-flag", "word")
	s.shows("with [-flag word]", "count 0", "apple", "one")
	s.Send("Ada\t\x1b[B")
	s.shows("Ada", "banana")
	row := slices.IndexFunc(s.Lines(), func(line string) bool { return strings.Contains(line, "│one") })
	s.Send(fmt.Sprintf("\x1b[<65;3;%dM", row+1))
	s.Send(fmt.Sprintf("\x1b[<0;3;%dM\x1b[<0;3;%[1]dm\r", row+3))
	state := func(more ...string) { t.Helper(); s.shows(append(more, "Ada", "banana", "four", "!Rebuil")...) }
	state("count 2")

	// Lines go in above each component, and the scroller is wrapped in a new box.
	p.edit("app.tui",
		`<Field`, `<text v-if="true">{{ shout(unit) }} {{ 3 * third }} {{ wait }} {{ fruits[2].name }}</text>`+
			`<Badge label="new" /><Field`,
		`<Input`, `<text>above</text><Input`,
		`:text="nameOf"`, `:text="fruit.label"`,
		`<box class="log">`, `<box><box class="log">`, `</box>`, `</box></box>`,
		"padding-left: 0", "padding-left: 3")
	state("clicks! 1 2s cherry", "<new>", "above", "│   count 2")
	s.Send("\r") // the button still has the focus
	state("count 3")

	p.edit("app.css", "round", "double")
	state("╔")
	p.check(os.WriteFile(filepath.Join(p.dir, "styles/read.css"), []byte(".card { margin-left: 5 }"), 0o666))
	state("     ╔")

	for _, fault := range []struct{ file, good, bad, error string }{
		{"app.tui", "{{ count }}", "{{ count", "app.tui:14:31: {{ is not closed"},
		{"app.tui", "{{ count }}", "{{ fruits[count].name }}", "app.tui:14:41: index 3 is out of range"},
		{"app.tui", "above", "{{ fruits[count].name }}", "app.tui:5:23: index 3 is out of range"},
		{"app.tui", "{{ count }}", "{{ cuont }}", "│ app.tui:14:34: "},
		{"app.css", "double", "dubble", "app.css:1:17: "},
		{"main.go", `"clicks"`, `klicks`, "main.go:24:12: undefined: klicks"},
	} {
		good := p.read(fault.file)
		p.edit(fault.file, fault.good, fault.bad)
		state(fault.error, "count 3", "above", "╔")
		p.save(fault.file, good)
		state("!Error", "count 3")
	}

	s.Send("\r\x1b[24~")
	s.shows("App.count → <App>", "<Field>")
	s.Send("\x03")
	s.shows("finished", "status 0")
	s.checkNothingIsLeft()
}

func TestOtherChangesRebuildAndRestart(t *testing.T) {
	t.Parallel()
	p := fixture(t)
	p.edit("main.go", `"fmt"`, `"fmt"; _ "hello/parts/more"`)
	s := p.dev()
	s.shows("main.go:5:", "hello/parts/more")

	p.save("parts/more/more.go", "package more\n")
	s.shows("count 0", "!Error")
	s.Send("Ada")
	s.shows("Ada")

	// A package goes and comes back, as when a branch is checked out and left.
	p.check(os.Rename(filepath.Join(p.dir, "parts"), filepath.Join(p.dir, "_parts")))
	s.shows("Error", "hello/parts/more")
	p.check(os.Rename(filepath.Join(p.dir, "_parts"), filepath.Join(p.dir, "parts")))
	s.shows("Ada", "!Error", "!Rebuilding")

	// The interpreter cannot instantiate a generic func.
	p.edit("app.tui", "{{ count }}", "{{ twice(count + 21) }}")
	s.shows("count 42", "Rebuilt and restarted: app.tui:14:34", "!Ada")
	p.edit("app.tui", "padding-left: 0", "padding-left: 3")
	s.Send("Bob")
	s.shows("│   count 42", "Bob")

	pid := s.supervisor()
	s.Send("\x1bOQ")
	s.shows("The app crashed", "panic: on purpose", "!count 42")
	p.edit("main.go", `" with "`, `" again with "`)
	s.shows("again with", "Rebuilt and restarted", "!Error")

	p.check(syscall.Kill(pid, syscall.SIGKILL))
	s.checkNothingIsLeft()
	if strings.Contains(s.Output(), "finished") {
		t.Error("the code after Run ran, though the user never quit")
	}
}

func TestQuittingWithoutAnApp(t *testing.T) {
	t.Parallel()
	p := project{t, t.TempDir()}
	p.save("go.mod", "module plain\n")
	p.save("plain.go", "package plain\n")
	s := p.dev(".")
	s.shows("is package plain")
	s.Send("\x03")
	s.shows("status 0", "!Error")
	s.checkNothingIsLeft()
}

// BenchmarkReload times a save until its result has been read from the terminal.
func BenchmarkReload(b *testing.B) {
	p := newProject(b)
	s := p.dev()
	s.shows("Clicked")
	for i, text := 0, p.read("app.tui"); b.Loop(); i++ {
		word := fmt.Sprint("Edit", i, ".")
		p.save("app.tui", strings.Replace(text, "Clicked", word, 1))
		s.shows(word)
	}
	s.Send("\x03")
	s.checkNothingIsLeft()
}
