// Package ledger is two templates, and the code that was generated from them in format 1 once that had
// gained lists that follow edits, rows that are skipped, v-model's modifiers and transitions.
package ledger

import "github.com/blocktui/blocktui/tui"

// Ledger uses what library.Shelf does not.
type Ledger struct {
	Accounts tui.ListRef[Account]
	Selected tui.Ref[string]
	Groups   tui.Ref[[]Group]
	Limit    tui.Ref[int]
}

// Account is a row of a ListRef.
type Account struct {
	Name    string
	Balance int
}

// Group is a row of a slice, with a loop of its own.
type Group struct {
	Name    string
	Members []string
}

// Note has a slot with a fallback.
type Note struct{ Content tui.Node }
