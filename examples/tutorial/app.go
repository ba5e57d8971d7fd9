package main

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Item is one thing to buy.
type Item struct {
	Name   string
	Bought bool
}

// App is the state and the logic behind app.tui.
type App struct {
	Items    tui.Ref[[]Item]
	Draft    tui.Ref[string] // what is in the input
	Selected tui.Ref[int]    // an index in Items
}

func (a *App) add(name string) {
	name = strings.TrimSpace(name)
	if name != "" {
		a.Items.Set(append(a.Items.Get(), Item{Name: name}))
	}
	a.Draft.Set("")
}

func (a *App) toggle() {
	if items, i := a.Items.Get(), a.Selected.Get(); i < len(items) {
		items[i].Bought = !items[i].Bought
		a.Items.Set(items)
	}
}

func (a *App) clearBought() {
	a.Items.Set(slices.DeleteFunc(a.Items.Get(), func(item Item) bool { return item.Bought }))
}

func (a *App) left() (count int) {
	for _, item := range a.Items.Get() {
		if !item.Bought {
			count++
		}
	}
	return count
}
