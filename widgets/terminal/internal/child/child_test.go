//go:build unix

package child

import (
	"errors"
	"image"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

func started(t *testing.T, script string) *Child {
	t.Helper()
	c, err := Start(exec.Command("/bin/sh", "-c", script), image.Pt(40, 5))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.End)
	return c
}

func TestAllOutputComesBeforeTheStatus(t *testing.T) {
	var output strings.Builder
	status := started(t, "stty size; yes | head -n 20000; kill -TERM $$").Run(func(p []byte) { output.Write(p) })
	if want := "5 40\r\n" + strings.Repeat("y\r\n", 20000); output.String() != want || status != 143 {
		t.Errorf("got %d bytes and status %d, want %d and 143", output.Len(), status, len(want))
	}
}

func TestInputThatIsNeverReadNeitherBlocksNorGrows(t *testing.T) {
	c := started(t, "stty raw -echo; printf x; exec sleep 1000")
	c.Run(func([]byte) {
		paste := strings.Repeat("x", 16<<20)
		if first, second, key := c.Write(paste), c.Write(paste), c.Write("k"); !first || second || !key {
			t.Errorf("a paste, another and a key were taken: %v, %v, %v", first, second, key)
		}
		if c.input.add("reply", mostReplies) {
			t.Error("a reply was queued behind all that")
		}
		c.End()
	})
}

func TestWithNoTerminalToBeHadItSaysSo(t *testing.T) {
	usual := openPair
	t.Cleanup(func() { openPair = usual })
	openPair = func() (_, _ *os.File, _ error) { return nil, nil, syscall.ENOSPC }
	_, err := Start(exec.Command("/bin/sh"), image.Pt(40, 5))
	if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), "no pseudo-terminal") {
		t.Errorf("got %v", err)
	}
}
