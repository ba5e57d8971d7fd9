package widgets_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing/fstest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// printFirstFrame stands in for tui.Run.
func printFirstFrame(root tui.Node) {
	frame, err := tui.RenderString(root, 24)
	if err != nil {
		panic(err)
	}
	fmt.Println(frame)
}

func ExampleButton() {
	save := &widgets.Button{Label: "Save", OnPress: func() { fmt.Println("saved") }}
	printFirstFrame(tui.Use(save).Class("primary").Style("border: round"))
	// Output:
	// ╭──────╮
	// │ Save │
	// ╰──────╯
}

func ExampleCheckbox() {
	wrap := tui.NewRef(true)
	printFirstFrame(tui.Func(func() tui.Node {
		return &widgets.Checkbox{Label: "Wrap lines", Value: wrap.Get(), OnChange: wrap.Set}
	}))
	// Output:
	// [x] Wrap lines
}

func ExampleSwitch() {
	printFirstFrame(tui.Box(
		&widgets.Switch{Label: "Wi-Fi", Value: true},
		&widgets.Switch{Label: "Bluetooth"},
	))
	// Output:
	// ━━● Wi-Fi
	// ○── Bluetooth
}

func ExampleRadioGroup() {
	printFirstFrame(&widgets.RadioGroup[string]{Items: []string{"Small", "Large"}, Value: "Large"})
	// Output:
	// ( ) Small
	// (•) Large
}

func ExampleSelect() {
	type city struct{ Name, Zone string }
	cities := []city{{"Lima", "America/Lima"}, {"Oslo", "Europe/Oslo"}}
	printFirstFrame(&widgets.Select[city]{
		Items: cities,
		Text:  func(c city) string { return c.Name },
		Value: cities[1],
	})
	// Output:
	// ┃ Oslo                ▾
}

func ExampleInput() {
	code := tui.NewRef("OSL")
	printFirstFrame(tui.Func(func() tui.Node {
		return &widgets.Input{
			Placeholder: "Airport code",
			Value:       code.Get(),
			OnChange:    func(text string) { code.Set(strings.ToUpper(text)) },
			Validate: func(text string) error {
				if len(text) != 3 {
					return errors.New("a code has three letters")
				}
				return nil
			},
		}
	}))
	// Output:
	// ┃ OSL
}

func ExampleTextArea() {
	printFirstFrame(&widgets.TextArea{Value: "Long lines wrap at the edge.\nEnter starts another."})
	// Output:
	// ┃ Long lines wrap at
	// ┃ the edge.
	// ┃ Enter starts another.
}

func ExampleForm() {
	printFirstFrame(&widgets.Form{
		OnSubmit: func() { fmt.Println("signed in") },
		Content: tui.Group(
			&widgets.Field{Label: "User", Required: true, Content: &widgets.Input{Value: "root"}},
			&widgets.Field{Label: "Password", Error: "Wrong password", Content: &widgets.Input{Value: "toor", Password: true}},
			&widgets.Button{Label: "Sign in", Submit: true},
		),
	})
	// Output:
	// User *
	// ┃ root
	//
	// Password
	// │ ••••
	// ✗ Wrong password
	//  Sign in
}

func ExampleFilePicker() {
	printFirstFrame(&widgets.FilePicker{
		FS:         fstest.MapFS{"app/main.go": {}, "app/go.mod": {}, "app/ui/view.go": {}},
		Dir:        "app",
		Extensions: []string{".go"},
		OnActivate: func(path string) { fmt.Println("picked", path) },
	})
	// Output:
	// app
	//   ../
	//   ui/
	//   main.go
}

func ExampleCompleter() {
	commands := []widgets.Completion{{Text: "/clear", Detail: "start again"}, {Text: "/quit"}}
	complete := func(_ context.Context, text string, caret int) (start int, items []widgets.Completion, err error) {
		start = strings.LastIndexAny(text[:caret], " \n") + 1
		for _, command := range commands {
			if start < caret && strings.HasPrefix(command.Text, text[start:caret]) {
				items = append(items, command)
			}
		}
		return start, items, nil
	}
	printFirstFrame(&widgets.TextArea{Placeholder: "Type / for commands", SubmitOnEnter: true, Complete: complete})
	// Output:
	// ┃ Type / for commands
	// ┃
	// ┃
}
