//go:build unix

package endtoend

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
)

// streamer is an inline app whose answer grows by a line on l, and whose first lines go to the scrollback on a digit.
type streamer struct {
	ctx                  *tui.Context
	printed, lines, keys tui.Ref[int]
}

// streamedLine is up to three rows long. Its words all differ, so that any that is lost or repeated shows.
func streamedLine(n int) string {
	words := make([]string, 1+n*7%19)
	for i := range words {
		words[i] = fmt.Sprintf("%d.%d", n, i)
	}
	return strings.Join(words, " ")
}

func (s *streamer) Setup(ctx *tui.Context) { s.ctx = ctx }

func (s *streamer) between(from, to int) tui.Node {
	return tui.Box(tui.For(make([]struct{}, to-from), func(_ struct{}, i int) tui.Node {
		return tui.Text(streamedLine(from + i)).Style("color: green")
	}))
}

func (s *streamer) Render() tui.Node {
	status := tui.Textf("key %d!", s.keys.Get())
	return tui.Box(tui.If(s.ctx.Inline(), s.between(s.printed.Get(), s.lines.Get())), status).On("key", s.press)
}

func (s *streamer) press(e *tui.Event) {
	s.keys.Set(s.keys.Get() + 1)
	switch e.Key {
	case "l":
		s.lines.Set(s.lines.Get() + 1)
	case "s":
		s.ctx.SetInline(!s.ctx.Inline())
	case "q":
		s.ctx.SetInline(true)
		s.ctx.Quit()
	default:
		from := s.printed.Get()
		to := min(from+int(e.Key[0]-'0'), s.lines.Get())
		if err := s.ctx.Print(s.between(from, to)); err != nil {
			panic(err)
		}
		s.printed.Set(to)
	}
}

func TestTheScrollbackHoldsEachStreamedLineOnce(t *testing.T) {
	t.Parallel()
	for seed := range seeds.Count(t, 6) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 15))
			p := launch(t, command(t, "inline stream"))
			p.AwaitText("key 0!")
			want := []string{"before"}
			keys, lines := 0, 0
			for range 40 {
				burst := make([]byte, 1+random.IntN(5))
				for i := range burst {
					const choices = "lllllllllll1129s"
					burst[i] = choices[random.IntN(len(choices))]
				}
				for range strings.Count(string(burst), "l") {
					want = append(want, streamedLine(lines))
					lines++
				}
				keys += len(burst)
				p.Send(string(burst))
				p.AwaitText(fmt.Sprintf("key %d!", keys))
			}
			p.Send("q")
			p.ends(0)
			want = append(want, fmt.Sprintf("key %d!", keys+1))
			// The terminal wraps printed prose, also inside a word.
			squeezed := func(lines []string) string { return strings.ReplaceAll(strings.Join(lines, ""), " ", "") }
			if got := p.History(); squeezed(got) != squeezed(want) || slices.Contains(got, "") {
				t.Errorf("the terminal has:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
		})
	}
}

func printSummary() (status int) {
	if tui.Fprint(os.Stdout, tui.Text("passed").Style("color: green; font-weight: bold")) != nil {
		return failed
	}
	return 0
}

func TestFprintStylesATerminalAndObeysNoColor(t *testing.T) {
	t.Parallel()
	for env, want := range map[string]string{"NO_COLOR=": "\x1b[1;38;2;0;128;0mpassed", "NO_COLOR=1": "\x1b[1mpassed"} {
		p := launch(t, command(t, "summary", env))
		p.ends(0)
		p.hasHistory("before", "passed")
		if !strings.Contains(p.Output(), want) {
			t.Errorf("with %s, got %q, want %q in it", env, p.Output(), want)
		}
	}
}
