//go:build terminals && linux

package realterm

import (
	"encoding/json"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/creack/pty"
)

// headless joins a pty to xterm.js, which has no window and encodes no keys.
type headless struct {
	w     *window
	pty   *os.File
	texts chan string

	mu       sync.Mutex
	requests *json.Encoder
}

type headlessRequest struct {
	Output []byte `json:"output,omitempty"`
	Cols   int    `json:"cols,omitempty"`
	Rows   int    `json:"rows,omitempty"`
}

func startHeadless(w *window) {
	script, err := filepath.Abs("testdata/headless.cjs")
	w.check(err)
	node := exec.Command("node", script, strconv.Itoa(firstSize.X), strconv.Itoa(firstSize.Y))
	node.Env = []string{"NODE_PATH=" + os.Getenv("NODE_PATH")}
	requests, err := node.StdinPipe()
	w.check(err)
	events, err := node.StdoutPipe()
	w.check(err)
	w.launch(node)

	master, slave, err := pty.Open()
	w.check(err)
	h := &headless{w: w, pty: master, texts: make(chan string, 1), requests: json.NewEncoder(requests)}
	w.headless = h
	h.setSize(firstSize)
	program := exec.Command(w.path("program"))
	program.Env = []string{"TERM=xterm-256color", "TERM_PROGRAM=vscode"}
	program.Stdin, program.Stdout, program.Stderr = slave, slave, slave
	program.SysProcAttr = &syscall.SysProcAttr{Setctty: true}
	w.launch(program)
	w.check(slave.Close())
	w.t.Cleanup(func() { w.check(master.Close()) })
	go h.forwardOutput()
	go h.forwardEvents(json.NewDecoder(events))
}

func (h *headless) request(request headlessRequest) {
	h.mu.Lock()
	defer h.mu.Unlock()
	_ = h.requests.Encode(request) // the wait for its answer fails
}

func (h *headless) forwardOutput() {
	for buffer := make([]byte, 1<<16); ; {
		n, err := h.pty.Read(buffer)
		if err != nil {
			return
		}
		h.request(headlessRequest{Output: buffer[:n]})
	}
}

func (h *headless) forwardEvents(events *json.Decoder) {
	for {
		var event struct{ Reply, Text string }
		if events.Decode(&event) != nil {
			return
		}
		if event.Reply == "" {
			h.texts <- event.Text
		} else if _, err := h.pty.WriteString(event.Reply); err != nil {
			return
		}
	}
}

func (h *headless) ask(request headlessRequest) (text string) {
	h.request(request)
	select {
	case text = <-h.texts:
	case <-time.After(patience):
		h.w.t.Fatalf("xterm.js does not answer:\n%s", h.w.read("errors"))
	}
	return text
}

func (h *headless) text() string { return h.ask(headlessRequest{}) }

func (h *headless) resize(size image.Point) {
	h.ask(headlessRequest{Cols: size.X, Rows: size.Y})
	h.setSize(size)
}

func (h *headless) setSize(size image.Point) {
	h.w.check(pty.Setsize(h.pty, &pty.Winsize{Cols: uint16(size.X), Rows: uint16(size.Y)}))
}

// press takes only keys that are named by their own character.
func (h *headless) press(keys []string) {
	_, err := h.pty.WriteString(strings.Join(keys, ""))
	h.w.check(err)
}
