package compatibility

import (
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/compatibility/testdata/ledger"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/template"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestTheLaterFormsOfFormat1StillRun(t *testing.T) {
	stored, err := template.ParseFile("testdata/ledger/ledger.tui", template.WithComponent("Note", &ledger.Note{}))
	if err != nil {
		t.Fatal(err)
	}
	for name, view := range map[string]func(*ledger.Ledger) tui.Node{
		"generated": func(l *ledger.Ledger) tui.Node { return l },
		"template":  func(l *ledger.Ledger) tui.Node { return tui.Func(func() tui.Node { return stored.Render(l) }) },
	} {
		t.Run(name, func(t *testing.T) {
			l := &ledger.Ledger{}
			l.Accounts.Append(ledger.Account{Name: "ann", Balance: 3}, ledger.Account{Name: "bob", Balance: 9})
			l.Groups.Set([]ledger.Group{{Name: "staff", Members: []string{"ann"}}})
			app := tuitest.Start(t, view(l), 24, 8)
			app.Expect(
				"┃ 0",
				"0 ann over",
				"1 bob over",
				"staff: ann",
				"nothing is selected",
			)
			app.Press("5", "down")
			app.Do(func() {
				l.Accounts.Insert(0, ledger.Account{Name: "cy", Balance: 1})
				l.Groups.Set([]ledger.Group{{Name: "staff", Members: []string{"ann", "cy"}}})
			})
			app.Expect(
				"┃ 05",
				"0 cy within",
				"1 ann within",
				"2 bob over",
				"staff: ann cy",
				"bob is selected",
				"limit 5",
			)
			if style := app.StyleAt(app.Locate("2 bob")); style != "bold" {
				t.Errorf("the selected account is %q", style)
			}
		})
	}
}
