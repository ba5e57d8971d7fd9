package agent

import (
	"context"
	_ "embed"
	"strings"
	"sync/atomic"
	"time"
)

// ReplayNotice tells the user of [Replay] that the answers are not real.
const ReplayNotice = "No command was given, so this replays fixed answers."

//go:embed answers.txt
var answers string

// Replay returns an agent that ignores the prompt and gives fixed answers in turn, with a pause before each word.
func Replay(pause time.Duration) Agent {
	all := strings.Split(strings.ReplaceAll(answers, "\r\n", "\n"), "\n====\n")
	var given atomic.Int64
	return func(ctx context.Context, _ string, write func(string)) error {
		turn := int(given.Add(1)-1) % len(all)
		for word := range strings.SplitAfterSeq(all[turn], " ") {
			select {
			case <-ctx.Done():
				return ctx.Err()
			case <-time.After(pause):
				write(word)
			}
		}
		return nil
	}
}
