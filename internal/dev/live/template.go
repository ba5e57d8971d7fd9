package live

import (
	"errors"
	"fmt"
	"reflect"
	"sync/atomic"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/interp"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/dev/wire"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// template is a file whose generated code is in the build.
type template struct {
	pkg        *Package
	scope      *vnode.Scope // nil for a component with a Styles method
	components []reflect.Type

	program reactive.Ref[*interp.Program] // nil while the generated code serves
	css     *vnode.Scope                  // nil until it is first swapped
	name    atomic.Pointer[string]        // that its errors have
	sample  atomic.Pointer[vnode.View]    // a component that has rendered it
}

// Render returns the newest version of a template, on a component.
func Render(source *vnode.Source, component vnode.View, generated block.Template) vnode.View {
	t := bySource[source]
	if t == nil {
		return generated // the package's variables are being initialised
	}
	if t.sample.Load() == nil {
		t.sample.Store(new(component))
	}
	if program := t.program.Get(); program != nil {
		return program.Render(component)
	}
	return generated
}

func needsBuild(err error) bool {
	return errors.Is(err, errRebuild) || errors.Is(err, eval.ErrNeedsCompiler)
}

func (s *session) editTemplate(edit *wire.Edit) error {
	compiled, err := compile(edit.Name, edit.Text)
	if err != nil {
		return err
	}
	t := byPath[edit.Path]
	if t == nil {
		return fmt.Errorf("%s is new: %w", edit.Name, errRebuild)
	}
	t.name.Store(&edit.Name)
	program, err := t.prepare(compiled, edit)
	if err != nil {
		return err
	}

	oldProgram, oldCSS := t.program.Get(), t.css
	err = s.try(func() { t.use(program, interp.Scope(compiled)) })
	if err == nil {
		return nil
	}
	_ = s.try(func() { t.use(oldProgram, oldCSS) }) // the first fault is the one to mend
	if _, located := errors.AsType[*source.Error](err); !located {
		err = &source.Error{File: edit.Name, Line: 1, Column: 1, Cause: "with this edit the app fails: " + err.Error()}
	}
	return err
}

func compile(name string, text []byte) (*ir.Template, error) {
	file, err := source.Decode(name, text)
	if err != nil {
		return nil, err
	}
	return transform.Compile(file)
}

// prepare returns the program for a new version. An edit to the <style> alone needs
// none, so it is served even in a template that the interpreter cannot run.
func (t *template) prepare(compiled *ir.Template, edit *wire.Edit) (*interp.Program, error) {
	if current := t.program.Get(); current != nil && markup(current.Template) == markup(compiled) {
		return current, nil
	}
	if built, err := compile(edit.Name, edit.Built); err == nil && markup(built) == markup(compiled) {
		return nil, nil
	}
	program, err := interp.New(compiled, t.options(compiled))
	if sample := t.sample.Load(); err == nil && sample != nil {
		err = program.Check(*sample)
	}
	return program, err
}

func markup(t *ir.Template) string {
	if t.Style == nil {
		return t.File.Text
	}
	return t.File.Text[:t.Style.Pos] + t.File.Text[t.Style.Pos+len(t.Style.Text):]
}

func (t *template) use(program *interp.Program, css *vnode.Scope) {
	t.css = css
	if t.scope != nil {
		if css == nil {
			css = t.scope
		}
		_ = element.SwapCSS(t.scope, *css) // the compiler has checked it
	}
	t.program.Set(program)
}

// trial is the frames that follow an edit. The first error in them is the edit's.
type trial struct{ err error }

// try makes a change in one turn, so that no frame shows half of it, and draws every app.
func (s *session) try(change func()) error {
	current := &trial{}
	s.setTrial(current)
	for _, a := range s.running() {
		a.Do(func() {
			if change != nil {
				change()
				change = nil
			}
		})
	}
	s.setTrial(nil)
	if change != nil {
		change()
	}
	return current.err
}

func (s *session) setTrial(t *trial) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.trial = t
}

// catch keeps the faults of an edited template from ending the app, whenever they show.
func (s *session) catch(err error) bool {
	s.mu.Lock()
	current := s.trial
	if current != nil && current.err == nil {
		current.err = err
	}
	s.mu.Unlock()
	if current != nil {
		return true
	}
	if fault, ok := errors.AsType[*source.Error](err); ok {
		for path, t := range byPath {
			if name := t.name.Load(); name != nil && *name == fault.File {
				s.answer(path, fault)
				return true
			}
		}
	}
	return false
}
