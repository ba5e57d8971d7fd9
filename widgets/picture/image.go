// Package picture has the Image widget. It is apart from the others so that only its users link the decoders.
package picture

import (
	"cmp"
	"context"
	"image"
	"io/fs"
	"path/filepath"
	"reflect"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/raster"
)

// quickPixels is the size up to which a picture is read within the frame. A larger one would hold up the keys.
const quickPixels = 1 << 20

// Image shows a picture, sized as its object-fit says, which is contain by default.
// If it cannot, it shows the name and the cause.
type Image struct {
	Path string // of a PNG, JPEG or GIF file
	FS   fs.FS  // where Path is, such as an [embed.FS]; nil is the system's files
	// Source is shown in place of a file. It must not be drawn on afterwards: give another to show a change.
	Source image.Image
	Label  string // for a screen reader; the file's name by default

	ctx     *tui.Context
	wanted  *origin
	loading bool // a task is at work, maybe on an earlier origin
	loaded  tui.Ref[outcome]
}

// An origin is where a picture comes from.
type origin struct {
	path   string
	files  fs.FS
	source image.Image
}

// An outcome is what came of reading a picture. The zero value is nothing to show.
type outcome struct {
	bitmap  *raster.Bitmap
	err     error
	pending bool
}

// Setup is called by the app.
func (i *Image) Setup(ctx *tui.Context) {
	i.ctx = ctx
	i.loading = false
	current := func() origin { return origin{i.Path, i.FS, i.Source} }
	i.show(current())
	tui.Watch(ctx, current, func(now, before origin) {
		// A parent that changes anything in place makes all of its pointers look new.
		if !now.equals(before) {
			i.show(now)
		}
	})
}

func (o origin) equals(other origin) bool {
	return o.path == other.path && identical(o.files, other.files) && identical(o.source, other.source)
}

// identical is == for values that may be maps, as some file systems are. Any other that == would panic on counts as new.
func identical[T any](a, b T) bool {
	x, y := reflect.ValueOf(a), reflect.ValueOf(b)
	switch {
	case !x.IsValid() || !y.IsValid():
		return x.IsValid() == y.IsValid()
	case x.Kind() == reflect.Map && y.Kind() == reflect.Map:
		return x.Pointer() == y.Pointer()
	}
	return x.Comparable() && y.Comparable() && x.Equal(y)
}

func (i *Image) show(o origin) {
	i.wanted = &o
	if o.source == nil && o.path == "" {
		i.loaded.Set(outcome{})
		return
	}
	size, err := o.measure()
	hasNoTerminal := i.ctx.Abilities() == tui.Abilities{}
	switch {
	case err != nil:
		i.loaded.Set(outcome{err: err})
	case size.X*size.Y <= quickPixels || hasNoTerminal:
		i.loaded.Set(o.load())
	default:
		i.loadInBackground(&o)
	}
}

// loadInBackground reads one picture at a time, so that running down a folder of photos holds one in memory.
func (i *Image) loadInBackground(o *origin) {
	// The last picture stays through a series in memory, but is not passed off as another file's.
	if o.source == nil || i.loaded.Get().bitmap == nil {
		i.loaded.Set(outcome{pending: true})
	}
	if i.loading {
		return
	}
	i.loading = true
	ctx := i.ctx
	ctx.Go(func(context.Context) error {
		result := o.load()
		ctx.Post(func() { i.finish(o, result) })
		return nil
	})
}

func (i *Image) finish(o *origin, result outcome) {
	i.loading = false
	isWanted := o == i.wanted
	// A series that comes faster than it can be copied still moves.
	inSeries := o.source != nil && i.wanted.source != nil
	if isWanted || inSeries {
		i.loaded.Set(result)
	}
	if !isWanted {
		i.show(*i.wanted)
	}
}

// Render implements [tui.Node].
func (i *Image) Render() tui.Node {
	loaded := i.loaded.Get()
	name := "Picture"
	if i.Source == nil && i.Path != "" {
		name = filepath.Base(i.Path)
	}
	var tag *tui.Tag
	switch {
	case loaded.err != nil:
		problem := loaded.err.Error()
		tag = tui.Box(tui.Text(name + ": " + problem).Class("image-error")).Value(problem)
	case loaded.pending:
		tag = tui.Box(tui.Text("Loading…").Class("image-note")).State("loading")
	default:
		tag = tui.Use(&raster.View{Bitmap: loaded.bitmap})
	}
	return tag.Class("image").Role("img").Label(cmp.Or(i.Label, name))
}

// Styles returns the widget's stylesheet.
func (*Image) Styles() string {
	return `@layer widgets {
	.image { object-fit: contain; overflow: hidden; min-height: 1; max-width: 100%; user-select: none }
	.image-error { color: var(--error); user-select: text }
	.image-note { color: var(--muted) }
}`
}
