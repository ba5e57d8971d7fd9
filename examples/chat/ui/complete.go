package ui

import (
	"context"
	"io/fs"
	"path"
	"strings"

	"github.com/blocktui/blocktui/widgets"
)

// A command is a prompt that the app answers itself.
type command struct {
	name, detail string
	run          func(*Chat)
}

var commands = []command{
	{"/clear", "empty the transcript", (*Chat).clear},
	{"/copy", "copy the last answer", (*Chat).copyAnswer},
	{"/find", "search the transcript", (*Chat).openFind},
	{"/quit", "leave", func(c *Chat) { c.ctx.Quit() }},
}

func commandNamed(name string) (command, bool) {
	for _, command := range commands {
		if command.name == name {
			return command, true
		}
	}
	return command{}, false
}

// complete offers commands for a "/" that starts the prompt, and files for an "@" that starts a word.
func (c *Chat) complete(_ context.Context, text string, caret int) (int, []widgets.Completion, error) {
	start := strings.LastIndexAny(text[:caret], " \t\n") + 1
	word := text[start:caret]
	switch {
	case start == 0 && strings.HasPrefix(word, "/"):
		return start, commandsFor(word), nil
	case strings.HasPrefix(word, "@"):
		return start, filesFor(c.Files, word[1:]), nil
	}
	return start, nil, nil
}

func commandsFor(typed string) (items []widgets.Completion) {
	for _, command := range commands {
		if strings.HasPrefix(command.name, typed) {
			items = append(items, widgets.Completion{Text: command.name, Detail: command.detail})
		}
	}
	return items
}

func filesFor(files fs.FS, typed string) (items []widgets.Completion) {
	folder, prefix := path.Split(typed)
	entries, _ := fs.ReadDir(files, path.Clean(folder)) // the word need not be a path at all
	for _, entry := range entries {
		name := entry.Name()
		isHidden := prefix == "" && strings.HasPrefix(name, ".")
		if isHidden || !strings.HasPrefix(name, prefix) {
			continue
		}
		if entry.IsDir() {
			name += "/"
		}
		items = append(items, widgets.Completion{Text: "@" + folder + name, Label: name})
	}
	return items
}
