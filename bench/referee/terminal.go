package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

const frameTimeout = 20 * time.Second

type chunk struct {
	data []byte
	at   time.Time
}

// terminal is one running program and an emulation of the screen it draws on.
type terminal struct {
	cmd    *exec.Cmd
	pty    *os.File
	screen *vt.Emulator
	chunks chan chunk
	bytes  int
}

func start(command []string, w, h int) (*terminal, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env = []string{
		"TERM=xterm-256color", "COLORTERM=truecolor", "LANG=C.UTF-8", "NODE_ENV=production",
		"PATH=" + os.Getenv("PATH"), "HOME=" + os.TempDir(),
	}
	file, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: uint16(w), Rows: uint16(h)})
	if err != nil {
		return nil, err
	}
	t := &terminal{cmd: cmd, pty: file, screen: vt.NewEmulator(w, h), chunks: make(chan chunk, 4096)}
	go func() { _, _ = io.Copy(file, t.screen) }() // the emulator's answers to the program's queries
	go func() {
		defer close(t.chunks)
		buffer := make([]byte, 1<<16)
		for {
			n, err := file.Read(buffer)
			if err != nil {
				return
			}
			t.chunks <- chunk{at: time.Now(), data: append([]byte(nil), buffer[:n]...)}
		}
	}()
	return t, nil
}

func (t *terminal) close() {
	// The program may have ended already, and a killed one always reports an error.
	_ = t.cmd.Process.Kill()
	_ = t.cmd.Wait()
	_ = t.pty.Close()
}

func (t *terminal) feed(c chunk) {
	t.bytes += len(c.data)
	_, _ = t.screen.Write(c.data) // it fails only when closed
}

// await returns the arrival time of the bytes that made the screen pass a check.
func (t *terminal) await(want check) (time.Time, error) {
	timeout := time.After(frameTimeout)
	for {
		select {
		case c, open := <-t.chunks:
			if !open {
				return time.Time{}, errors.Join(errors.New("the program ended"), want(t.rows()))
			}
			t.feed(c)
			if want(t.rows()) == nil {
				return c.at, nil
			}
		case <-timeout:
			return time.Time{}, errors.Join(errors.New("the frame never came"), want(t.rows()))
		}
	}
}

func (t *terminal) rows() []string { return strings.Split(t.screen.String(), "\n") }

func differs(got, want []string) error {
	for y := range want {
		if y >= len(got) {
			return fmt.Errorf("line %d is missing", y)
		}
		if strings.TrimRight(got[y], " ") != want[y] {
			return fmt.Errorf("line %d:\n got %q\nwant %q", y, got[y], want[y])
		}
	}
	return nil
}

func (t *terminal) drain(d time.Duration) {
	timeout := time.After(d)
	for {
		select {
		case c, open := <-t.chunks:
			if !open {
				return
			}
			t.feed(c)
		case <-timeout:
			return
		}
	}
}

// cpu sums the scheduler's run time over the program's threads (Linux only).
func (t *terminal) cpu() (total time.Duration) {
	files, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/schedstat", t.cmd.Process.Pid))
	for _, file := range files {
		text, _ := os.ReadFile(file)
		var ns int64
		if _, err := fmt.Sscan(string(text), &ns); err == nil { // else the thread has ended
			total += time.Duration(ns)
		}
	}
	return total
}

func (t *terminal) peakMiB() float64 {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", t.cmd.Process.Pid))
	_, rest, _ := strings.Cut(string(text), "VmHWM:")
	var kib float64
	if _, err := fmt.Sscan(rest, &kib); err != nil {
		return 0
	}
	return kib / 1024
}
