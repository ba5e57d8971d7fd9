package main

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// patience only bounds a test that is failing.
const patience = time.Minute

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newKey(t *testing.T) ssh.Signer {
	_, private, err := ed25519.GenerateKey(nil)
	check(t, err)
	key, err := ssh.NewSignerFromKey(private)
	check(t, err)
	return key
}

// site is a server on a loopback port of its own.
type site struct {
	*server
	net.Listener
	t            *testing.T
	keysFile     string
	hostKey, key ssh.Signer
	stop         func() // returns when the server has
	gates        sync.Map
}

func newSite(t *testing.T) *site {
	dir := t.TempDir()
	s := &site{t: t, keysFile: filepath.Join(dir, "authorized_keys"), key: newKey(t)}
	var err error
	s.hostKey, err = loadHostKey(filepath.Join(dir, "host", "key"))
	check(t, err)
	check(t, os.WriteFile(s.keysFile, ssh.MarshalAuthorizedKey(s.key.PublicKey()), 0o600))
	s.Listener, err = net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	s.server = newServer(s.hostKey, s.keysFile)
	ctx, cancel := context.WithCancel(context.Background())
	var serving sync.WaitGroup
	serving.Go(func() {
		if err := s.serve(ctx, s); err != nil {
			t.Error(err)
		}
	})
	s.stop = func() { cancel(); serving.Wait() }
	t.Cleanup(s.stop)
	return s
}

// gatedConn lets a test hold up the server's writes, as a full network buffer does.
type gatedConn struct {
	net.Conn
	gate *sync.Mutex
}

func (c gatedConn) Write(p []byte) (int, error) {
	c.gate.Lock()
	defer c.gate.Unlock()
	return c.Conn.Write(p)
}

func (s *site) Accept() (net.Conn, error) {
	conn, err := s.Listener.Accept()
	if err != nil {
		return nil, err
	}
	gate := new(sync.Mutex)
	s.gates.Store(conn.RemoteAddr().String(), gate)
	return gatedConn{conn, gate}, nil
}

func (s *site) dial(user string, key ssh.Signer) (*ssh.Client, error) {
	return ssh.Dial("tcp", s.Addr().String(), &ssh.ClientConfig{
		User: user, Auth: []ssh.AuthMethod{ssh.PublicKeys(key)}, HostKeyCallback: ssh.FixedHostKey(s.hostKey.PublicKey()),
	})
}

// guest is a client. It keeps its output as bytes, since an emulator takes far more memory than a connection.
type guest struct {
	*ssh.Session
	t      *testing.T
	client *ssh.Client
	keys   io.Writer

	mu     sync.Mutex
	output []byte
	more   chan struct{}
}

func (s *site) connect(user string) *guest {
	client, err := s.dial(user, s.key)
	check(s.t, err)
	g := &guest{t: s.t, client: client, more: make(chan struct{}, 1)}
	g.Session, err = client.NewSession()
	check(s.t, err)
	g.keys, err = g.StdinPipe()
	check(s.t, err)
	g.Stdout = g
	return g
}

func (s *site) visit(user string, width, height int) *guest {
	g := s.connect(user)
	check(s.t, g.RequestPty("xterm-256color", height, width, nil))
	check(s.t, g.Shell())
	return g
}

func (g *guest) leave() { _ = g.client.Close() }

// Write takes the server's output, and answers the question that the server waits for.
func (g *guest) Write(p []byte) (int, error) {
	for range bytes.Count(p, []byte("\x1b[c")) {
		_, _ = g.keys.Write([]byte("\x1b[?62c"))
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	g.output = append(g.output, p...)
	select {
	case g.more <- struct{}{}:
	default:
	}
	return len(p), nil
}

func (g *guest) received() string {
	g.mu.Lock()
	defer g.mu.Unlock()
	return string(g.output)
}

func (g *guest) press(keys string) {
	_, err := g.keys.Write([]byte(keys))
	check(g.t, err)
}

// await plays the output on an emulator until that shows every text. It returns the modes that are then changed.
func (g *guest) await(width, height int, texts ...string) (changes []string) {
	g.t.Helper()
	screen := termtest.NewEmulator(width, height)
	defer screen.Close()
	for played, late := 0, time.After(patience); ; {
		output := g.received()
		_, _ = screen.Write([]byte(output[played:]))
		played = len(output)
		shown, found := strings.Join(screen.Lines(), "\n"), 0
		for _, text := range texts {
			if strings.Contains(shown, text) {
				found++
			}
		}
		if found == len(texts) {
			return screen.Changes()
		}
		select {
		case <-g.more:
		case <-late:
			g.t.Fatalf("still waiting for %q; the screen is\n%s", texts, shown)
		}
	}
}
