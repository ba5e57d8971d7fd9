package watch_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/dev/watch"
)

func TestEachKindOfSaveIsSeen(t *testing.T) {
	root, outside := t.TempDir(), t.TempDir()
	in := func(name string) string { return filepath.Join(root, name) }
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	write := func(path string) {
		check(os.MkdirAll(filepath.Dir(path), 0o777))
		check(os.WriteFile(path, []byte("text"), 0o666))
	}
	write(in("a.tui"))
	write(in(".git/b.tui"))
	w, err := watch.New(func(path string) bool { return filepath.Ext(path) == ".tui" })
	check(err)
	defer w.Close()
	if found, err := w.Add(root, true); err != nil || !slices.Equal(found, []string{in("a.tui")}) {
		t.Fatalf("Add found %q, %v", found, err)
	}
	sees := func(name string) {
		t.Helper()
		for timeout := time.After(20 * time.Second); ; {
			select {
			case paths := <-w.Saved:
				if slices.Contains(paths, in("notes.txt")) {
					t.Errorf("an unwanted file is among %q", paths)
				}
				if slices.Contains(paths, in(name)) {
					return
				}
			case <-timeout:
				t.Fatalf("%s was not seen", name)
			}
		}
	}

	write(in("notes.txt"))
	check(os.Rename(in("notes.txt"), in("a.tui")))
	sees("a.tui")
	write(in("new/deeper/c.tui"))
	sees("new/deeper/c.tui")
	check(os.Rename(in("new"), in("moved")))
	sees("moved/deeper/c.tui")
	write(in("moved/deeper/d.tui"))
	sees("moved/deeper/d.tui")
	check(os.Rename(in("moved"), filepath.Join(outside, "moved")))
	sees("moved")
	check(os.Remove(in("a.tui")))
	sees("a.tui")

	target, hop := filepath.Join(outside, "real", "target.txt"), filepath.Join(outside, "hop")
	write(target)
	if err := os.Symlink(filepath.Join("real", "target.txt"), hop); err != nil {
		t.Skip("there are no symbolic links here:", err)
	}
	for i, save := range []func(){
		func() { write(target) },
		func() { write(target + "~"); check(os.Rename(target+"~", target)) },
		func() { check(os.Remove(hop)) },
	} {
		link := fmt.Sprint("link", i, ".tui")
		check(os.Symlink(hop, in(link)))
		sees(link)
		save()
		sees(link)
	}
}
