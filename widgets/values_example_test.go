package widgets_test

import (
	"fmt"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func ExampleMultiSelect() {
	printFirstFrame(&widgets.MultiSelect[string]{Items: []string{"Linux", "macOS", "Windows"}, Value: []string{"Linux"}})
	// Output:
	// [x] Linux
	// [ ] macOS
	// [ ] Windows
	// 1 of 3 chosen
}

func ExampleNumberInput() {
	printFirstFrame(&widgets.NumberInput[int]{Value: 8080, Min: 1, Max: 65535})
	// Output:
	// ┃ 8080             ▾  ▴
}

func ExampleDatePicker() {
	printFirstFrame(&widgets.DatePicker{Value: time.Date(2026, 12, 24, 0, 0, 0, 0, time.UTC), Format: "2 Jan 2006"})
	// Output:
	// ┃ 24 Dec 2026         ▾
}

func ExampleSlider() {
	printFirstFrame(&widgets.Slider[int]{Value: 50, Step: 5, Format: func(n int) string { return fmt.Sprint(n, "%") }})
	// Output:
	// ━━━━━━━━━●─────────  50%
}

func ExampleWizard() {
	printFirstFrame(&widgets.Wizard{Value: "Port", Content: tui.Group(
		&widgets.Step{Title: "Host", Summary: "localhost", Content: &widgets.Input{Value: "localhost"}},
		&widgets.Step{Title: "Port", Content: &widgets.NumberInput[uint16]{Value: 22}},
	)})
	// Output:
	// ✓ Host  localhost
	// › Port  2 of 2
	//   ┃ 22             ▾  ▴
	//  Finish   Back
}
