package widgets_test

import (
	"context"
	"fmt"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func ExampleMenu() {
	menu := &widgets.Menu{Label: "File", Open: true, Items: []widgets.MenuItem{
		{Label: "Save", Hint: "ctrl+s", Run: func() { fmt.Println("saved") }},
		{Separator: true},
		{Label: "Sort by", Items: []widgets.MenuItem{{Label: "Name", Checked: true}, {Label: "Age"}}},
	}}
	printFramed(menu, 30)
	// Output:
	// | File ▾
	// |╭───────────────╮
	// |│  Save  ctrl+s │
	// |│───────────────│
	// |│  Sort by    ▸ │
	// |╰───────────────╯
}

// deploy is an app that asks before it starts its work.
type deploy struct{ status tui.Ref[string] }

func (d *deploy) Setup(ctx *tui.Context) {
	ctx.Go(func(task context.Context) error {
		yes, err := widgets.AwaitConfirm(task, ctx, widgets.Question{Message: "Deploy now?"})
		if yes {
			d.status.Set("Deploying")
		}
		return err
	})
}

func (d *deploy) Render() tui.Node { return tui.Text(d.status.Get()) }

func ExampleAwaitConfirm() {
	if err := tui.Run(&deploy{}); err != nil {
		fmt.Println(err)
	}
}
