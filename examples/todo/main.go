// Todo is a to-do list: a keyed loop, a child component, v-model and a computed value.
package main

import (
	"log"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Task is one thing to do. Done is a ref, so ticking it renders only what reads it.
type Task struct {
	ID    int
	Title string
	Done  tui.Ref[bool]
}

// TaskRow shows a task, from task_row.tui.
type TaskRow struct {
	Task     *Task
	OnRemove func()
}

// Todo is the app, from todo.tui.
type Todo struct {
	Tasks  tui.Ref[[]*Task]
	Draft  tui.Ref[string]
	Filter tui.Ref[string]
	Left   *tui.Computed[int]

	lastID int
}

var filters = []string{"All", "Open", "Done"}

func (t *Todo) Setup(ctx *tui.Context) {
	t.Filter.Set("All")
	t.Left = tui.NewComputed(ctx, func() int { return len(t.matching("Open")) })
}

func (t *Todo) matching(filter string) []*Task {
	return slices.DeleteFunc(slices.Clone(t.Tasks.Get()), func(task *Task) bool {
		return filter != "All" && task.Done.Get() != (filter == "Done")
	})
}

func (t *Todo) add(title string) {
	title = strings.TrimSpace(title)
	if title != "" {
		t.lastID++
		t.Tasks.Set(append(t.Tasks.Get(), &Task{ID: t.lastID, Title: title}))
	}
	t.Draft.Set("")
}

func (t *Todo) remove(task *Task) {
	t.Tasks.Set(slices.DeleteFunc(t.Tasks.Get(), func(other *Task) bool { return other == task }))
}

func (t *Todo) clearDone() { t.Tasks.Set(t.matching("Open")) }

func main() {
	if err := tui.Run(&Todo{}); err != nil {
		log.Fatal(err)
	}
}
