// Package likeness pairs the parts of two versions of a tree, where no key says which is which.
package likeness

import "hash/maphash"

// Likeness is what a part is known by.
type Likeness[Kind, Key comparable] struct {
	Kind   Kind // only parts of one kind pair
	Key    Key
	Class  string
	Own    uint64 // a hash of its attributes and text
	Inside uint64 // of all that is in it
	Around uint64 // of all that it is in
}

var seed = maphash.MakeSeed()

// Hash returns the hash of a description.
func Hash(description string) uint64 { return maphash.String(seed, description) }

// Mix returns one hash of two, in which their order counts.
func Mix(a, b uint64) uint64 { return maphash.Comparable(seed, [2]uint64{a, b}) }

// detail is a set of the things, besides their kind, that two parts must have in common.
type detail uint8

const (
	key detail = 1 << iota
	class
	own
	inside
	around
)

// passes go from the strictest comparison to the loosest.
var passes = [...]detail{
	key | class | own | inside | around,
	key | class | own | inside,
	key | class | own | around,
	key | class | own,
	key | class | around,
	key | class,
	key,
	0,
}

func (l Likeness[Kind, Key]) only(details detail) Likeness[Kind, Key] {
	kept := Likeness[Kind, Key]{Kind: l.Kind}
	if details&key != 0 {
		kept.Key = l.Key
	}
	if details&class != 0 {
		kept.Class = l.Class
	}
	if details&own != 0 {
		kept.Own = l.Own
	}
	if details&inside != 0 {
		kept.Inside = l.Inside
	}
	if details&around != 0 {
		kept.Around = l.Around
	}
	return kept
}

// Pair returns, by the index of each new part that has one, the index of its old twin.
// The most alike pair first, and equals pair in order.
func Pair[Kind, Key comparable](olds, news []Likeness[Kind, Key]) map[int]int {
	twins := map[int]int{}
	taken := make([]bool, len(olds))
	for _, details := range passes {
		waiting := map[Likeness[Kind, Key]][]int{}
		for i, old := range olds {
			if !taken[i] {
				like := old.only(details)
				waiting[like] = append(waiting[like], i)
			}
		}
		for i, part := range news {
			like := part.only(details)
			if _, paired := twins[i]; paired || len(waiting[like]) == 0 {
				continue
			}
			twin := waiting[like][0]
			waiting[like] = waiting[like][1:]
			twins[i] = twin
			taken[twin] = true
		}
	}
	return twins
}
