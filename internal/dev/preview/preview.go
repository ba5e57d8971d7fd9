// Package preview shows one template on JSON data, and follows changes to either file.
package preview

import (
	"errors"
	"maps"
	"path/filepath"
	"slices"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/dev/live"
	"github.com/blocktui/blocktui/internal/dev/notice"
	"github.com/blocktui/blocktui/internal/dev/watch"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// preview is the root component. All of it belongs to the app's turn.
type preview struct {
	template, dataFile string
	options            interp.Options
	board              *notice.Board
	trial              error // the first fault since the last save

	shown tui.Ref[*version]
}

// version is a template with its data.
type version struct {
	program  *interp.Program
	css      *vnode.Scope
	dataText string
	data     map[string]any
}

// Run previews a template until its user quits. DataFile may be empty.
func Run(template, dataFile string, options interp.Options) error {
	p := &preview{template: template, dataFile: dataFile, options: options}
	p.options.Scope = &vnode.Scope{File: template}
	watcher, err := watchFiles(template, dataFile)
	if err != nil {
		return err
	}
	defer watcher.Close()

	return tui.Run(p, func(c *app.Config) {
		live.Reloadable(c, p.catch)
		c.Tools = append(c.Tools, func(a *app.App) {
			p.board = notice.Attach(a)
			a.Post(func() { go p.follow(a, watcher) })
		})
	})
}

// watchFiles follows a symbolic link both where it is and where it leads.
func watchFiles(names ...string) (*watch.Watcher, error) {
	paths := map[string]bool{}
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return name == "" }) {
		if _, err := source.ReadAtMost(name, 0); err != nil {
			return nil, err
		}
		path, _ := filepath.Abs(name) // it has just been read
		folder, _ := filepath.EvalSymlinks(filepath.Dir(path))
		target, _ := filepath.EvalSymlinks(path)
		paths[filepath.Join(folder, filepath.Base(path))], paths[target] = true, true
	}
	watcher, err := watch.New(func(path string) bool { return paths[path] })
	if err != nil {
		return nil, err
	}
	for path := range maps.Keys(paths) {
		if _, err := watcher.Add(filepath.Dir(path), false); err != nil {
			watcher.Close()
			return nil, err
		}
	}
	return watcher, nil
}

// Render implements [tui.Node].
func (p *preview) Render() tui.Node {
	if v := p.shown.Get(); v != nil {
		return v.program.Render(v.data)
	}
	return nil
}

func (p *preview) follow(a *app.App, watcher *watch.Watcher) {
	for {
		p.reload(a)
		select {
		case <-watcher.Saved:
		case <-a.Done():
			return
		}
	}
}

// reload tries the files as they are now, and goes back to the last good ones if they fail.
func (p *preview) reload(a *app.App) {
	var good *version
	a.Do(func() {
		good = p.shown.Get()
		next, err := p.load(good)
		p.trial = err
		if err == nil {
			p.show(next)
		}
	})
	a.Do(func() {
		problem := ""
		if p.trial != nil {
			problem = p.trial.Error()
			p.show(good)
		}
		p.board.Show(problem, "")
	})
}

func (p *preview) show(v *version) {
	p.shown.Set(v)
	if v != nil {
		_ = element.SwapCSS(p.options.Scope, *v.css) // the compiler has checked it
	}
}

func (p *preview) catch(err error) bool {
	if p.trial == nil {
		p.trial = err
		p.board.Show(err.Error(), "")
	}
	return true
}

// load keeps the last data, and so what handlers have written to it, unless its file has changed.
func (p *preview) load(last *version) (*version, error) {
	v := &version{data: map[string]any{}}
	if err := errors.Join(v.compile(p.template, p.options), v.readData(p.dataFile)); err != nil {
		return nil, err
	}
	if last != nil && last.dataText == v.dataText {
		v.data = last.data
	}
	return v, nil
}

func (v *version) compile(path string, options interp.Options) error {
	file, err := source.Read(path)
	if err != nil {
		return err
	}
	compiled, err := transform.Compile(file)
	if err != nil {
		return err
	}
	v.css = interp.Scope(compiled)
	v.program, err = interp.New(compiled, options)
	return err
}

func (v *version) readData(path string) error {
	if path == "" {
		return nil
	}
	text, err := source.ReadAtMost(path, source.MaxDataSize)
	if err == nil {
		v.dataText = string(text)
		v.data, err = source.DecodeData(path, text)
	}
	return err
}
