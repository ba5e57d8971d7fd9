//go:build unix

package main

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestBrowser(t *testing.T) {
	top := filepath.Join(t.TempDir(), "project")
	at := func(name string) string { return filepath.Join(top, name) }
	write := func(name, content string) error { return os.WriteFile(at(name), []byte(content), 0o600) }
	if err := errors.Join(
		os.MkdirAll(at("src"), 0o700), os.Mkdir(at("gone"), 0o700),
		write("src/main.go", "package main\n\nfunc main() {}\n"),
		write("README.md", "### Hello\n- **one**\n"),
		write("binary", "\x7fELF\x00"),
		write("empty", ""),
		write("huge.txt", strings.Repeat("line\n", 300_000)),
		write("utf16.txt", "\xff\xfeh\x00\xe9\x00"),
		os.Symlink("loop", at("loop")),
		syscall.Mkfifo(at("pipe"), 0o600),
	); err != nil {
		t.Fatal(err)
	}
	app := tuitest.Start(t, newBrowser(top), 72, 14)
	open := func(name string, keys ...string) {
		app.Click(app.Locate(name))
		app.Press(keys...)
		app.Wait()
	}
	app.Wait()
	open("src", "right")
	open("main.go")
	app.Snapshot("code")

	open("README.md")
	app.Locate("• one")
	app.Press("m")
	app.Locate("2  - **one**")

	for name, want := range map[string]string{
		"binary":    "00000000  7f 45 4c 46 00",
		"empty":     " 0 bytes",
		"huge.txt":  "1500000 bytes; the first 1024 KiB shown",
		"utf16.txt": "1  hé",
		"loop":      "Cannot read it: too many levels",
		"pipe":      "A pipe, socket or device",
	} {
		open("   " + name)
		app.Locate(want)
	}

	if err := os.Remove(at("gone")); err != nil {
		t.Fatal(err)
	}
	open("gone", "enter")
	app.Locate("gone no such")
	if app.Press("q"); !app.Ended() {
		t.Error("q did not quit")
	}
}

func TestPicturesArePreviewed(t *testing.T) {
	top := t.TempDir()
	var file bytes.Buffer
	if err := errors.Join(
		png.Encode(&file, image.NewGray(image.Rect(0, 0, 8, 8))),
		os.WriteFile(filepath.Join(top, "photo.dat"), file.Bytes(), 0o600),
		os.WriteFile(filepath.Join(top, "CUT.PNG"), file.Bytes()[:40], 0o600),
	); err != nil {
		t.Fatal(err)
	}
	app := tuitest.Start(t, newBrowser(top), 72, 14)
	app.Wait()
	for name, want := range map[string]string{
		"photo.dat": " " + strings.Repeat("▀", 20) + " ",
		"CUT.PNG":   "CUT.PNG: the file is cut short",
	} {
		app.Click(app.Locate("   " + name))
		app.Wait()
		app.Locate(want)
	}
}
