// Browser is a read-only file browser: a Tree that loads folders as they open,
// and a preview by Code, Markdown or Image. It takes a folder, or shows the current one.
package main

import (
	"cmp"
	"context"
	"flag"
	"log"
	"path/filepath"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Browser is the app, from browser.tui.
type Browser struct {
	Top     []Entry // the folder that it was started in
	Preview tui.Ref[Preview]
	Source  tui.Ref[bool] // show Markdown as it is written

	ctx    *tui.Context
	wanted Entry
}

func newBrowser(folder string) *Browser {
	return &Browser{Top: []Entry{{Path: folder, Name: filepath.Base(folder), Folder: true}}}
}

func (b *Browser) Setup(ctx *tui.Context) {
	b.ctx = ctx
	b.show(b.Top[0])
}

func (b *Browser) isTop(e Entry) bool { return e == b.Top[0] }

// show reads in a task, so that a slow disk does not hold up the keys.
func (b *Browser) show(e Entry) {
	b.wanted = e
	b.ctx.Go(func(context.Context) error {
		preview := previewOf(e)
		b.ctx.Post(func() {
			if b.wanted == e {
				b.Preview.Set(preview)
			}
		})
		return nil
	})
}

func main() {
	flag.Parse()
	folder, err := filepath.Abs(cmp.Or(flag.Arg(0), "."))
	if err == nil {
		err = tui.Run(newBrowser(folder))
	}
	if err != nil {
		log.Fatal(err)
	}
}
