// Package watch reports the files that are saved in some folders. It watches
// folders and not files, since many editors save by putting a new file in the old one's place.
package watch

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
)

// A save is several events. It is taken to be over after a pause, which is longer if
// it has left a file empty or missing, as it does halfway.
const (
	pause        = 15 * time.Millisecond
	halfwayPause = 100 * time.Millisecond
	longestWait  = 250 * time.Millisecond // however busy a folder is
)

// Watcher watches folders until it is closed.
type Watcher struct {
	// Saved receives the absolute paths of files that were written, made or removed.
	// A folder that was removed stands for all that was in it.
	Saved chan []string

	wanted func(path string) bool
	events *fsnotify.Watcher
	closed chan struct{}

	mu      sync.Mutex
	folders map[string]bool // whether each is watched with all inside it
	// For symbolic links: the files that each leads through, and the links that lead through each file.
	hops, links map[string][]string
	realFolders map[string]bool // all that are watched, by their names without links
}

// New returns a watcher of no folder, for the files that wanted accepts. Wanted is called on any goroutine.
func New(wanted func(path string) bool) (*Watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, fmt.Errorf("cannot watch files: %w", err)
	}
	w := &Watcher{
		Saved: make(chan []string), wanted: wanted, events: events, closed: make(chan struct{}),
		folders: map[string]bool{}, hops: map[string][]string{}, links: map[string][]string{}, realFolders: map[string]bool{},
	}
	go w.run()
	return w, nil
}

// Close stops the watcher.
func (w *Watcher) Close() {
	close(w.closed)
	_ = w.events.Close() // nothing was written
}

// Add watches a folder, and if deep is set those inside it, now and later. It
// returns the wanted files in the folders that were not watched before.
func (w *Watcher) Add(folder string, deep bool) (files []string, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if _, watched := w.folders[folder]; watched {
		return nil, nil
	}
	return w.add(folder, deep)
}

func (w *Watcher) add(folder string, deep bool) (files []string, err error) {
	// Watch first, so that no file falls between the listing and the watch.
	if err := w.events.Add(folder); err != nil {
		return nil, fmt.Errorf("cannot watch %s: %w", folder, err)
	}
	w.folders[folder] = deep
	if resolved, err := filepath.EvalSymlinks(folder); err == nil {
		w.realFolders[resolved] = true
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		switch path := filepath.Join(folder, entry.Name()); {
		case !entry.IsDir() && w.wanted(path):
			files = append(files, path)
			if entry.Type()&fs.ModeSymlink != 0 {
				w.followLink(path)
			}
		case entry.IsDir() && deep && !skipped(path):
			inner, innerErr := w.add(path, deep)
			files = append(files, inner...)
			if !errors.Is(innerErr, fs.ErrNotExist) && !errors.Is(innerErr, fs.ErrPermission) {
				err = errors.Join(err, innerErr)
			}
		}
	}
	return files, err
}

func skipped(folder string) bool {
	name := filepath.Base(folder)
	return strings.HasPrefix(name, ".") || name == "vendor" || name == "node_modules"
}

func (w *Watcher) run() {
	var (
		saved = map[string]bool{}
		since time.Time // of the first of them
		over  <-chan time.Time
	)
	for {
		var paths []string
		select {
		case <-w.closed:
			return
		case event := <-w.events.Events:
			paths = w.follow(event)
		case err := <-w.events.Errors:
			if err != nil {
				paths = w.everything() // events were lost
			}
		case <-over:
			if wait := halfwayPause - time.Since(since); wait > 0 && slices.ContainsFunc(slices.Collect(maps.Keys(saved)), halfway) {
				over = time.After(min(wait, pause))
				continue
			}
			select {
			case w.Saved <- slices.Sorted(maps.Keys(saved)):
			case <-w.closed:
			}
			clear(saved)
		}
		if len(paths) == 0 {
			continue
		}
		if len(saved) == 0 {
			since = time.Now()
		}
		for _, path := range paths {
			saved[path] = true
		}
		over = time.After(min(pause, longestWait-time.Since(since)))
	}
}

func halfway(path string) bool {
	info, err := os.Stat(path)
	return err != nil || info.Size() == 0
}

// follow returns the paths that an event stands for, and keeps up with folders that come and go.
func (w *Watcher) follow(event fsnotify.Event) (paths []string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	path := event.Name
	if _, watched := w.folders[path]; watched && event.Has(fsnotify.Remove|fsnotify.Rename) {
		maps.DeleteFunc(w.folders, func(folder string, _ bool) bool {
			gone := Inside(path, folder)
			if gone {
				_ = w.events.Remove(folder) // it may have gone by itself
			}
			return gone
		})
		paths = []string{path}
	}
	if event.Op&^fsnotify.Chmod == 0 {
		return paths
	}
	if event.Has(fsnotify.Remove | fsnotify.Rename) {
		delete(w.realFolders, realName(path))
	}
	paths = append(paths, w.linksTo(path)...)
	_, inWatchedFolder := w.folders[filepath.Dir(path)] // and not in one that a link leads to
	switch info, err := os.Lstat(path); {
	case !inWatchedFolder:
	case err == nil && info.IsDir():
		if _, watched := w.folders[path]; !watched && w.folders[filepath.Dir(path)] && !skipped(path) {
			files, _ := w.add(path, true) // it may be gone again already
			paths = append(paths, files...)
		}
	case w.wanted(path):
		paths = append(paths, path)
		w.followLink(path)
	}
	return paths
}

func (w *Watcher) everything() (paths []string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for folder, deep := range maps.Clone(w.folders) {
		if deep && w.folders[filepath.Dir(folder)] {
			continue // it is listed with its parent
		}
		files, _ := w.add(folder, deep)
		paths = append(paths, files...)
	}
	return paths
}

// Inside reports whether path is folder, or lies in it.
func Inside(folder, path string) bool {
	rest, ok := strings.CutPrefix(path, folder)
	return ok && (rest == "" || os.IsPathSeparator(rest[0]) || os.IsPathSeparator(folder[len(folder)-1]))
}
