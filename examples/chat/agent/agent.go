// Package agent has the things that answer a chat's prompts. It knows nothing of the screen.
package agent

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"
	"unicode/utf8"
)

const (
	maxOutput    = 16 << 20
	maxComplaint = 2 << 10
	// grace is how long a cancelled program has to end by itself.
	grace = time.Second
)

var errTooLong = errors.New("stopped after 16 MiB of output")

// An Agent answers a prompt by calling write with each piece, which never ends inside a character.
// It returns when the answer is whole, or soon after ctx ends.
type Agent func(ctx context.Context, prompt string, write func(piece string)) error

// Command returns an agent that runs a program for each prompt, which is its whole standard input.
// If the program fails, the error has the end of its standard error.
func Command(name string, args ...string) Agent {
	return func(ctx context.Context, prompt string, write func(string)) error {
		var complaint tail
		cmd := exec.CommandContext(ctx, name, args...)
		cmd.Stdin = strings.NewReader(prompt)
		cmd.Stderr = &complaint
		err := run(ctx, cmd, write)
		if err != nil && complaint.String() != "" {
			return fmt.Errorf("%w\n%s", err, &complaint)
		}
		return err
	}
}

// Shell is an agent that runs its prompt as a shell command, and answers with both of its outputs.
func Shell(ctx context.Context, line string, write func(string)) error {
	return run(ctx, shellCommand(ctx, line), write)
}

// run streams a command's output, and its standard error too if that has no other place.
// It ends whatever the command has started.
func run(ctx context.Context, cmd *exec.Cmd, write func(string)) error {
	output, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if cmd.Stderr == nil {
		cmd.Stderr = cmd.Stdout
	}
	cmd.WaitDelay = grace
	killGroup := makeGroup(cmd)
	if err := cmd.Start(); err != nil {
		return err
	}
	defer killGroup()

	// A process that has left the group could hold the pipe open for ever.
	stopWatching := context.AfterFunc(ctx, func() { _ = output.Close() })
	defer stopWatching()
	readErr := stream(output, write)
	if errors.Is(readErr, errTooLong) {
		killGroup()
	}
	err = cmd.Wait()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case readErr != nil:
		return readErr
	case errors.Is(err, exec.ErrWaitDelay): // it succeeded, but left a process behind
		return nil
	}
	return err
}

// stream passes on text as it comes. The start of a character waits for the rest.
func stream(from io.Reader, write func(string)) error {
	buffer := make([]byte, 32<<10)
	held := 0
	for total := 0; total <= maxOutput; {
		n, err := from.Read(buffer[held:])
		total += n
		text := buffer[:held+n]
		whole := len(text)
		if err == nil {
			whole = wholeLength(text)
		}
		if whole > 0 {
			write(string(text[:whole]))
		}
		held = copy(buffer, text[whole:])
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
	}
	return errTooLong
}

// wholeLength returns the length of text without a last character that is cut short.
func wholeLength(text []byte) int {
	for start := max(len(text)-utf8.UTFMax+1, 0); start < len(text); start++ {
		if !utf8.FullRune(text[start:]) {
			return start
		}
	}
	return len(text)
}

// tail keeps the end of what is written to it.
type tail struct{ kept []byte }

func (t *tail) Write(text []byte) (int, error) {
	t.kept = append(t.kept, text...)
	t.kept = t.kept[max(len(t.kept)-maxComplaint, 0):]
	return len(text), nil
}

func (t *tail) String() string { return strings.TrimSpace(strings.ToValidUTF8(string(t.kept), "")) }
