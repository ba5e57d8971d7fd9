package supervise

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/wire"
)

// reason says why a new build is needed. It is empty if none is.
func (s *supervisor) reason() string {
	if s.built == nil {
		return "no app is running"
	}
	for _, path := range s.differing(s.built) {
		if s.needsBuild(path) {
			return s.app.Name(path) + " changed"
		}
	}
	for _, path := range slices.Sorted(maps.Keys(s.outcomes)) {
		if s.outcomes[path].Rebuild {
			first, _, _ := strings.Cut(s.outcomes[path].Problem, "\n")
			return first
		}
	}
	return ""
}

func (s *supervisor) notice() wire.Notice {
	var problems []string
	for _, path := range slices.Sorted(maps.Keys(s.outcomes)) {
		if o := s.outcomes[path]; !o.Rebuild && !strings.Contains(s.problem, s.app.Name(path)+":") {
			problems = append(problems, o.Problem)
		}
	}
	n := wire.Notice{Problem: strings.TrimSpace(strings.Join(append(problems, s.problem), "\n")), Status: s.news}
	switch reason := s.reason(); {
	case s.job != nil && s.built == nil:
		n.Status = "Building " + filepath.Base(s.app.Dir) + "…"
	case s.job != nil && reason != "":
		n.Status = "Rebuilding: " + reason
	case s.built == nil:
		n.Status = "Save to try again · Ctrl+C quits"
	}
	return n
}

func (s *supervisor) saved(paths []string) {
	if len(paths) == 0 {
		return
	}
	templates := false
	for _, path := range paths {
		delete(s.outcomes, path)
		templates = s.offer(path) && source.IsTemplate(path) || templates
	}
	switch inBuild := slices.ContainsFunc(paths, s.needsBuild); {
	case s.reason() != "" && (inBuild || templates || s.job == nil || s.built == nil):
		s.startJob(true) // any file may be what the last try lacked
	case s.reason() != "":
	case templates || inBuild:
		s.problem = "" // the job finds it again, unless this has mended it
		s.startJob(false)
	}
}

// offer sends the app a file that it may be able to reload, and reports whether it did.
func (s *supervisor) offer(path string) bool {
	text, exists := s.now[path]
	edit := &wire.Edit{
		Path: path, Name: s.app.Name(path), Embedded: s.embedded(path),
		Text: []byte(text), Built: []byte(s.built[path]),
	}
	switch {
	case !exists || s.built == nil:
		return false
	case isSheet(path):
		s.child.send(wire.Order{Sheet: edit})
	case source.IsTemplate(path) && s.inPackage(path):
		s.child.send(wire.Order{Template: edit})
	default:
		return false
	}
	return true
}

func (s *supervisor) hear(report wire.Report) {
	s.child.note(report)
	if began := report.Began; began != nil {
		// A sheet that is read may lie outside the module.
		s.watchAlso(slices.DeleteFunc(began.Sheets, func(path string) bool { return !isSheet(path) }))
	}
	switch o := report.Outcome; {
	case o == nil:
	case o.Problem == "":
		delete(s.outcomes, o.Path)
	default:
		was := s.outcomes[o.Path]
		s.outcomes[o.Path] = o
		if o.Rebuild && (was == nil || !was.Rebuild) {
			s.startJob(true)
		}
	}
}

// watchAlso watches the folders of some files. What it finds there counts as part of the running build.
func (s *supervisor) watchAlso(paths []string, others ...snapshot) {
	for _, path := range paths {
		found, _ := s.watcher.Add(filepath.Dir(path), false) // a sheet's name need not be a path
		if _, known := s.now[path]; !known && s.wanted(path) {
			found = append(found, path)
		}
		for _, file := range s.read(found) {
			for _, other := range append(others, s.built) {
				if other != nil {
					other[file] = s.now[file]
				}
			}
		}
	}
}
