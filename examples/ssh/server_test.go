package main

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"
)

func memory() (heap, stacks int) {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc), int(stats.StackInuse)
}

// settles waits for the goroutines of closed connections, which signal nothing as they end.
func settles(goroutines int) bool {
	for late := time.Now().Add(patience); runtime.NumGoroutine() > goroutines && time.Now().Before(late); {
		runtime.Gosched()
	}
	return runtime.NumGoroutine() <= goroutines
}

func TestManyConnections(t *testing.T) {
	const connections = 200
	s := newSite(t)
	first := s.visit("first", 80, 24) // it stays, and has paid for what is made once
	defer first.leave()
	first.await(80, 24, "count: 0")
	goroutines := runtime.NumGoroutine()
	heap, stacks := memory()

	guests := make([]*guest, connections)
	for i := range guests {
		guests[i] = s.visit(fmt.Sprint("guest", i), 80, 24)
	}
	for _, g := range guests {
		g.press("\r")
	}
	for i, g := range guests {
		greeting := fmt.Sprintf("│  Hello, guest%d. Your screen is 80x24.  │", i)
		g.await(80, 24, greeting, "│  Everyone's count: 200 ", "Enter adds, q leaves")
	}
	busyHeap, busyStacks := memory()
	each := (busyHeap - heap + busyStacks - stacks) / connections
	t.Logf("each connection, with its client: %d KiB of heap, %d KiB of stacks, %d goroutines",
		(busyHeap-heap)/connections>>10, (busyStacks-stacks)/connections>>10, (runtime.NumGoroutine()-goroutines)/connections)
	if each > 1<<20 {
		t.Errorf("a connection takes %d bytes", each)
	}

	for i, g := range guests {
		if i%2 == 0 { // the others just hang up
			g.press("q")
			check(t, g.Wait())
		}
		g.leave()
	}
	clear(guests)
	if !settles(goroutines) {
		t.Errorf("%d goroutines are left of %d", runtime.NumGoroutine(), goroutines)
	}
	// The runtime keeps the records of goroutines that have ended.
	if after, _ := memory(); after-heap > (busyHeap-heap)/20 {
		t.Errorf("the heap went from %d bytes to %d, and back only to %d", heap, busyHeap, after)
	} else {
		t.Logf("left afterwards: %d KiB", (after-heap)>>10)
	}
}

func TestOnlyListedKeysAreAdmitted(t *testing.T) {
	s, stranger, restricted := newSite(t), newKey(t), newKey(t)
	admitted := func(key ssh.Signer) bool {
		client, err := s.dial("someone", key)
		if err == nil {
			check(t, client.Close())
		}
		return err == nil
	}
	if admitted(stranger) {
		t.Error("an unknown key was admitted")
	}
	line := func(key ssh.Signer) string {
		return strings.TrimSpace(string(ssh.MarshalAuthorizedKey(key.PublicKey()))) + "\r\n"
	}
	keys := "\ufeff" + line(stranger) + "\r\n# note\r\nnonsense\r\nrestrict " + line(restricted)
	check(t, os.WriteFile(s.keysFile, []byte(keys), 0o600))
	if !admitted(stranger) || admitted(restricted) || admitted(s.key) {
		t.Error("the changed file was not kept to")
	}
	_, problems := readAuthorizedKeys(s.keysFile)
	got := fmt.Sprint(problems)
	if len(problems) != 2 || !strings.Contains(got, ":4: skipped") || !strings.Contains(got, ":5: skipped: options") {
		t.Errorf("problems: %s", got)
	}
	check(t, os.Remove(s.keysFile))
	if admitted(stranger) {
		t.Error("a key was admitted with no file")
	}
}

func TestSizesAreClampedAndZeroIsIgnored(t *testing.T) {
	g := newSite(t).visit("big", math.MaxInt32, math.MaxInt32)
	defer g.leave()
	g.await(maxWidth, maxHeight, "Your screen is 500x200.")
	check(t, g.WindowChange(20, 0))
	g.await(maxWidth, maxHeight, "Your screen is 500x20.")
	check(t, g.WindowChange(-1, 60)) // the largest number on the wire
	g.await(maxWidth, maxHeight, "Your screen is 60x200.")
}

func TestTheTerminalIsTheClients(t *testing.T) {
	g := newSite(t).connect("old")
	defer g.leave()
	check(t, g.Setenv("LANG", "C"))
	if g.Setenv("PATH", "/") == nil {
		t.Error("PATH was accepted")
	}
	check(t, g.RequestPty("vt100", 24, 80, nil))
	check(t, g.Shell())
	g.await(80, 24, "|  Everyone's count: 0", "q leaves")
	if strings.Contains(g.received(), "\x1b[?1049h") {
		t.Error("a VT100 was sent to the alternate screen")
	}
}

func TestNoPtyGetsOnePlainFrame(t *testing.T) {
	g := newSite(t).connect("script")
	defer g.leave()
	check(t, g.Shell())
	check(t, g.Wait())
	if output := g.received(); strings.Count(output, "count: 0") != 1 || strings.Contains(output, "\x1b") {
		t.Errorf("got %q", output)
	}
}

func TestSlowClientSkipsFramesAndStallsNobody(t *testing.T) {
	const presses = 300
	s := newSite(t)
	slow, quick := s.visit("slow", 80, 24), s.visit("quick", 80, 24)
	defer slow.leave()
	defer quick.leave()
	slow.await(80, 24, "count: 0", "q leaves")
	gate, _ := s.gates.Load(slow.client.LocalAddr().String())
	gate.(*sync.Mutex).Lock()
	before := len(slow.received())
	for range presses {
		had := len(quick.received())
		for quick.press("\r"); len(quick.received()) == had; {
			<-quick.more
		}
	}
	quick.await(80, 24, "count: 300")
	gate.(*sync.Mutex).Unlock()
	slow.await(80, 24, "count: 300")
	if sent := len(slow.received()) - before; sent > 200 {
		t.Errorf("%d bytes were sent for what should be two small frames", sent)
	}
}

func TestStoppingTheServerGivesTerminalsBack(t *testing.T) {
	s := newSite(t)
	g := s.visit("guest", 80, 24)
	g.await(80, 24, "count: 0")
	var stopping sync.WaitGroup
	stopping.Go(s.stop)
	_ = g.Wait()
	g.leave()
	stopping.Wait()
	if changes := g.await(80, 24); len(changes) > 0 {
		t.Errorf("the terminal is left with %v", changes)
	}
}
