package watch

import (
	"os"
	"path/filepath"
	"slices"
)

// maxHops ends a circle of links.
const maxHops = 40

// followLink watches the file that a symbolic link leads to, and each link on the way. A change to any of
// them then counts as a save of the link. This is needed as only the folder that really holds a file hears of writes to it.
func (w *Watcher) followLink(link string) {
	for _, hop := range w.hops[link] {
		w.links[hop] = slices.DeleteFunc(w.links[hop], func(other string) bool { return other == link })
	}
	delete(w.hops, link)
	at := realName(link)
	for range maxHops {
		target, err := os.Readlink(at)
		if err != nil {
			return
		}
		if !filepath.IsAbs(target) {
			target = filepath.Join(filepath.Dir(at), target)
		}
		at = realName(target)
		if w.watchAs(filepath.Dir(at)) != nil {
			return // it leads nowhere, which whoever reads it will say
		}
		w.hops[link] = append(w.hops[link], at)
		w.links[at] = append(w.links[at], link)
	}
}

// realName returns a path with no link among its folders.
func realName(path string) string {
	folder, err := filepath.EvalSymlinks(filepath.Dir(path))
	if err != nil {
		return path
	}
	return filepath.Join(folder, filepath.Base(path))
}

// watchAs watches a folder for the sake of a link, unless it is watched already under any name.
func (w *Watcher) watchAs(folder string) error {
	if w.realFolders[folder] {
		return nil
	}
	err := w.events.Add(folder)
	w.realFolders[folder] = err == nil
	return err
}

// linksTo returns the links that lead to a path that has changed, and follows each anew.
func (w *Watcher) linksTo(path string) []string {
	if len(w.links) == 0 {
		return nil
	}
	links := slices.Clone(w.links[realName(path)])
	for _, link := range links {
		w.followLink(link)
	}
	return links
}
