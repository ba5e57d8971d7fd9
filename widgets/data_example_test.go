package widgets_test

import (
	"fmt"
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func ExampleList() {
	printFirstFrame(&widgets.List[string]{
		Items: []string{"main", "release", "fix-wrapping"},
		Row: func(r widgets.ListRow[string]) tui.Node {
			return tui.Textf("%d. %s", r.Index+1, r.Item)
		},
		OnActivate: func(branch string) { fmt.Println("switch to", branch) },
	})
	// Output:
	// 1. main
	// 2. release
	// 3. fix-wrapping
}

func ExampleTable() {
	type process struct {
		Name string
		CPU  float64
	}
	printFirstFrame(&widgets.Table[process]{
		Items:   []process{{"editor", 2.5}, {"compiler", 97}, {"shell", 0}},
		ItemKey: func(p process) string { return p.Name },
		Columns: []widgets.Column[process]{
			{Title: "Name", Flex: 1},
			{Title: "CPU", Descending: true, Text: func(p process) string { return fmt.Sprintf("%.1f%%", p.CPU) }},
		},
		Sort: widgets.Sort{Column: "CPU", Descending: true},
	})
	// Output:
	// Name               ▼ CPU
	// compiler           97.0%
	// editor              2.5%
	// shell               0.0%
}

func ExampleTree() {
	parts := map[string][]string{"bicycle": {"frame", "wheel"}, "wheel": {"hub", "rim"}}
	printFirstFrame(&widgets.Tree[string]{
		Items:      []string{"bicycle"},
		Children:   func(part string) []string { return parts[part] },
		StartsOpen: func(part string) bool { return part == "bicycle" },
	})
	// Output:
	// ▾ bicycle
	//     frame
	//   ▸ wheel
}

func ExampleLog() {
	output := &widgets.LogBuffer{Max: 2}
	logger := log.New(output, "", 0) // or slog.NewTextHandler(output, nil), or cmd.Stdout = output
	logger.Print("starting")
	logger.Print("listening")
	logger.Print("served the first request of the day")
	printFirstFrame(&widgets.Log{Buffer: output, Wrap: true})
	// Output:
	// listening
	// served the first request
	// of the day
}

func ExampleFeed() {
	type message struct{ From, Text string }
	var chat tui.ListRef[message]
	chat.Append(message{"you", "What is a block?"}, message{"bot", "A node whose structure cannot change."})
	printFirstFrame(&widgets.Feed[message]{
		Source: &chat,
		Row: func(r widgets.FeedRow[message]) tui.Node {
			return tui.Box(tui.Text(r.Item.From+":"), tui.Text(r.Item.Text).Style("margin-left: 2"))
		},
	})
	// Output:
	// you:
	//   What is a block?
	// bot:
	//   A node whose
	//   structure cannot
	//   change.
}

func ExampleMatcher() {
	matches := widgets.Matcher("paulo sao")
	fmt.Println(matches("São Paulo"), matches("Saône"))
	// Output: true false
}
